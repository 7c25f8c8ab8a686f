// What TypeDoc calls each entry point, which is part of the address of every page in it.
import { dirname, join } from 'node:path';
import type { Config } from '../config/config.js';
import { isWithin } from '../config/paths.js';
import { readTextOrNothing } from '../decode.js';
import { type Entry, entryWith } from '../entries/find-entries.js';
import type { Documented } from '../packages.js';
import { packagePath, stem } from '../paths.js';

/**
 * The ways that each module may have been named, outermost first: by specifier, or by its path from
 * the root if it is no entry point here.
 */
export function typedocModules(
  { root, typedoc, documents = [] }: Config,
  packages: Documented[],
): Record<string, string[][]> {
  const allFiles = packages.flatMap(({ typedocFiles }) => typedocFiles);
  const isByPackage =
    typedoc?.entries.strategy === 'packages' || (packages.length > 1 && allFiles.length === 0);
  const pairs = packages.flatMap(({ folder, manifest, entries, typedocFiles }) => {
    const files = isByPackage ? typedocFiles : allFiles;
    const byPath = pathNamer(files.length > 0 ? files : entries.map((each) => each.typesFile));
    const namesOf = ({ specifier, typesFile }: Entry): string[] => {
      const tagged = /^\s*(?:\/\*)?\* *@module +([^\s*]+)/m.exec(readTextOrNothing(typesFile))?.[1];
      if (tagged) return [tagged];
      if (files.length > 0) return [byPath(typesFile)];
      // Entry points were either named on the command line, or taken from `exports`.
      return [byPath(typesFile), specifier.slice(manifest.name.length + 1)];
    };
    const prefix = isByPackage && (folder !== root || packages.length > 1) ? [manifest.name] : [];
    // A lone entry point is no module, unless documents stand beside it.
    const isLone = (files.length || entries.length) === 1;
    const isModule = !isLone || (documents.length > 0 && prefix.length === 0);
    const others = typedocFiles
      .filter((file) => entryWith(entries, file)?.isUnpublished || !entryWith(entries, file))
      .map((typesFile) => ({ specifier: packagePath(root, typesFile), typesFile }));
    return [...entries, ...others].map((entry) => {
      const names = isModule ? [...new Set(namesOf(entry))] : [];
      return [
        entry.specifier,
        [...(isLone ? [prefix] : []), ...names.map((name) => [...prefix, name])],
      ];
    });
  });
  return Object.fromEntries(pairs);
}

/** Names a file by its path from the folder that all of `files` share. */
function pathNamer(files: string[]): (file: string) => string {
  let shared = dirname(files[0] ?? '');
  while (shared !== dirname(shared) && !files.every((file) => isWithin(file, shared))) {
    shared = join(shared, '..');
  }
  return (file) => stem(packagePath(shared, file)).replace(/\/index$/, '');
}

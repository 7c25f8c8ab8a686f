// Turns TypeDoc's `entryPoints`, which are files, into entry points that users can import.
import { dirname, join, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import type { Typedoc } from '../config/config.js';
import { type Entry, entryWith, namedEntries, specifierOfFile } from '../entries/find-entries.js';
import { complete, isBuilt, layoutOf, locate } from '../entries/locate.js';
import { incidental } from '../entries/sub-paths.js';
import { isLibrary } from '../manifest.js';
import { isCode, packagePath } from '../paths.js';
import type { Package } from '../workspace.js';

export interface EntryFile {
  file: string;
  /** Whether it was named itself, and not by a glob or by its folder. */
  isNamed: boolean;
}

export function entryFiles(root: string, choice: Typedoc['entries']): EntryFile[] {
  const { patterns, strategy, exclude } = choice;
  if (strategy === 'packages') return [];
  const negated = patterns.filter((each) => each.startsWith('!')).map((each) => each.slice(1));
  const ignore = ['**/node_modules/**', ...negated, ...exclude];
  const found = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern): EntryFile[] => {
      const path = resolve(root, pattern);
      const isOne = !isDynamicPattern(pattern) && (isCode(path) || strategy !== 'expand');
      const file = isOne && complete(path);
      if (file) return [{ file, isNamed: true }];
      const matches = globSync(pattern, { cwd: root, ignore }).filter(isCode).sort();
      return matches.map((match) => ({ file: resolve(root, match), isNamed: false }));
    });
  return [...new Map(found.map((each) => [each.file, each])).values()];
}

/**
 * A glob also takes in modules that nobody can import. Under `exports` those get no pages, and if no
 * others are left, the manifest's own entry points are used.
 */
export function entriesFromFiles(own: Package, files: EntryFile[], declared: Entry[]): Entry[] {
  const { folder, manifest } = own;
  const layout = layoutOf(folder);
  const sources = files.map(({ file, isNamed }) => {
    const source = isBuilt(layout, file) && locate(layout, { types: [], code: [file] });
    const path = source ? source.typesFile : file;
    return { path, isNamed, match: entryWith(declared, path) };
  });
  const isClosed = manifest.exports !== undefined && declared.length > 0;
  const kept = sources.filter(
    ({ path, isNamed, match }) =>
      isNamed || match || !(isClosed || incidental.test(packagePath(folder, path))),
  );
  const main = declared.find(({ specifier }) => specifier === manifest.name);
  const entries = kept.flatMap(({ path, match }): Entry[] => {
    // A module that is published under several names is documented under all of them.
    if (match) return declared.filter(({ typesFile }) => typesFile === match.typesFile);
    const specifier = kept.length === 1 ? manifest.name : specifierOfFile(own, path);
    const isUnpublished = !isOffered(own, specifier, declared) || undefined;
    return namedEntries(own, [{ path, specifier }]).map((entry) => ({ ...entry, isUnpublished }));
  });
  // What such modules declare is most likely imported from the main entry point.
  const needsMain =
    entries.some(({ isUnpublished }) => isUnpublished) &&
    !entries.some(({ specifier }) => specifier === manifest.name);
  if (main && needsMain) entries.push(main);
  const distinct = [...new Map(entries.map((entry) => [entry.specifier, entry])).values()];
  const rank = (entry: Entry): number =>
    declared.includes(entry) ? declared.indexOf(entry) : main ? declared.length : 0;
  return distinct.sort((a, b) => rank(a) - rank(b));
}

/** Where TypeDoc's files hold no module that is published, each was once taken for a sub-path. */
export function formerEntries(
  own: Package & { entries: Entry[]; typedocFiles: string[] },
): Entry[] | undefined {
  const { entries, typedocFiles, folder } = own;
  if (typedocFiles.length < 2) return undefined;
  const published = entries.filter(({ isUnpublished }) => !isUnpublished);
  if (typedocFiles.some((file) => entryWith(published, file))) return undefined;
  return typedocFiles
    .filter((file) => !incidental.test(packagePath(folder, file)))
    .map((typesFile) => ({ specifier: specifierOfFile(own, typesFile), typesFile }));
}

/** With no `exports`, a sub-path is a file. A manifest that names no files at all may be rewritten. */
function isOffered({ folder, manifest }: Package, specifier: string, declared: Entry[]): boolean {
  if (specifier === manifest.name || !isLibrary(manifest)) return true;
  if (manifest.exports !== undefined) return declared.some((own) => own.specifier === specifier);
  const isBuiltInPlace = [manifest.main, manifest.module].some(
    (file) => file && dirname(file) === '.',
  );
  return (
    isBuiltInPlace || complete(join(folder, specifier.slice(manifest.name.length))) !== undefined
  );
}

// Turns TypeDoc's `entryPoints`, which are files, into entry points that users can import.
import { resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import type { Typedoc } from '../config/config.js';
import { type Entry, entryWith, namedEntries, specifierOfFile } from '../entries/find-entries.js';
import { complete, isBuilt, layoutOf, locate } from '../entries/locate.js';
import { incidental } from '../entries/sub-paths.js';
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

/** A glob also takes in modules that nobody can import, and those get no pages. */
export function entriesFromFiles(own: Package, files: EntryFile[], declared: Entry[]): Entry[] {
  const layout = layoutOf(own.folder);
  const sources = files.map(({ file, isNamed }) => {
    const source = isBuilt(layout, file) && locate(layout, { types: [], code: [file] });
    const path = source ? source.typesFile : file;
    return { path, isNamed, match: entryWith(declared, path) };
  });
  const isClosed = own.manifest.exports !== undefined && sources.some(({ match }) => match);
  const kept = sources.filter(
    ({ path, isNamed, match }) =>
      isNamed || match || !(isClosed || incidental.test(packagePath(own.folder, path))),
  );
  const main = declared.find(({ specifier }) => specifier === own.manifest.name);
  const entries = kept.flatMap(({ path, match }) => {
    // A module that is published under several names is documented under all of them.
    if (match) return declared.filter(({ typesFile }) => typesFile === match.typesFile);
    const specifier = kept.length === 1 ? own.manifest.name : specifierOfFile(own, path);
    return namedEntries(own, [{ path, specifier }]);
  });
  const distinct = [...new Map(entries.map((entry) => [entry.specifier, entry])).values()];
  const rank = (entry: Entry): number =>
    declared.includes(entry) ? declared.indexOf(entry) : main ? declared.length : 0;
  return distinct.sort((a, b) => rank(a) - rank(b));
}

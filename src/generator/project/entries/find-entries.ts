import { isAbsolute } from 'node:path';
import { type Problem, type Staged, UsageError } from '../../problem.js';
import { nearest } from '../../suggest.js';
import type { Config } from '../config/config.js';
import { isCode, isFile, packagePath, stem } from '../paths.js';
import type { Package } from '../workspace.js';
import { filesOf, type ModuleFiles } from './locate.js';
import { locateMain, publishedBy } from './published.js';
import { listSubPaths } from './sub-paths.js';

export interface Entry extends ModuleFiles {
  /** What users import: `es-toolkit`, `es-toolkit/compat`. */
  specifier: string;
  /** The name of its package, when the site has several. */
  package?: string;
  /** It is documented because TypeDoc's settings name it, but the package offers no such import. */
  isUnpublished?: boolean;
}

/** The entry points of a package's manifest, the main one first. There may be none. */
export function declaredEntries({ folder, manifest }: Package): Staged<Entry[]> {
  const { layout, map, filesAt } = publishedBy(folder, manifest);
  const entries: Entry[] = [];
  const missing: [subPath: string, target: string][] = [];
  for (const subPath of map.size === 0 ? ['.'] : listSubPaths(layout, map)) {
    const files = filesAt(subPath);
    const target = map.get(subPath)?.code[0];
    if (files) entries.push({ specifier: manifest.name + subPath.slice(1), ...files });
    else if (target && isCode(target)) missing.push([subPath, target]);
  }
  const problems = missingEntries(missing);
  const fallback = entries.length === 0 && locateMain(layout, manifest, undefined);
  return { value: fallback ? [{ specifier: manifest.name, ...fallback }] : entries, problems };
}

/** The entry points that a config names, each imported as the manifest says, if it says. */
export function namedEntries(own: Package, named: NonNullable<Config['entries']>): Entry[] {
  const { folder, manifest } = own;
  const { map, filesAt } = publishedBy(folder, manifest);
  const entryAt = (subPath: string): Entry | undefined => {
    const files = filesAt(subPath);
    return files && { specifier: manifest.name + subPath.slice(1), ...files };
  };

  /** A package may have hundreds of sub-paths, and the file is nearly always its main entry. */
  let declared: Entry[] | undefined;
  function publishedAs(file: string): Entry | undefined {
    const main = entryAt('.');
    if (main && declares(main, file)) return main;
    declared ??= declaredEntries(own).value;
    return entryWith(declared, file);
  }

  const entries = named.map(({ path, specifier }, index): Entry => {
    if (!isAbsolute(path)) {
      const entry = entryAt(path) ?? refuseEntry(path, [...map.keys()]);
      return { ...entry, specifier: specifier ?? entry.specifier };
    }
    if (!isFile(path) || !isCode(path)) refuseEntry(path, []);
    const files = filesOf(path);
    if (specifier) return { specifier, ...files };
    const match = publishedAs(path);
    return {
      specifier: match?.specifier ?? (index === 0 ? manifest.name : specifierOfFile(own, path)),
      typesFile: files.typesFile,
      runtimeFile: files.runtimeFile ?? match?.runtimeFile,
    };
  });
  return withDistinctSpecifiers(entries, own);
}

const declares = (entry: Entry, file: string): boolean => stem(entry.typesFile) === stem(file);

export const entryWith = (entries: Entry[], file: string): Entry | undefined =>
  entries.find((entry) => declares(entry, file)) ??
  entries.find((entry) => entry.runtimeFile === file);

/** `name/fp` for `src/fp/index.ts`. */
export const specifierOfFile = ({ folder, manifest }: Package, file: string): string =>
  manifest.name +
  `/${stem(packagePath(folder, file))}`
    .replace(/^\/(src|source|lib)\//, '/')
    .replace(/\/index$/, '');

/** The first file stands for the package, unless a later one is its real main entry. */
function withDistinctSpecifiers(entries: Entry[], own: Package): Entry[] {
  const [first, ...rest] = entries;
  if (first && rest.some((entry) => entry.specifier === first.specifier)) {
    entries = [{ ...first, specifier: specifierOfFile(own, first.typesFile) }, ...rest];
  }
  const specifiers = entries.map((entry) => entry.specifier);
  const repeated = specifiers.find((specifier, index) => specifiers.indexOf(specifier) < index);
  if (repeated === undefined) return entries;
  throw new UsageError(
    `Two entry points are both imported as "${repeated}".`,
    'Give each of "entries" a specifier of its own.',
  );
}

function refuseEntry(path: string, subPaths: string[]): never {
  const suggestion = nearest(path, subPaths);
  throw new UsageError(
    `The entry point "${path}" is neither a JavaScript or TypeScript file nor a sub-path that package.json exports.`,
    suggestion && suggestion !== path
      ? `Did you mean "${suggestion}"?`
      : 'Name an existing source file, or a key of "exports" whose files exist.',
  );
}

function missingEntries([first, ...others]: [subPath: string, target: string][]): Problem[] {
  if (!first) return [];
  const more = others.map(([subPath]) => `"${subPath}"`);
  const rest = more.length > 5 ? `${more.length} other sub-paths` : more.join(', ');
  return [
    {
      severity: 'warning',
      code: 'missing-entry',
      message: `"${first[0]}" exports ${first[1]}, but neither that file nor its source was found.${rest && ` The same holds for ${rest}.`}`,
      hint: 'Build the package first, or name the source file in "entries".',
    },
  ];
}

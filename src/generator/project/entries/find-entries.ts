import { isAbsolute, join } from 'node:path';
import { type Problem, type Staged, UsageError } from '../../problem.js';
import { nearest } from '../../suggest.js';
import type { Config } from '../config/config.js';
import type { Manifest } from '../manifest.js';
import { isCode, isFile, packagePath, stem } from '../paths.js';
import { lookUp, readExportMap, type Targets } from './export-map.js';
import { complete, filesOf, type Layout, locate, type ModuleFiles } from './locate.js';
import { listSubPaths } from './sub-paths.js';

export interface Entry extends ModuleFiles {
  /** What users import: `es-toolkit`, `es-toolkit/compat`. */
  specifier: string;
  /** The name of its package, when the site has several. */
  package?: string;
}

/** The entry points that the config names, else those of the package; the main one first. */
export function findEntries(config: Config, manifest: Manifest, layout: Layout): Staged<Entry[]> {
  const map = readExportMap(manifest.exports);
  const specifierOf = (subPath: string) => manifest.name + subPath.slice(1);
  const resolveSubPath = (subPath: string): Entry | undefined => {
    const targets = lookUp(map, subPath);
    const files =
      subPath === '.' && (targets || map.size === 0)
        ? locateMain(layout, manifest, targets)
        : targets && locate(layout, targets);
    return files && { specifier: specifierOf(subPath), ...files };
  };
  const subPaths = () => (map.size === 0 ? ['.'] : listSubPaths(layout, map));

  /** A package may have hundreds of sub-paths, and the file is nearly always its main entry. */
  let published: Entry[] | undefined;
  function publishedAs(file: string): Entry | undefined {
    const declares = (entry: Entry): boolean => stem(entry.typesFile) === stem(file);
    const main = map.has('.') ? resolveSubPath('.') : undefined;
    if (main && declares(main)) return main;
    published ??= subPaths().flatMap((subPath) => resolveSubPath(subPath) ?? []);
    return published.find(declares) ?? published.find((entry) => entry.runtimeFile === file);
  }

  if (config.entries?.length) {
    const entries = config.entries.map(({ path, specifier }, index): Entry => {
      if (!isAbsolute(path)) {
        const entry = resolveSubPath(path) ?? refuseEntry(path, [...map.keys()]);
        return { ...entry, specifier: specifier ?? entry.specifier };
      }
      if (!isFile(path) || !isCode(path)) refuseEntry(path, []);
      const files = filesOf(path);
      if (specifier) return { specifier, ...files };
      const match = publishedAs(path);
      const guess = index === 0 ? manifest.name : specifierOf(subPathOfFile(layout.root, path));
      return {
        specifier: match?.specifier ?? guess,
        typesFile: files.typesFile,
        runtimeFile: files.runtimeFile ?? match?.runtimeFile,
      };
    });
    return { value: withDistinctSpecifiers(entries, manifest, layout), problems: [] };
  }

  const entries: Entry[] = [];
  const problems: Problem[] = [];
  for (const subPath of subPaths()) {
    const entry = resolveSubPath(subPath);
    const target = map.get(subPath)?.code[0];
    if (entry) entries.push(entry);
    else if (target && isCode(target)) problems.push(missingEntry(subPath, target));
  }
  if (entries.length > 0) return { value: entries, problems };
  const fallback = locateMain(layout, manifest, undefined);
  if (fallback) return { value: [{ specifier: manifest.name, ...fallback }], problems };
  throw new UsageError(
    `No entry point was found in ${layout.root}.`,
    'Name one in "exports" or "main" of package.json, or in "entries" of shortdoc.config.ts, or add src/index.ts.',
  );
}

function locateMain(
  layout: Layout,
  { source, types, module, main }: Manifest,
  exported: Targets | undefined,
): ModuleFiles | undefined {
  const given = (...paths: (string | undefined)[]) => paths.filter((path) => path !== undefined);
  const found = locate(layout, {
    types: [...(exported?.types ?? []), ...given(types)],
    code: [...(exported?.code ?? []), ...given(module, main, source)],
  });
  if (found?.runtimeFile) return found;
  const usual = ['src/index', 'source/index', 'index', 'lib/index', 'src/main', 'mod', 'index.d.ts']
    .map((path) => complete(join(layout.root, path)))
    .find((file) => file !== undefined);
  if (!usual) return found;
  return { ...filesOf(usual), ...(found && { typesFile: found.typesFile }) };
}

/** `./fp` for `src/fp/index.ts`. */
const subPathOfFile = (root: string, file: string): string =>
  `./${stem(packagePath(root, file))}`
    .replace(/^\.\/(src|source|lib)\//, './')
    .replace(/\/index$/, '');

/** The first file stands for the package, unless a later one is its real main entry. */
function withDistinctSpecifiers(entries: Entry[], { name }: Manifest, { root }: Layout): Entry[] {
  const [first, ...rest] = entries;
  if (first && rest.some((entry) => entry.specifier === first.specifier)) {
    entries = [
      { ...first, specifier: name + subPathOfFile(root, first.typesFile).slice(1) },
      ...rest,
    ];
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

const missingEntry = (subPath: string, target: string): Problem => ({
  severity: 'warning',
  code: 'missing-entry',
  file: 'package.json',
  message: `"${subPath}" exports ${target}, but neither that file nor its source was found.`,
  hint: 'Build the package first, or name the source file in "entries".',
});

// Reads tsconfig files without the compiler. What one extends need not be installed.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { isWithin } from './config/paths.js';
import { type Fields, fieldsOf, readJsonLeniently, textOf, textsOf } from './json-file.js';
import { isFile } from './paths.js';

/** Where sources are compiled to, and from. */
export interface Build {
  outDir: string;
  rootDir?: string;
}

export interface Tsconfig {
  file: string;
  /** `compilerOptions`, inherited ones included. */
  options: Fields;
  /** `paths` with absolute targets, and `baseUrl` as one more of them. */
  paths: Record<string, string[]>;
  builds: Build[];
  /** The folders and files that it compiles. */
  covers: string[];
  references: string[];
}

/** The files that a tsconfig is made of, each before those that it overrides. */
function chainOf(file: string, seen: string[] = []): { folder: string; fields: Fields }[] {
  if (seen.includes(file)) return [];
  const fields = readJsonLeniently(file);
  const bases = textsOf(fields.extends).flatMap((name) => extendedFile(name, file) ?? []);
  return [
    { folder: dirname(file), fields },
    ...bases.reverse().flatMap((base) => chainOf(base, [...seen, file])),
  ];
}

export function extendedFile(name: string, from: string): string | undefined {
  for (const spelling of [name, `${name}.json`, `${name}/tsconfig.json`]) {
    try {
      const file = createRequire(from).resolve(spelling);
      if (/\.jsonc?$/.test(file)) return file;
    } catch {
      // Try the next spelling.
    }
  }
  return undefined;
}

function readTsconfig(file: string): Tsconfig {
  const chain = chainOf(file).map(({ folder, fields }) => ({
    folder,
    fields: { ...fields, ...fieldsOf(fields.compilerOptions) },
  }));
  const setterOf = (key: string) => chain.find(({ fields }) => key in fields);
  const absolute = (from: string, value: unknown): string[] =>
    textsOf(value).map((path) => resolve(from, path.replace(/^\$\{configDir\}/, dirname(file))));
  const pathsIn = (key: string): string[] =>
    absolute(setterOf(key)?.folder ?? '', setterOf(key)?.fields[key]);

  const [[baseUrl], [rootDir]] = [pathsIn('baseUrl'), pathsIn('rootDir')];
  const aliases = { ...(baseUrl && { '*': '*' }), ...fieldsOf(setterOf('paths')?.fields.paths) };
  const base = baseUrl ?? setterOf('paths')?.folder ?? '';
  const listed = [...pathsIn('include'), ...pathsIn('files')];
  const { references } = chain[0]?.fields ?? {};
  return {
    file,
    options: Object.assign({}, ...chain.map(({ fields }) => fields.compilerOptions).reverse()),
    paths: Object.fromEntries(
      Object.entries(aliases).map(([alias, targets]) => [alias, absolute(base, targets)]),
    ),
    builds: [...pathsIn('outDir'), ...pathsIn('declarationDir')].map((outDir) => ({
      outDir,
      rootDir,
    })),
    covers:
      (setterOf('include') ?? setterOf('files'))
        ? listed.map((path) => path.replace(/[\\/][^\\/]*[*?].*/, ''))
        : [dirname(file)],
    references: [references]
      .flat()
      .flatMap((reference) => absolute(dirname(file), textOf(fieldsOf(reference).path)))
      .flatMap((path) => [path, join(path, 'tsconfig.json')].find(isFile) ?? []),
  };
}

/** A folder's own tsconfig files, and those that they refer to. */
export function tsconfigsIn(folder: string): Tsconfig[] {
  const names = ['tsconfig.json', 'jsconfig.json', 'tsconfig.build.json', 'tsconfig.lib.json'];
  const files = new Set(names.map((name) => join(folder, name)).filter(isFile));
  const configs: Tsconfig[] = [];
  for (const file of files) {
    const config = readTsconfig(file);
    configs.push(config);
    for (const reference of config.references) files.add(reference);
  }
  return configs;
}

/** Gives the tsconfig that holds in a folder: the nearest, up to `top`, that compiles files there. */
export function tsconfigFinder(top: string): (folder: string) => Tsconfig | undefined {
  const known = new Map<string, Tsconfig[]>();
  function around(folder: string): Tsconfig[] {
    const isLast = folder === top || !isWithin(folder, top);
    const configs = known.get(folder) ?? [
      ...tsconfigsIn(folder),
      ...(isLast ? [] : around(dirname(folder))),
    ];
    known.set(folder, configs);
    return configs;
  }
  return (folder) => {
    const configs = around(isWithin(folder, top) ? folder : top);
    const compiles = (path: string): boolean =>
      isWithin(folder, isFile(path) && !/\.config\.\w+$/.test(path) ? dirname(path) : path);
    return configs.find(({ covers }) => covers.some(compiles)) ?? configs[0];
  };
}

/** The tsconfig files that hold for some entry points, that of the main one first. */
export function tsconfigsOfEntries(top: string, entries: { typesFile: string }[]): Tsconfig[] {
  const find = tsconfigFinder(top);
  const folders = new Set(entries.map(({ typesFile }) => dirname(typesFile)));
  const configs = [...folders].flatMap((folder) => find(folder) ?? []);
  return [...new Map(configs.map((config) => [config.file, config])).values()];
}

/** The first tsconfig in some folders that writes JavaScript, such as `tsconfig.esm.json`. */
export function emittingTsconfig(folders: string[]): Tsconfig | undefined {
  const files = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^tsconfig\..+\.json$/.test(name))
      .sort()
      .map((name) => join(folder, name)),
  );
  return files
    .map(readTsconfig)
    .find(({ options }) => options.outDir && !options.noEmit && !options.emitDeclarationOnly);
}

import { basename, dirname, join, resolve } from 'node:path';
import { type Fields, fieldsOf, readJson, textOf, textsOf } from './json-file.js';
import { isFile, manifestNames } from './paths.js';
import { type Repository, readRepository } from './repository.js';

/** What package.json, deno.json and jsr.json say of a package. */
export interface Manifest {
  name: string;
  /** False if `name` is only that of the folder. */
  isNamed?: boolean;
  version?: string;
  description?: string;
  repository?: Repository;
  /** Whether it is marked as not to be published, or has no name to be published under. */
  isPrivate?: boolean;
  /** The names of the packages that it needs when it runs. */
  dependencies?: string[];
  exports?: unknown;
  imports?: unknown;
  /** Deno's import map, with files as absolute paths. */
  importMap?: Record<string, string>;
  /** Those of deno.json, which stands in for a tsconfig. */
  compilerOptions?: Fields;
  source?: string;
  types?: string;
  module?: string;
  main?: string;
}

/** The fields of `NAME.json`, or else of `NAME.jsonc`. */
const readEither = (folder: string, name: string): Fields =>
  readJson(['json', 'jsonc'].map((ending) => join(folder, `${name}.${ending}`)).find(isFile) ?? '');

/** Whether it says what to import from it. */
export const isLibrary = ({ exports, main, module, types }: Manifest): boolean =>
  [exports, main, module, types].some(Boolean);

/** The one that leads. */
export const manifestFile = (folder: string): string =>
  manifestNames.map((name) => join(folder, name)).find(isFile) ?? join(folder, 'package.json');

export const readDenoConfig = (folder: string): Fields => readEither(folder, 'deno');

/** package.json leads where there are several. A folder with none is a package named after it. */
export function readManifest(folder: string): Manifest {
  const npm = readJson(join(folder, 'package.json'));
  const deno = readDenoConfig(folder);
  const jsr = { ...readEither(folder, 'jsr'), ...deno };
  const name = textOf(npm.name) ?? textOf(jsr.name);
  const files = {
    source: textOf(npm.source),
    types: textOf(npm.types) ?? textOf(npm.typings),
    module: textOf(npm.module),
    main: textOf(npm.main),
  };
  const isForJsr = jsr.exports !== undefined && jsr.publish !== false;
  return {
    name: name ?? basename(folder),
    isNamed: name !== undefined,
    version: textOf(npm.version) ?? textOf(jsr.version),
    description: textOf(npm.description) ?? textOf(jsr.description),
    repository: readRepository(npm.repository),
    isPrivate: !name || (!isForJsr && (Boolean(npm.private) || jsr.publish === false)),
    dependencies: Object.keys({ ...fieldsOf(npm.dependencies), ...fieldsOf(npm.peerDependencies) }),
    exports: npm.exports ?? (Object.values(files).some(Boolean) ? undefined : jsr.exports),
    imports: npm.imports,
    importMap: readImportMap(folder, jsr),
    compilerOptions: fieldsOf(deno.compilerOptions),
    ...files,
  };
}

function readImportMap(folder: string, { imports, importMap }: Fields): Record<string, string> {
  const [file] = imports ? [] : textsOf(importMap).map((path) => resolve(folder, path));
  const pairs = Object.entries(fieldsOf(file ? readJson(file).imports : imports));
  const absolute = (target: string): string =>
    target.startsWith('.') ? join(file ? dirname(file) : folder, target) : target;
  return Object.fromEntries(
    pairs.flatMap(([key, target]) => textsOf(target).map((text) => [key, absolute(text)])),
  );
}

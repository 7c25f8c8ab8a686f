import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';
import { isFile } from './paths.js';

/** Where sources are compiled to, and from. */
export interface Build {
  outDir: string;
  rootDir?: string;
}

/** The package's tsconfig files, the leading one first. */
export const tsconfigFiles = (root: string): string[] =>
  ['tsconfig.json', 'jsconfig.json', 'tsconfig.build.json', 'tsconfig.lib.json']
    .map((name) => join(root, name))
    .filter(isFile);

/** Each with what it extends. One that cannot be read is given as its text. */
export const readTsconfigs = (root: string): (TsConfigJsonResolved | string)[] =>
  tsconfigFiles(root).map((file) => {
    try {
      return parseTsconfig(file, new Map());
    } catch {
      return readFileSync(file, 'utf8');
    }
  });

export const buildsOf = (root: string): Build[] =>
  readTsconfigs(root).flatMap((config) => {
    const { outDir, declarationDir, rootDir } =
      (typeof config === 'object' && config.compilerOptions) || {};
    return [outDir, declarationDir].flatMap((folder) =>
      folder ? [{ outDir: resolve(root, folder), rootDir: rootDir && resolve(root, rootDir) }] : [],
    );
  });

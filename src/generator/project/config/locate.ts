import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../../problem.js';
import { manifestNames } from '../paths.js';
import { shownPath, statOf } from './paths.js';

export const configFileNames = ['ts', 'mts', 'js', 'mjs'].map((end) => `shortdoc.config.${end}`);

/** The package that the PATH argument names, and the entry file if it names one. */
export function locatePackage(path: string): { root: string; entry?: string } {
  const hint = 'Name a package folder, or a TypeScript or JavaScript entry file.';
  const stats = statOf(resolve(path));
  if (!stats) throw new UsageError(`There is no file or folder at ${path}.`, hint);
  // As the disk spells it, which is how the compiler and the bundler will name its files.
  const real = realpathSync.native(resolve(path));
  if (stats.isDirectory()) return { root: real };
  if ([...manifestNames, ...configFileNames].some((name) => real === join(dirname(real), name))) {
    return { root: dirname(real) };
  }
  if (!/\.[cm]?[jt]sx?$/.test(real)) throw new UsageError(`${path} is not an entry file.`, hint);
  return { root: folderHolding(manifestNames, dirname(real)) ?? dirname(real), entry: real };
}

/** The nearest folder, from `start` upwards, that holds one of `names`. */
export function folderHolding(names: string | string[], start: string): string | undefined {
  if ([names].flat().some((name) => statOf(join(start, name)))) return start;
  return dirname(start) === start ? undefined : folderHolding(names, dirname(start));
}

export function findConfigFile(root: string): string | undefined {
  const files = configFileNames.map((name) => join(root, name)).filter((file) => statOf(file));
  if (files.length > 1) {
    throw new UsageError(
      `There is more than one config: ${files.map(shownPath).join(', ')}.`,
      'Keep one of them.',
    );
  }
  return files[0];
}

// What `--only` names: files, folders and exports.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Library } from '../extract/library.js';
import { suggestion } from '../faults.js';
import type { ApiSymbol } from '../model.js';
import { indexNames } from '../outline/api-names.js';
import { UsageError } from '../problem.js';
import { isWithin, realPath } from '../project/config/paths.js';

export interface Scope {
  /** Whether it takes in what stands in this file, in the documentation of this export. */
  holds(part: { file?: string; symbol?: string }): boolean;
  /** The paths that lead nowhere, as those of deleted files do. */
  missing: string[];
}

/**
 * Paths start from the working directory, or else from the package folder.
 * @throws {UsageError} If a word can be no path, and is not the name of an export.
 */
export function findScope(words: readonly string[], root: string, library: Library): Scope {
  const names = indexNames(library);
  const paths: string[] = [];
  const missing: string[] = [];
  const places = new Set<string>();
  const placeOf = ({ place }: ApiSymbol): string => `${place.file}:${place.line}`;

  for (const word of words) {
    // `map` stands for `maybe.map` too, and a namespace for all that it holds.
    const symbols = [
      ...(names.get(word) ?? []).map(({ symbol }) => symbol),
      ...library.symbols.filter(({ name }) => `.${name}.`.includes(`.${word}.`)),
    ];
    for (const symbol of symbols) places.add(placeOf(symbol));
    const candidates = [resolve(word), resolve(root, word)];
    const path = word && candidates.find((each) => existsSync(each));
    if (path) paths.push(realPath(path));
    if (path || symbols.length > 0) continue;
    if (!isPath(word, (name) => names.has(name))) {
      throw new UsageError(
        `--only names \`${word}\`, which is neither a file nor an export of ${library.name}.`,
        suggestion(word, names.keys(), 'Name files, folders or exports.'),
      );
    }
    paths.push(...candidates);
    missing.push(word);
  }

  // One comment documents an export under each of its names.
  const chosen = new Set(
    library.symbols.filter((symbol) => places.has(placeOf(symbol))).map(({ name }) => name),
  );
  const inFiles = new Map<string, boolean>();
  return {
    missing,
    holds({ file = '.', symbol = '' }) {
      const isNamed =
        inFiles.get(file) ?? paths.some((path) => isWithin(resolve(root, file), path));
      inFiles.set(file, isNamed);
      return isNamed || chosen.has(symbol);
    },
  };
}

/** `gone.ts` is a file that was deleted, and `Stack.psuh` a misspelt member. */
const isPath = (word: string, isExport: (name: string) => boolean): boolean =>
  /[\\/]|\.(?:[cm]?[jt]sx?|mdx?)$/.test(word) ||
  (word.includes('.') && !isExport(word.split('.')[0] ?? ''));

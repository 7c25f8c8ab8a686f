// Topics for the exports that no tag, sub-path or folder places, as those of a bundle.
import { posix } from 'node:path';
import { groupBy } from '../../group-by.js';
import type { ApiSymbol, Member } from '../../model.js';
import { stem } from '../../project/paths.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import { compareNames, titleOf } from '../slugs.js';
import { readmeTopics } from './heading-topics.js';
import { folders, isType } from './layout.js';

export interface Clues {
  /** The file that an export of a bundle came from. */
  sourceOf(symbol: ApiSymbol): string | undefined;
  readme?: MarkdownFile;
  /** The methods that count towards making an export a group. */
  methodsOf(symbol: ApiSymbol): Member[];
}

/** What the project has, besides its exports, that tells how they belong together. */
export interface Evidence extends Pick<Clues, 'sourceOf'> {
  /** The ids of the symbols that group files list. */
  listed: Set<string>;
  /** The ids of the symbols that have a Markdown file of their own. */
  withFiles: Set<string>;
  /** Those of the project and of its packages. */
  readmes: MarkdownFile[];
  /** The pages of the manual that teach the library, with their titles. */
  pages: { title: string; source: MarkdownFile }[];
  /** Whether a group file or a setting names a group by this title. */
  isNamed(title: string): boolean;
}

/** Fewer exports than this are no trouble to read on one page. */
const many = 30;

/** By source folders, else by the README's headings, else by source files: the first that sorts most. */
export function recoverTopics(
  unplaced: ApiSymbol[],
  { sourceOf, readme }: Clues,
): Map<ApiSymbol, string> {
  const values = unplaced.filter((symbol) => !isType(symbol));
  const sources = new Map(values.map((symbol) => [symbol, sourceOf(symbol)]));
  const bundled = values.filter((symbol) => sources.get(symbol));
  const fileOf = (symbol: ApiSymbol): string => sources.get(symbol) ?? symbol.place.file;
  const titled = (
    symbols: ApiSymbol[],
    nameOf: (symbol: ApiSymbol) => string | undefined,
  ): Map<ApiSymbol, string> => {
    const named = symbols.flatMap((symbol) =>
      nameOf(symbol) ? [[symbol, titleOf(nameOf(symbol) ?? '')] as const] : [],
    );
    return new Map(named.sort(([, a], [, b]) => compareNames(a, b)));
  };
  const byFolder = titled(bundled, folders(bundled, fileOf));
  if (new Set(byFolder.values()).size > 1) return byFolder;

  const sorts = (topics: Map<ApiSymbol, string>): boolean => {
    const count = new Set(topics.values()).size;
    const counted = values.length * 10 > unplaced.length ? values : unplaced;
    const placed = counted.filter((symbol) => topics.has(symbol)).length;
    return count > 1 && topics.size > count && placed * 4 >= counted.length;
  };
  const byHeading = readme && readmeTopics(readme, unplaced);
  if (byHeading && sorts(byHeading)) return byHeading;

  const files = groupBy(values.length > many ? values : [], (symbol) => [fileOf(symbol)]);
  const byFile = titled(values, (symbol) => {
    const name = posix.basename(stem(fileOf(symbol)));
    return (files.get(fileOf(symbol))?.length ?? 0) > 2 &&
      !/^(index|mod|main|api|core|types|common|_.*)$/.test(name)
      ? name
      : undefined;
  });
  return sorts(byFile) ? byFile : new Map();
}

// A page that lists the exports under headings has already grouped them by task.
import type { ApiSymbol } from '../../model.js';
import type { ApiTarget } from '../api-names.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import type { Evidence } from './clues.js';
import { isTopicTitle, listedTopics, symbolsWithHeadings } from './heading-topics.js';
import { isType } from './layout.js';
import { inGivenOrder } from './library-topics.js';
import { isKindTitle, type Topic, targetsOf } from './topics.js';

type Titles = Map<ApiSymbol, string>;

/** A guide places this many values, or a third of all, and this many under an average heading. */
const least = { values: 20, perHeading: 2.5 };

/** The title that the guides give each export that has no tag, in the order of the guides. */
export function guideTopics(
  readme: MarkdownFile | undefined,
  pages: Evidence['pages'],
  symbols: ApiSymbol[],
): Titles {
  const untagged = symbols.filter(({ categories }) => categories.length === 0);
  const countValues = (own: Iterable<ApiSymbol>): number =>
    [...own].filter((symbol) => !isType(symbol)).length;
  // In a library of types, the types count.
  const count =
    countValues(untagged) * 10 > untagged.length
      ? countValues
      : (own: Iterable<ApiSymbol>) => [...own].length;
  const sorts = (titles: Titles): boolean => {
    const headings = new Set(titles.values()).size;
    const isWide = count(titles.keys()) >= Math.min(least.values, count(untagged) / 3);
    return isWide && headings > 1 && titles.size >= headings * least.perHeading;
  };
  const [listed, headed] = [listedTopics(untagged), symbolsWithHeadings(untagged)];
  // The docs may also have a page for each task, with a heading for each export.
  const byPage = pages.flatMap(({ title, source }) =>
    isTopicTitle(title) ? headed(source).map((symbol) => [symbol, title] as const) : [],
  );
  const files = [...(readme ? [readme] : []), ...pages.map(({ source }) => source)];
  const guides = [...files.map(listed), new Map(byPage)].sort((a, b) => b.size - a.size);

  const placed: Titles = new Map();
  for (const guide of guides) {
    const added = [...guide].filter(
      ([symbol, title]) => !placed.has(symbol) && !isKindTitle(title),
    );
    if (sorts(new Map(added))) for (const [symbol, title] of added) placed.set(symbol, title);
  }
  return placed;
}

/** Puts the topics, sections and entries that a guide gave in the guide's order. */
export function inGuideOrder(topics: Topic[], guided: Titles): Topic[] {
  const positions = new Map(Array.from(guided.keys(), ({ id }, index) => [id, index]));
  const titles = [...new Set(guided.values())];
  const position = ({ symbol }: ApiTarget): number => positions.get(symbol.id) ?? positions.size;
  const sorted = (targets: ApiTarget[]): ApiTarget[] =>
    targets.toSorted((a, b) => position(a) - position(b));
  return inGivenOrder(topics, titles).map((topic) => ({
    ...topic,
    isGuided: !topic.subject && titles.includes(topic.title),
    sections:
      !topic.subject && titles.includes(topic.title)
        ? [['', sorted(targetsOf(topic))]]
        : topic.sections.map(([title, own]) => [title, titles.includes(title) ? sorted(own) : own]),
  }));
}

// What the headings of a README say of how its exports belong together.
import { groupBy } from '../../group-by.js';
import { indexAt } from '../../markdown/edits.js';
import { withEmoji } from '../../markdown/emoji.js';
import type { Heading } from '../../markdown/scan.js';
import type { ApiSymbol } from '../../model.js';
import type { MarkdownFile } from '../files/markdown-file.js';

/** Headings that any README may have. */
const noTopic =
  /^(?:(?:public|top-level|basic|full) )?(?:api|usage|install|examples?|features|overview|reference|documentation|docs|functions|methods|exports|(?:table of )?contents|getting started|quick ?start|faq|tips|related|changelog|migrat|breaking|contributing|licen[sc]e|credits|benchmarks?|why|about|description|introduction|alternative)/i;

/** For each symbol that the README places, the heading that it stands under, in the README's order. */
export function readmeTopics(readme: MarkdownFile, symbols: ApiSymbol[]): Map<ApiSymbol, string> {
  const { headings, codeSpans, links, text } = readme;
  const byName = new Map(symbols.toReversed().map((symbol) => [symbol.name, symbol]));
  // As in `chunk(list)`, `_.chunk`, `new Stack` and `Stack<T>`.
  const named = (words: string): ApiSymbol | undefined =>
    byName.get(/^(?:new |[\w$]+\.)?([\w$]+)(?:$|[(<:]| [(–—-])/.exec(words)?.[1] ?? '');
  const above = (heading: Heading): Heading | undefined =>
    headings.findLast(({ start, depth }) => start < heading.start && depth < heading.depth);
  const topicOf = (heading?: Heading): Heading | undefined => {
    if (!heading || (heading.depth === 1 && heading === headings[0])) return undefined;
    const isEntry =
      named(heading.text) && !headings.some((own) => named(own.text) && above(own) === heading);
    return isEntry || noTopic.test(heading.text) ? undefined : heading;
  };
  const under = (offset: number): Heading | undefined =>
    topicOf(headings[indexAt(headings, offset)]);
  const opensRow = (offset: number): boolean =>
    /^\s*[-+*|] *[[*]*$/.test(text.slice(text.lastIndexOf('\n', offset) + 1, offset));

  const mentions = [
    ...codeSpans,
    ...links.map(({ start, labelEnd = 0 }) => ({ start, code: text.slice(start + 1, labelEnd) })),
  ].map(({ start, code }) => ({
    symbol: named(code),
    topic: under(start),
    listed: opensRow(start),
  }));
  // A heading of its own counts first, and then a row in a list or table.
  const listed = firstTopics([
    ...headings.map((heading) => ({ symbol: named(heading.text), topic: topicOf(above(heading)) })),
    ...mentions.filter((mention) => mention.listed),
  ]);
  // A mention in passing counts only where every section that has one has several.
  const passing = firstTopics(listed.size > 0 ? [] : mentions);
  const sections = groupBy([...passing.values()], ({ anchor }) => [anchor]);
  const placed =
    listed.size === 0 && [...sections.values()].every(({ length }) => length > 1)
      ? passing
      : listed;
  const inOrder = [...placed].sort(([, a], [, b]) => a.start - b.start);
  return new Map(inOrder.map(([symbol, topic]) => [symbol, withEmoji(topic.text)]));
}

function firstTopics(clues: { symbol?: ApiSymbol; topic?: Heading }[]): Map<ApiSymbol, Heading> {
  const topics = new Map<ApiSymbol, Heading>();
  for (const { symbol, topic } of clues) {
    if (symbol && topic && !topics.has(symbol)) topics.set(symbol, topic);
  }
  return topics;
}

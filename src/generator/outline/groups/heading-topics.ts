// What the headings of a README or a guide say of how exports belong together.
import { groupBy } from '../../group-by.js';
import { indexAt } from '../../markdown/edits.js';
import { withEmoji } from '../../markdown/emoji.js';
import type { Heading } from '../../markdown/scan.js';
import type { ApiSymbol } from '../../model.js';
import type { MarkdownFile } from '../files/markdown-file.js';

/** Headings that any README may have. */
const noTopic =
  /^(?:(?:public|top-level|basic|full) )?(?:api|usage|install|examples?|features|overview|reference|documentation|docs|functions|methods|exports|(?:table of )?contents|getting started|quick ?start|faq|tips|related|see also|changelog|migrat|breaking|contributing|licen[sc]e|credits|benchmarks?|why|about|description|introduction|alternative|parameters|arguments|returns|v?\d+\.\d)/i;

export const isTopicTitle = (title: string): boolean => !noTopic.test(title);

/** A heading, or the item of a list that has a list below it. */
type Label = Pick<Heading, 'text' | 'start'>;

/** One place where a file names an export. */
interface Mention {
  symbol: ApiSymbol;
  start: number;
  label?: Label;
  role: 'heading' | 'row' | 'passing';
}

/** All that may stand before a name that a row of a list or table is about: marks, and other names. */
const rowStart = /^\s*[-+*|] *(?:(?:`[^`]+`|\]\([^()]*\)|[[*,/ ]|and\b))*$/;
const boldItem = /^( *)[-+*] +\[?\*\*([^*`]+)\*\*/;

function mentionReader(symbols: ApiSymbol[]): (file: MarkdownFile) => Mention[] {
  const byName = new Map(symbols.toReversed().map((symbol) => [symbol.name, symbol]));
  // As in `chunk(list)`, `_.chunk`, `new Stack` and `Stack<T>`.
  const named = (words: string): ApiSymbol | undefined => {
    const [, holder = '', name = ''] =
      /^(?:new |([\w$]+\.))?([\w$]+)(?:$|[(<:]| [(–—-])/.exec(words) ?? [];
    return byName.get(holder + name) ?? byName.get(name);
  };
  return ({ headings, codeSpans, links, text }) => {
    const subjectOf = ({ text: words, content }: Heading): ApiSymbol | undefined =>
      named(words) ?? named(/^`([^`]+)`/.exec(text.slice(content.start, content.end))?.[1] ?? '');
    const above = (heading: Heading): Heading | undefined =>
      headings.findLast(({ start, depth }) => start < heading.start && depth < heading.depth);
    const holders = new Set(headings.filter(subjectOf).map(above));
    const topicOf = (heading?: Heading): Heading | undefined => {
      if (!heading || (heading.depth === 1 && heading === headings[0])) return undefined;
      const isEntry = subjectOf(heading) && !holders.has(heading);
      return isEntry || !isTopicTitle(heading.text) ? undefined : heading;
    };
    const inText = [
      ...codeSpans,
      ...links.map(({ start, labelEnd = 0 }) => ({ start, code: text.slice(start + 1, labelEnd) })),
    ].flatMap(({ start, code }): Mention[] => {
      const symbol = named(code);
      if (!symbol) return [];
      const line = text.lastIndexOf('\n', start) + 1;
      const role = rowStart.test(text.slice(line, start)) ? 'row' : 'passing';
      const label =
        topicOf(headings[indexAt(headings, start)]) ??
        (role === 'row' ? outerItem(text, line) : undefined);
      return [{ symbol, start, role, label }];
    });
    const inHeadings = headings.flatMap((heading): Mention[] => {
      const symbol = subjectOf(heading);
      const label = symbol && topicOf(above(heading));
      return symbol ? [{ symbol, start: heading.start, role: 'heading', label }] : [];
    });
    return [...inHeadings, ...inText];
  };
}

/** The item in bold that holds the indented row at `line`. */
function outerItem(text: string, line: number): Label | undefined {
  const indentAt = (start: number): number => text.slice(start, start + 40).search(/[^ ]/);
  let start = line;
  while (start > 1 && indentAt(line) > 0 && indentAt(start) >= indentAt(line)) {
    start = text.lastIndexOf('\n', start - 2) + 1;
  }
  const title = start < line && boldItem.exec(text.slice(start, line))?.[2];
  return title && isTopicTitle(title) ? { text: title, start } : undefined;
}

/** In the order of the file. Of several labels, a symbol takes the one that lists most. */
function titlesOf(mentions: Mention[]): Map<ApiSymbol, string> {
  const labelled = mentions.flatMap(({ label, ...rest }) => (label ? [{ ...rest, label }] : []));
  const lists = groupBy(labelled, ({ label }) => [String(label.start)]);
  const weight = ({ label, role }: (typeof labelled)[number]): number =>
    role === 'heading'
      ? labelled.length + 1
      : role === 'row'
        ? (lists.get(String(label.start))?.length ?? 0)
        : 0;
  const best = new Map(
    labelled
      .toSorted((a, b) => weight(b) - weight(a))
      .map((mention) => [mention.symbol, mention] as const)
      .reverse(),
  );
  const inOrder = [...best.values()].sort(
    (a, b) => a.label.start - b.label.start || a.start - b.start,
  );
  return new Map(inOrder.map(({ symbol, label }) => [symbol, withEmoji(label.text)]));
}

/** Gives the heading above each symbol that has a heading of its own, or else a row in a list or table. */
export function listedTopics(symbols: ApiSymbol[]): (file: MarkdownFile) => Map<ApiSymbol, string> {
  const mentionsIn = mentionReader(symbols);
  return (file) => titlesOf(mentionsIn(file).filter(({ role }) => role !== 'passing'));
}

/** Gives the symbols that have a heading of their own in a file. */
export function symbolsWithHeadings(symbols: ApiSymbol[]): (file: MarkdownFile) => ApiSymbol[] {
  const mentionsIn = mentionReader(symbols);
  return (file) =>
    mentionsIn(file).flatMap(({ role, symbol }) => (role === 'heading' ? symbol : []));
}

/** As {@link listedTopics}. Mentions in passing count only where every section that has one has several. */
export function readmeTopics(readme: MarkdownFile, symbols: ApiSymbol[]): Map<ApiSymbol, string> {
  const listed = listedTopics(symbols)(readme);
  if (listed.size > 0) return listed;
  const passing = titlesOf(mentionReader(symbols)(readme));
  const sections = groupBy([...passing.values()], (title) => [title]);
  return [...sections.values()].every(({ length }) => length > 1) ? passing : listed;
}

import { groupBy } from '../../group-by.js';
import { type Edit, indexAt } from '../../markdown/edits.js';
import { plainText } from '../../markdown/parse.js';
import type { Address, IndexTerm, Link, Manual } from '../../model.js';
import { targetAddress, targetName } from '../../outline/api-names.js';
import { isType } from '../../outline/groups/layout.js';
import type { PageOutline } from '../../outline/manual/contents.js';
import { compareNames, slugOf, uniqueNames } from '../../outline/slugs.js';
import type { ResolvedProse } from './resolve-prose.js';

/** One place where the manual uses a term. */
export interface Occurrence {
  /** Types are in no index, but their pages link to the manual too. */
  index?: keyof Manual['indexes'];
  term: string;
  link: Link;
  /** For an API name: its address, and whether it stands in a heading. */
  api?: { address: Address; inHeading: boolean };
}

// `<kbd>Ctrl</kbd>+<kbd>K</kbd>` is one key, with or without a `<kbd>` around it.
const keyMarkup = /(?:<kbd>)+[^\n]{1,200}?<\/kbd>(?: ?\+ ?<kbd>[^\n]{1,200}?<\/kbd>)*/gi;
const definitionMarkup = /<dfn(\s[^<>]*)?>([\s\S]{1,300}?)<\/dfn>/gi;

/** The terms of a page, and the edits that give each definition an anchor. */
export function findTerms(
  page: Pick<PageOutline, 'address' | 'title' | 'document'>,
  prose: ResolvedProse,
): { occurrences: Occurrence[]; edits: Edit[] } {
  const { source, title } = page.document;
  const headingAt = (offset: number) => source.headings[indexAt(source.headings, offset)];
  const sectionAt = (offset: number): Link => {
    const heading = headingAt(offset);
    return heading?.anchor && heading !== title
      ? { text: heading.text, address: `${page.address}#${heading.anchor}` }
      : { text: page.title, address: page.address };
  };
  const textOf = ({ index, 0: whole }: RegExpExecArray): string =>
    plainText(source.text.slice(index, index + whole.length));

  const names = prose.mentions.map(
    ({ start, target }): Occurrence => ({
      index: isType(target.symbol) && target.member?.kind !== 'method' ? undefined : 'functions',
      term: targetName(target),
      link: sectionAt(start),
      api: {
        address: targetAddress(target.symbol.id, target.member?.anchor),
        inHeading: start < (headingAt(start)?.end ?? 0),
      },
    }),
  );
  const keys = [
    ...Array.from(source.prose.matchAll(keyMarkup), (match) => ({
      start: match.index,
      keys: [textOf(match)],
    })),
    ...prose.keys,
  ]
    .sort((a, b) => a.start - b.start)
    .flatMap(({ start, keys }) =>
      keys.map((term): Occurrence => ({ index: 'keys', term, link: sectionAt(start) })),
    );

  const edits: Edit[] = [];
  const uniqueAnchor = uniqueNames([...source.anchors, ...source.headings.map((h) => h.anchor)]);
  const concepts = Array.from(source.prose.matchAll(definitionMarkup), (match): Occurrence => {
    const attribute = (name: string): string | undefined =>
      new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(match[1] ?? '')?.[2];
    const term = attribute('title') ?? textOf(match);
    const anchor = attribute('id') ?? uniqueAnchor(`term-${slugOf(term, 'defined')}`);
    const start = match.index + '<dfn'.length;
    if (!attribute('id')) edits.push({ start, end: start, text: ` id="${anchor}"` });
    const link = { text: sectionAt(start).text, address: `${page.address}#${anchor}` };
    return { index: 'concepts', term, link };
  });
  return { occurrences: [...names, ...keys, ...concepts], edits };
}

export function buildIndex(occurrences: Occurrence[], index: keyof Manual['indexes']): IndexTerm[] {
  // A concept is capitalized at the start of a sentence; `N` and `n` are two keys.
  const terms = groupBy(occurrences, ({ term, index: own }) =>
    own === index && term ? [index === 'concepts' ? term.toLowerCase() : term] : [],
  );
  return Array.from(terms, ([key, uses]) => ({
    term: uses.some(({ term }) => term === key) ? key : (uses[0]?.term ?? key),
    links: [...new Map(uses.map(({ link }) => [link.address, link])).values()],
  })).sort((a, b) => compareNames(a.term, b.term));
}

/** For each API address, the section named after it, or else the first that mentions it most. */
export function bestSections(occurrences: Occurrence[]): Map<Address, Link> {
  const best = new Map<Address, Link>();
  for (const [address, uses] of groupBy(occurrences, ({ api }) => (api ? [api.address] : []))) {
    const weight = (section: Occurrence[]): number =>
      section.some(({ api }) => api?.inHeading) ? uses.length + 1 : section.length;
    const sections = [...groupBy(uses, ({ link }) => [link.address]).values()];
    const link = sections.sort((a, b) => weight(b) - weight(a))[0]?.[0]?.link;
    if (link) best.set(address, link);
  }
  return best;
}

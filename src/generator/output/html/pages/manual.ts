import { indexAddress, manualAddress } from '../../../addresses.js';
import { groupBy } from '../../../group-by.js';
import type { Address, Document, Link, Manual, ManualPage } from '../../../model.js';
import { escapeText } from '../markup.js';
import { withExamples } from './blocks.js';
import type { PageContext } from './context.js';
import type { Draft } from './draft.js';
import type { ContentsLink } from './page.js';

const indexes = [
  { name: 'functions', title: 'Function index', noun: 'function', termTag: 'code' },
  { name: 'keys', title: 'Key index', noun: 'key', termTag: 'kbd' },
  { name: 'concepts', title: 'Concept index', noun: 'concept', termTag: 'span' },
] as const;

type Index = (typeof indexes)[number];

const indexLink = ({ name, title }: Index): Link => ({ text: title, address: indexAddress(name) });
const indexLead = ({ noun }: Index): string => `Where the manual speaks of each ${noun}.`;

/** The two highest levels of a text's headings. */
export function headingLinks(headings: Document['headings']): ContentsLink[] {
  const top = Math.min(...headings.map((heading) => heading.depth));
  return headings
    .filter(({ depth }) => depth <= top + 1)
    .map(({ depth, text, anchor }) => ({ text, address: `#${anchor}`, nested: depth > top }));
}

function textPage(page: ManualPage, context: PageContext): Draft {
  const { address, title, summary, body, previous, up, next } = page;
  return {
    address,
    title,
    description: summary,
    contents: headingLinks(body.headings),
    body: {
      kind: 'manual',
      title,
      titleAnchor: page.titleAnchor || undefined,
      blocks: withExamples(context.prose.document(body), context),
      neighbours: { previous, up, next },
    },
  };
}

function contentsPage({ pages }: Manual): Draft {
  const chapters = Array.from(
    groupBy(pages, ({ folders }) => [folders?.[0] ?? 'Contents']),
    ([title, held], index) => ({
      title,
      anchor: index === 0 ? 'contents' : `contents-${index + 1}`,
      rows: held.map(({ title: text, address, summary }) => ({
        link: { text, address },
        summary: escapeText(summary),
      })),
    }),
  );
  const indexRows = indexes.map((index) => ({ link: indexLink(index), summary: indexLead(index) }));
  return {
    address: manualAddress,
    title: 'Manual',
    description: 'The contents of the manual.',
    body: {
      kind: 'contents',
      title: 'Manual',
      lead: '',
      sections: [...chapters, { title: 'Indexes', anchor: 'indexes', rows: indexRows }],
    },
  };
}

function indexPage(index: Index, position: number, manual: Manual): Draft {
  const byLetter = groupBy(manual.indexes[index.name], ({ term }) => [
    (/^\p{L}/u.exec(term)?.[0] ?? '#').toUpperCase(),
  ]);
  const letters = Array.from(byLetter, ([letter, terms]) => ({
    letter,
    anchor: letter === '#' ? 'other' : letter,
    terms,
  }));
  const [previous, next] = [indexes[position - 1], indexes[position + 1]];
  return {
    address: indexAddress(index.name),
    title: index.title,
    description: indexLead(index),
    body: {
      kind: 'index',
      title: index.title,
      lead: letters.length > 0 ? indexLead(index) : `The manual marks no ${index.noun}s.`,
      termTag: index.termTag,
      letters,
      neighbours: {
        previous: previous && indexLink(previous),
        up: { text: 'Manual', address: manualAddress },
        next: next && indexLink(next),
      },
    },
  };
}

/** The manual's contents, pages and indexes; nothing if there is no manual. */
export function manualPages(context: PageContext): Map<Address, () => Draft> {
  const { manual } = context.site;
  const drafts = new Map<Address, () => Draft>();
  if (manual.pages.length === 0) return drafts;
  // A page of the author's may take this address.
  drafts.set(manualAddress, () => contentsPage(manual));
  for (const page of manual.pages) drafts.set(page.address, () => textPage(page, context));
  for (const [position, index] of indexes.entries()) {
    drafts.set(indexAddress(index.name), () => indexPage(index, position, manual));
  }
  return drafts;
}

import { indexAddress, manualAddress } from '../../addresses.js';
import { codeSpan, escapeText } from '../../markdown/syntax.js';
import type { Address, Manual, ManualPage, Markdown } from '../../model.js';
import { documentText, item, listing, paragraphs } from './blocks.js';
import { linkTo, type TextContext } from './links.js';

export type PageWriter = (context: TextContext) => Markdown;

const indexes = [
  { name: 'functions', title: 'Function index', show: codeSpan },
  { name: 'keys', title: 'Key index', show: codeSpan },
  { name: 'concepts', title: 'Concept index', show: escapeText },
] as const;

export const manualItems = (context: TextContext): Markdown[] =>
  context.site.manual.pages.map(({ title, address, summary, folders = [] }) => {
    const text = [...new Set([...folders, title])].join(' / ');
    return item(linkTo({ text, address }, context), escapeText(summary));
  });

function contentsText(context: TextContext): Markdown {
  const indexItems = indexes.map(({ name, title }) =>
    item(linkTo({ text: title, address: indexAddress(name) }, context)),
  );
  return paragraphs(listing('# Manual', manualItems(context)), listing('## Indexes', indexItems));
}

function pageText(page: ManualPage, context: TextContext): Markdown {
  const neighbours = Object.entries({ Previous: page.previous, Up: page.up, Next: page.next });
  return paragraphs(
    `# ${escapeText(page.title)}`,
    documentText(page.body, context),
    '---',
    neighbours
      .flatMap(([label, to]) => (to ? [`${label}: ${linkTo(to, context)}`] : []))
      .join(' · '),
  );
}

function indexText(
  { name, title, show }: (typeof indexes)[number],
  context: TextContext,
): Markdown {
  const terms = context.site.manual.indexes[name].map(({ term, links }) =>
    item(show(term), links.map((link) => linkTo(link, context)).join(', ')),
  );
  return paragraphs(`# ${title}`, terms.join('\n') || 'It is empty.');
}

/** The contents, the pages and the indexes; nothing if there is no manual. */
export function manualTexts({ pages }: Manual): Map<Address, PageWriter> {
  const writers = new Map<Address, PageWriter>();
  if (pages.length === 0) return writers;
  writers.set(manualAddress, contentsText);
  for (const page of pages) writers.set(page.address, (context) => pageText(page, context));
  for (const index of indexes) {
    writers.set(indexAddress(index.name), (context) => indexText(index, context));
  }
  return writers;
}

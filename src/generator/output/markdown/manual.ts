import { indexAddress, manualAddress } from '../../addresses.js';
import { codeSpan, escapeText } from '../../markdown/syntax.js';
import type { Address, Manual, ManualPage, Markdown } from '../../model.js';
import { documentText, item, linkTo, listing, paragraphs, type TextContext } from './blocks.js';

const indexes = [
  { name: 'functions', title: 'Function index', show: codeSpan },
  { name: 'keys', title: 'Key index', show: codeSpan },
  { name: 'concepts', title: 'Concept index', show: escapeText },
] as const;

export const manualItems = ({ pages }: Manual): Markdown[] =>
  pages.map(({ title, address, summary }) =>
    item(linkTo({ text: title, address }), escapeText(summary)),
  );

/** The contents, the pages and the indexes; nothing if there is no manual. */
export function manualTexts(context: TextContext): [Address, Markdown][] {
  const { manual } = context.site;
  if (manual.pages.length === 0) return [];
  const indexItems = indexes.map(({ name, title }) =>
    item(linkTo({ text: title, address: indexAddress(name) })),
  );
  return [
    [
      manualAddress,
      paragraphs(listing('# Manual', manualItems(manual)), listing('## Indexes', indexItems)),
    ],
    ...manual.pages.map((page): [Address, Markdown] => [page.address, pageText(page, context)]),
    ...indexes.map(({ name, title, show }): [Address, Markdown] => {
      const terms = manual.indexes[name].map(({ term, links }) =>
        item(show(term), links.map(linkTo).join(', ')),
      );
      return [indexAddress(name), paragraphs(`# ${title}`, terms.join('\n') || 'It is empty.')];
    }),
  ];
}

function pageText(page: ManualPage, context: TextContext): Markdown {
  const neighbours = Object.entries({ Previous: page.previous, Up: page.up, Next: page.next });
  return paragraphs(
    `# ${escapeText(page.title)}`,
    documentText(page.body, context),
    '---',
    neighbours.flatMap(([label, to]) => (to ? [`${label}: ${linkTo(to)}`] : [])).join(' · '),
  );
}

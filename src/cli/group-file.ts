// Group files for an author to edit, with the examples that were drawn from the tests written out.
import { stringify } from 'yaml';
import { codeFence } from '../generator/markdown/syntax.js';
import type { Example, Group, Site, SymbolKind, SymbolPage } from '../generator/model.js';
import { commentExamples } from '../generator/site/coverage.js';

/** A first group is a start to edit. The exports that it leaves out still get their pages. */
const MAX_ENTRIES = 20;

const SECTIONS: [title: string, kinds: SymbolKind[]][] = [
  ['Functions', ['function']],
  ['Classes', ['class']],
  ['Values', ['variable', 'enum']],
  ['Types', ['interface', 'type']],
];

const HEAD = `---
title: Overview
summary: The exports to know first.
order: 1
# "##" starts a section and "###" an entry. Under an entry, write calls in a \`\`\`ts fence:
# each is run and shown with its result, and a claim such as "// => 3" is checked.
---
`;

/** A group file that lists exports of the library's main entry point. */
export function firstGroupFile(site: Site): string {
  const main = site.entries[0]?.specifier;
  const current = site.symbols.filter(
    ({ entries, obsolete }) => !obsolete && entries.some((entry) => entry === main),
  );
  const listed = SECTIONS.flatMap(([, kinds]) =>
    current.filter(({ kind }) => kinds.includes(kind)),
  ).slice(0, MAX_ENTRIES);
  const sections = SECTIONS.map(([title, kinds]) => {
    const entries = listed.filter(({ kind }) => kinds.includes(kind));
    return sectionText(
      title,
      entries.map((symbol) => entryText(symbol.name, symbol, site)),
    );
  });
  return HEAD + sections.join('');
}

/** An automatic group, as the file that would give the same page. */
export function groupFile({ title, summary, described, sections }: Group, site: Site): string {
  const symbols = new Map(site.symbols.map((symbol) => [symbol.id, symbol]));
  const texts = sections.map((section) => {
    const entries = section.entries.map(({ name, symbol, member }) =>
      entryText(name, symbols.get(symbol) as SymbolPage, site, member !== undefined),
    );
    return sectionText(section.title, entries);
  });
  return `---\n${stringify({ title, summary: described ? summary : undefined })}---\n${texts.join('')}`;
}

export const drawnFor = (symbol: SymbolPage, { examples }: Site): Example[] =>
  commentExamples(symbol)
    .flatMap((block) => (block.kind === 'example' && examples[block.id]) || [])
    .filter(({ origin }) => origin === 'test');

const sectionText = (title: string, entries: string[]): string =>
  (title && entries.length > 0 ? `\n## ${title}\n` : '') + entries.join('');

function entryText(name: string, symbol: SymbolPage, site: Site, isMember = false): string {
  // In backticks if Markdown could take a part of the name for markup.
  const written = /^[\p{L}\p{N}.]+$/u.test(name) ? name : `\`${name}\``;
  const hasNamesake = site.symbols.some((other) => other !== symbol && other.name === symbol.name);
  const from = hasNamesake && symbol.entries[0] ? ` {from=${symbol.entries[0]}}` : '';
  const fences = (isMember ? [] : drawnFor(symbol, site)).map(
    ({ language, code, caption }) =>
      `\n${codeFence(language, caption ? `// ${caption}\n${code}` : code)}\n`,
  );
  return `\n### ${written}${from}\n${fences.join('')}`;
}

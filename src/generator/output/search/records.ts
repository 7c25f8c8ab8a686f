import { groupAddress, homeAddress, symbolAddress } from '../../addresses.js';
import type { Address, Block, Declaration, Document, Example } from '../../model.js';
import { escapeText, textOf, unescapeHtml } from '../html/markup.js';
import type { PageContext } from '../html/pages/context.js';
import { fillExamples } from '../html/prose/index.js';
import { membersOnce } from './names.js';

/** One possible hit of a full-text search. */
export interface SearchRecord {
  address: Address;
  title: string;
  /** A kind of symbol, or what holds the text. */
  kind: string;
  text: string;
}

const joined = (texts: string[]): string => [...new Set(texts)].filter(Boolean).join(' ');

function blockTexts(blocks: Block[], { prose, site }: PageContext): string[] {
  return blocks.map((block) =>
    block.kind === 'prose' ? prose.text(block.markdown) : codeOf(site.examples[block.id]),
  );
}

function declarationTexts(declaration: Declaration, context: PageContext): string[] {
  const { description, parameters, returns = '', throws, tags = [], examples } = declaration;
  const { text } = context.prose;
  const inline = (declaration.inlineExamples ?? []).map((id) => ({ kind: 'example', id }) as const);
  return [
    text(description),
    ...parameters.map((one) => one.description && `${one.name}: ${text(one.description)}`),
    ...[...tags.map((tag) => tag.text), returns, ...throws].map(text),
    ...blockTexts([...inline, ...examples], context),
  ];
}

/** A record for each section, so that a hit leads to the heading above its text. */
function documentRecords(
  document: Document,
  page: Omit<SearchRecord, 'text'>,
  { prose, site }: PageContext,
): SearchRecord[] {
  return fillExamples(prose.document(document), (id) => escapeText(codeOf(site.examples[id])))
    .split(/(?=<h\d id=")/)
    .map((section) => {
      const [heading = '', anchor, title = ''] =
        /^<h\d id="([^"]*)"[^>]*>(.*?)<\/h\d>/s.exec(section) ?? [];
      const text = textOf(section.slice(heading.length));
      if (anchor === undefined) return { ...page, text };
      const address = `${page.address}#${unescapeHtml(anchor)}`;
      return { address, title: textOf(title), kind: page.title, text };
    });
}

/** A record for each export, with what its groups say of it, each member and each section of prose. */
export function searchRecords(context: PageContext): SearchRecord[] {
  const { site, prose, listings } = context;
  const symbols = site.symbols.map(({ id, name, kind, declarations }) => ({
    address: symbolAddress(id),
    title: name,
    kind,
    text: joined([
      ...declarations.flatMap((one) => declarationTexts(one, context)),
      ...(listings.get(id) ?? []).flatMap(({ entry }) => blockTexts(entry.blocks, context)),
    ]),
  }));
  const members = [...membersOnce(site)].flatMap(([symbol, own]) =>
    own.flatMap(({ anchor, name, kind, summary, declarations }) => {
      const text = joined(declarations.flatMap((one) => declarationTexts(one, context)));
      const address = `${symbolAddress(symbol.id)}#${anchor}`;
      // Each record costs a file, and the index of names has the summary already.
      return text === prose.text(summary)
        ? []
        : { address, title: `${symbol.name}.${name}`, kind, text };
    }),
  );
  const groups = site.groups.map(
    ({ slug, title, summary, written, described, intro, sections }) => ({
      address: groupAddress(slug),
      title,
      kind: 'group',
      text: joined([
        written || described ? prose.text(summary) : '',
        ...blockTexts(intro, context),
        ...sections.flatMap((section) => [section.title, ...blockTexts(section.intro, context)]),
      ]),
    }),
  );
  const manual = site.manual.pages.flatMap(({ address, title, body }) =>
    documentRecords(body, { address, title, kind: 'manual' }, context),
  );
  const guides = site.symbols.flatMap(({ id, name: title, kind, guide }) =>
    guide ? documentRecords(guide, { address: symbolAddress(id), title, kind }, context) : [],
  );
  const home = { address: homeAddress, title: site.title, kind: 'home' };
  return [
    ...symbols,
    ...members,
    ...guides,
    ...groups,
    ...manual,
    ...(site.home.body ? documentRecords(site.home.body, home, context) : []),
  ].filter((record) => record.text !== '');
}

const codeOf = (example?: Example): string => example?.shown ?? example?.code ?? '';

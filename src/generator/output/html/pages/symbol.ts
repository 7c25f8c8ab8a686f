import { apiAddress, groupAddress, symbolAddress } from '../../../addresses.js';
import type { Declaration, Link, SymbolPage } from '../../../model.js';
import { webAddress } from '../markup.js';
import type { Listing, PageContext } from './context.js';
import { declarationView } from './declaration.js';
import type { Draft } from './draft.js';
import { obsoleteView, symbolRow } from './entry.js';
import { blockViews } from './example.js';
import { groupLink } from './group.js';
import { importLine } from './import-line.js';
import type { ContentsLink, SymbolBody } from './page.js';

const listingLink = ({ group, entry }: Listing): Link => ({
  text: group.title,
  address: `${groupAddress(group.slug)}#${entry.anchor}`,
});

/** The namespaces around a symbol, outermost first. */
function holdersOf(symbol: SymbolPage, context: PageContext): SymbolPage[] {
  const holder = context.symbols.get(symbol.namespace ?? '');
  return holder ? [...holdersOf(holder, context), holder] : [];
}

/** Groups may repeat the examples of a doc comment, which the page shows already. */
function gatheredExamples(listings: Listing[], context: PageContext): SymbolBody['gathered'] {
  const { examples } = context.site;
  return listings
    .filter(({ entry }) =>
      entry.blocks.some((one) => one.kind === 'example' && examples[one.id]?.origin === 'content'),
    )
    .map((listing) => ({
      group: listingLink(listing),
      blocks: blockViews(
        listing.entry.blocks.filter(
          (one) => one.kind === 'prose' || examples[one.id]?.origin === 'content',
        ),
        context,
      ),
    }));
}

function factsOf(symbol: SymbolPage, listings: Listing[]): SymbolBody['facts'] {
  const { manual, since, place } = symbol;
  const firstInGroup = listings.filter((one, index) => listings[index - 1]?.group !== one.group);
  const source = { text: `${place.file}:${place.line}`, address: webAddress(symbol.sourceUrl) };
  return [
    { label: 'Groups', values: firstInGroup.map(listingLink) },
    { label: 'Manual', values: manual ? [manual] : [] },
    { label: 'Also from', values: symbol.entries.slice(1).map((text) => ({ text })) },
    { label: 'Since', values: since ? [{ text: since }] : [] },
    { label: 'Source', values: [source] },
  ].filter(({ values }) => values.length > 0);
}

/** Tells one of several declarations from the others: `map(data, fn)`, or `interface Point`. */
function declarationTitle(name: string, { parameters, signatures }: Declaration): string {
  const [keyword = ''] =
    /^(?:class|const|enum|interface|namespace|type)\b/.exec(signatures[0]?.text ?? '') ?? [];
  if (keyword && parameters.length === 0) return `${keyword} ${name}`;
  return `${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
}

function contentsOf(symbol: SymbolPage, body: SymbolBody): ContentsLink[] {
  const { declarations, gathered, members, children } = body;
  const section = (text: string, anchor: string, items: unknown[]): ContentsLink[] =>
    items.length > 0 ? [{ text, address: `#${anchor}` }] : [];
  return [
    ...symbol.declarations.flatMap((declaration, index) => {
      const anchor = declarations[index]?.anchor;
      const text = declarationTitle(symbol.name, declaration);
      return anchor ? [{ text, address: `#${anchor}`, code: true }] : [];
    }),
    ...section(body.gatheredTitle, 'sd-gathered', gathered),
    ...section('Members', 'sd-members', members),
    ...members.map(({ name, anchor }) => ({
      text: name,
      address: `#${anchor}`,
      nested: true,
      code: true,
    })),
    ...section('Exports', 'sd-exports', children),
  ];
}

/** The Describe page of one export. */
export function symbolPage(symbol: SymbolPage, context: PageContext): Draft {
  const listings = context.listings.get(symbol.id) ?? [];
  const [listing] = listings;
  const holders = holdersOf(symbol, context);
  const imports = importLine(holders[0] ?? symbol, context.site.entries);
  const body: SymbolBody = {
    kind: 'symbol',
    name: symbol.name,
    symbolKind: symbol.kind,
    trail: [
      { text: 'Reference', address: apiAddress },
      ...(listing && holders.length === 0 ? [groupLink(listing.group)] : []),
      ...holders.map(({ id, name }) => ({ text: name, address: symbolAddress(id) })),
    ],
    obsolete: obsoleteView(symbol.obsolete, context),
    importLine: imports && context.highlighter.code(imports),
    declarations: symbol.declarations.map((declaration, index, all) => ({
      ...declarationView(declaration, context),
      anchor: all.length > 1 ? `sd-declaration-${index + 1}` : undefined,
    })),
    gatheredTitle: symbol.declarations.some((one) => one.examples.length > 0)
      ? 'More examples'
      : 'Examples',
    gathered: gatheredExamples(listings, context),
    members: symbol.members.map((member) => ({
      anchor: member.anchor,
      name: member.name,
      kind: `${member.static ? 'static ' : ''}${member.kind.replace('-', ' ')}`,
      obsolete: obsoleteView(member.obsolete, context),
      declarations: member.declarations.map((one) => declarationView(one, context)),
    })),
    children: (context.children.get(symbol.id) ?? []).map((child) => symbolRow(child, context)),
    facts: factsOf(symbol, listings),
  };
  return {
    address: symbolAddress(symbol.id),
    title: symbol.name,
    description: context.prose.text(symbol.summary),
    listing,
    contents: contentsOf(symbol, body),
    body,
  };
}

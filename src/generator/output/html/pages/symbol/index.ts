import { apiAddress, symbolAddress } from '../../../../addresses.js';
import type { Block, SymbolPage } from '../../../../model.js';
import { historyText } from '../../../markdown/changes.js';
import { blocksHtml, withExamples } from '../blocks.js';
import type { Listing, PageContext } from '../context.js';
import type { Draft } from '../draft.js';
import { obsoleteView, symbolRow } from '../entry.js';
import { groupLink } from '../group.js';
import { importLine } from '../import-line.js';
import { contentsOf, overviewOf } from './contents.js';
import { declarationView } from './declaration.js';
import { factsOf, listingLink } from './facts.js';
import { exportSections, lookUp } from './layout.js';
import { inheritanceViews, privateTypeView, sectionViews } from './members.js';
import type { SymbolBody } from './view.js';

/** The namespaces around a symbol, outermost first. */
function holdersOf(symbol: SymbolPage, context: PageContext): SymbolPage[] {
  const holder = context.symbols.get(symbol.namespace ?? '');
  return holder ? [...holdersOf(holder, context), holder] : [];
}

/** Groups may repeat the examples of a doc comment, which the page shows already. */
function gatheredExamples(listings: Listing[], context: PageContext): SymbolBody['gathered'] {
  const isWritten = (block: Block): boolean =>
    block.kind === 'example' && context.site.examples[block.id]?.origin === 'content';
  return listings
    .filter(({ entry }) => entry.blocks.some(isWritten))
    .map((listing) => ({
      group: listingLink(listing),
      blocks: blocksHtml(
        listing.entry.blocks.filter((block) => block.kind === 'prose' || isWritten(block)),
        context,
      ),
    }));
}

function exportsOf(symbol: SymbolPage, context: PageContext): SymbolBody['children'] {
  const { id, contents } = symbol;
  const held = contents ? lookUp(context.symbols, contents) : (context.children.get(id) ?? []);
  return exportSections(held).map(([title, children], index) => ({
    title,
    anchor: index === 0 ? 'sd-exports' : `sd-exports-${index + 1}`,
    rows: children.map((child) => symbolRow(child, context)),
  }));
}

/** Overloads that differ only in their types can fill many screens, so the first two stand for a long run. */
function repetitionStart({ declarations }: SymbolPage): number {
  const lastNew = declarations.findLastIndex(
    ({ description, examples }, index) =>
      examples.length > 0 ||
      declarations.findIndex((own) => own.description === description) === index,
  );
  const start = Math.max(2, lastNew + 1);
  return declarations.length - start > 2 ? start : declarations.length;
}

/** The Describe page of one export. */
export function symbolPage(symbol: SymbolPage, context: PageContext): Draft {
  const listings = context.listings.get(symbol.id) ?? [];
  const [listing] = listings;
  const holders = holdersOf(symbol, context);
  const imports = symbol.global
    ? undefined
    : importLine(holders[0] ?? symbol, context.site.entries);
  const sections = sectionViews(symbol, context);
  const hasOwn = symbol.members.some(({ kind }) => kind !== 'constructor');
  const inherited = inheritanceViews(symbol.inherited ?? [], hasOwn, context);
  const body: SymbolBody = {
    kind: 'symbol',
    name: symbol.name,
    symbolKind: symbol.global ? 'globals' : symbol.module ? 'module' : symbol.kind,
    stage: symbol.stage,
    trail: [
      { text: 'Reference', address: apiAddress },
      ...(listing && holders.length === 0 ? [groupLink(listing.group)] : []),
      ...holders.map(({ id, name }) => ({ text: name, address: symbolAddress(id) })),
    ],
    obsolete: obsoleteView(symbol.obsolete, context),
    importLine: imports && context.code(imports),
    facts: factsOf(symbol, context),
    declarations: symbol.declarations.map((declaration, index, all) => ({
      ...declarationView(declaration, context, symbol.stage),
      anchor: all.length > 1 ? `sd-declaration-${index + 1}` : undefined,
    })),
    foldedFrom: repetitionStart(symbol),
    guide: symbol.guide ? withExamples(context.prose.document(symbol.guide), context) : '',
    gatheredTitle: symbol.declarations.some((one) => one.examples.length > 0)
      ? 'More examples'
      : 'Examples',
    gathered: gatheredExamples(listings, context),
    overview: overviewOf(sections, inherited),
    sections,
    inherited,
    children: exportsOf(symbol, context),
    privateTypes: (symbol.privateTypes ?? []).map((type) => privateTypeView(type, context)),
    history: context.prose.block(historyText(symbol, context.site)),
  };
  return {
    address: symbolAddress(symbol.id),
    title: symbol.name,
    description: context.prose.text(symbol.summary),
    contents: contentsOf(symbol, body),
    body,
  };
}

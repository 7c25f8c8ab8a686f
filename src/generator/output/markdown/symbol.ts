import { groupAddress, symbolAddress } from '../../addresses.js';
import { codeSpan, escapeText, link } from '../../markdown/syntax.js';
import type { Block, Group, GroupEntry, Markdown, SymbolPage } from '../../model.js';
import { lookUp } from '../html/pages/symbol/layout.js';
import {
  blockWriter,
  documentText,
  item,
  listing,
  obsoleteNotice,
  paragraphs,
  symbolItem,
} from './blocks.js';
import { historyText } from './changes.js';
import { declarationText, typeText } from './declaration.js';
import { linkTo, pageLink, prose, type TextContext } from './links.js';
import { membersText } from './members.js';

/** What the rest of the site says of a symbol. */
export interface Relations {
  listings: { group: Group; entry: GroupEntry }[];
  /** The exports of a namespace. */
  children: SymbolPage[];
}

export function symbolText(
  symbol: SymbolPage,
  { listings, children }: Relations,
  context: TextContext,
): Markdown {
  const blocks = blockWriter(context);
  const isWritten = (block: Block): boolean =>
    block.kind === 'prose' || context.site.examples[block.id]?.origin === 'content';
  const gathered = listings.flatMap(({ group, entry }) => {
    const own = entry.blocks.filter(isWritten);
    return own.length > 0 ? [`## From ${groupLink(group, context)}`, blocks(own)] : [];
  });
  const exported = symbol.contents ? lookUp(context.symbols, symbol.contents) : children;
  const history = historyText(symbol, context.site);
  const groups = [...new Set(listings.map(({ group }) => group))];
  return paragraphs(
    `# ${escapeText(symbol.name)}`,
    obsoleteNotice(symbol.obsolete, context),
    symbol.declarations.map((declaration) => declarationText(declaration, blocks, context)),
    symbol.guide && documentText(symbol.guide, context),
    gathered,
    membersText(symbol, blocks, context),
    listing(
      '## Exports',
      exported.map((one) => symbolItem(one, context)),
    ),
    history && ['## History', prose(history, context)],
    listing('## Details', details(symbol, groups, context)),
  );
}

export const groupLink = ({ title, slug }: Group, context: TextContext): Markdown =>
  linkTo({ text: title, address: groupAddress(slug) }, context);

function details(symbol: SymbolPage, groups: Group[], context: TextContext): Markdown[] {
  const { kind, entries, manual, since, place, source: origin = place, sourceUrl } = symbol;
  const source = origin ? codeSpan(`${origin.file}:${origin.line}`) : '';
  const pages = (ids?: string[]): Markdown =>
    lookUp(context.symbols, ids)
      .map(({ id, name }) => pageLink(codeSpan(name), symbolAddress(id), context))
      .join(', ');
  return Object.entries({
    Kind: kind,
    Stage: symbol.stage,
    'Another name for': symbol.aliasOf && pages([symbol.aliasOf]),
    Extends: symbol.extends?.map((type) => typeText(type, context)).join(', '),
    Implements: symbol.implements?.map((type) => typeText(type, context)).join(', '),
    'Extended by': pages(symbol.extendedBy),
    'Implemented by': pages(symbol.implementedBy),
    'Exported from': symbol.global ? '' : entries.map(codeSpan).join(', '),
    Groups: groups.map((group) => groupLink(group, context)).join(', '),
    Manual: manual && linkTo(manual, context),
    Since: since && escapeText(since),
    Source: sourceUrl ? link(source, sourceUrl) : source,
  }).flatMap(([label, value]) => (value ? [item(label, value)] : []));
}

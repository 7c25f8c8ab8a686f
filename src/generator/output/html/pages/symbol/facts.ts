import { groupAddress, symbolAddress } from '../../../../addresses.js';
import type { Link, Signature, SymbolPage } from '../../../../model.js';
import { escapeAttribute, escapeText, type Html, webAddress } from '../../markup.js';
import type { Listing, PageContext } from '../context.js';
import { lookUp } from './layout.js';
import type { SymbolBody } from './view.js';

export const listingLink = ({ group, entry }: Listing): Link => ({
  text: group.title,
  address: `${groupAddress(group.slug)}#${entry.anchor}`,
});

const linkHtml = ({ text, address }: { text: string; address?: string }): Html =>
  address ? `<a href="${escapeAttribute(address)}">${escapeText(text)}</a>` : escapeText(text);

/** The short lines below an export's name. */
export function factsOf(symbol: SymbolPage, context: PageContext): SymbolBody['facts'] {
  const { manual, since, place, source = place, aliasOf } = symbol;
  const listings = context.listings.get(symbol.id) ?? [];
  const firstInGroup = listings.filter((one, index) => listings[index - 1]?.group !== one.group);
  const address = webAddress(symbol.sourceUrl);
  // A class's own signature usually names what it extends.
  const declared = symbol.declarations
    .flatMap(({ signatures }) => signatures.map(({ text }) => text))
    .join();
  const types = (signatures: Signature[] = []): Html[] =>
    signatures
      .filter(({ text }) => !declared.includes(` ${text}`))
      .map((one) => `<code>${context.signature(one)}</code>`);
  const pages = (ids?: string[]): Html[] =>
    lookUp(context.symbols, ids).map(
      ({ id, name }) => `<code>${linkHtml({ text: name, address: symbolAddress(id) })}</code>`,
    );
  const { entries, packages } = context.site;
  const owner = packages && entries.find(({ specifier }) => specifier === symbol.entries[0]);
  const home = packages?.find(({ name }) => name === owner?.package);
  return [
    { label: 'Package', values: home ? [escapeText(`${home.name} ${home.version ?? ''}`)] : [] },
    { label: 'Groups', values: firstInGroup.map(listingLink).map(linkHtml) },
    { label: 'Manual', values: manual ? [linkHtml(manual)] : [] },
    { label: 'Also from', values: symbol.entries.slice(1).map(escapeText) },
    { label: 'Since', values: since ? [escapeText(since)] : [] },
    {
      label: 'Source',
      values: source ? [linkHtml({ text: `${source.file}:${source.line}`, address })] : [],
    },
    { label: 'Another name for', values: pages(aliasOf ? [aliasOf] : []) },
    { label: 'Extends', values: types(symbol.extends) },
    { label: 'Implements', values: types(symbol.implements) },
    { label: 'Extended by', values: pages(symbol.extendedBy) },
    { label: 'Implemented by', values: pages(symbol.implementedBy) },
  ].filter(({ values }) => values.length > 0);
}

import { apiAddress } from '../../../addresses.js';
import { counted } from '../../../counted.js';
import { groupBy } from '../../../group-by.js';
import type { SymbolPage } from '../../../model.js';
import type { PageContext } from './context.js';
import type { Draft } from './draft.js';
import { subPathOf, symbolRow } from './entry.js';
import type { Row } from './parts.js';
import { kindTitles } from './symbol/layout.js';

const { compare } = new Intl.Collator('en', { numeric: true });

/** The index of every export, by kind and name. */
export function apiPage(context: PageContext): Draft {
  const { symbols, package: library } = context.site;
  const byKind = groupBy(symbols, (symbol) => [symbol.kind]);
  const rowOf = (symbol: SymbolPage): Row => ({
    ...symbolRow(symbol, context),
    qualifier: subPathOf(symbol, context),
  });

  const sections = kindTitles.flatMap(([kind, title]) => {
    const sorted = byKind.get(kind)?.sort((a, b) => compare(a.name, b.name));
    return sorted ? [{ title, anchor: title.toLowerCase(), rows: sorted.map(rowOf) }] : [];
  });
  const lead = `${library.name} has ${counted(symbols.length, 'export')}.`;
  return {
    address: apiAddress,
    title: 'Reference',
    description: lead,
    contents: sections.map(({ title, anchor }) => ({ text: title, address: `#${anchor}` })),
    body: { kind: 'api', title: 'Reference', lead, sections },
  };
}

import { groupBy } from '../../../group-by.js';
import type { Group, GroupEntry, Signature, Site, SymbolPage } from '../../../model.js';
import type { Html } from '../markup.js';
import type { Prose } from '../prose/index.js';

/** Where a group lists a symbol. */
export interface Listing {
  group: Group;
  entry: GroupEntry;
}

/** The site, with the look-ups that keep the work for one page independent of the site's size. */
export interface PageContext {
  site: Site;
  prose: Prose;
  /** JavaScript or TypeScript, in colour. */
  code(text: string): Html;
  signature(signature: Signature): Html;
  /** The specifier that most readers import. A workspace has none. */
  mainEntry?: string;
  symbols: ReadonlyMap<string, SymbolPage>;
  listings: ReadonlyMap<string, Listing[]>;
  /** The exports of each namespace, by its id. */
  children: ReadonlyMap<string, SymbolPage[]>;
}

export const entriesOf = (group: Group): GroupEntry[] =>
  group.sections.flatMap((section) => section.entries);

export function mainEntryOf(site: Site): string | undefined {
  if (site.packages) return undefined;
  const entries = site.symbols.map((symbol) => symbol.entries[0]);
  return entries.includes(site.package.name) ? site.package.name : entries[0];
}

export function createPageContext(
  site: Site,
  renderers: Pick<PageContext, 'prose' | 'code' | 'signature'>,
): PageContext {
  const listings = site.groups.flatMap((group) =>
    entriesOf(group).map((entry) => ({ group, entry })),
  );
  return {
    site,
    ...renderers,
    mainEntry: mainEntryOf(site),
    symbols: new Map(site.symbols.map((symbol) => [symbol.id, symbol])),
    listings: groupBy(listings, (listing) => [listing.entry.symbol]),
    children: groupBy(site.symbols, ({ namespace }) => (namespace ? [namespace] : [])),
  };
}

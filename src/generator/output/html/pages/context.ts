import { groupBy } from '../../../group-by.js';
import type { Group, GroupEntry, Site, SymbolPage } from '../../../model.js';
import type { Highlighter } from '../highlight/index.js';
import type { Prose } from '../prose/index.js';

/** Where a group lists a symbol. */
export interface Listing {
  group: Group;
  entry: GroupEntry;
  /** All the entries of the group, and the place of this one among them. */
  siblings: GroupEntry[];
  position: number;
}

/** The site, with the look-ups that keep the work for one page independent of the site's size. */
export interface PageContext {
  site: Site;
  prose: Prose;
  highlighter: Highlighter;
  /** The specifier that most readers import. */
  mainEntry?: string;
  symbols: ReadonlyMap<string, SymbolPage>;
  listings: ReadonlyMap<string, Listing[]>;
  /** The exports of each namespace, by its id. */
  children: ReadonlyMap<string, SymbolPage[]>;
}

export const entriesOf = (group: Group): GroupEntry[] =>
  group.sections.flatMap((section) => section.entries);

export function createPageContext(site: Site, prose: Prose, highlighter: Highlighter): PageContext {
  const listings = site.groups.flatMap((group) =>
    entriesOf(group).map((entry, position, siblings) => ({ group, entry, siblings, position })),
  );
  const entries = site.symbols.map((symbol) => symbol.entries[0]);
  return {
    site,
    prose,
    highlighter,
    mainEntry: entries.includes(site.package.name) ? site.package.name : entries[0],
    symbols: new Map(site.symbols.map((symbol) => [symbol.id, symbol])),
    listings: groupBy(listings, (listing) => [listing.entry.symbol]),
    children: groupBy(site.symbols, ({ namespace }) => (namespace ? [namespace] : [])),
  };
}

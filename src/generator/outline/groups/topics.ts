import type { Library } from '../../extract/library.js';
import { groupBy } from '../../group-by.js';
import type { ApiSymbol, SymbolKind } from '../../model.js';
import type { ApiTarget } from '../api-names.js';
import { compareNames, titleOf } from '../slugs.js';
import { folders, isType, mainEntryOf, subPaths } from './layout.js';

/** Symbols that belong together, by section. The first section may have no title. */
export interface Topic {
  title: string;
  sections: [title: string, targets: ApiTarget[]][];
  /** The module or class that it is about. */
  subject?: ApiSymbol;
  package?: string;
  /** A heading of a guide made it. */
  isGuided?: boolean;
  /** It joins several kinds, as "Classes and constants" does. */
  isByKind?: boolean;
}

export const targetsOf = ({ sections }: Topic): ApiTarget[] =>
  sections.flatMap(([, targets]) => targets);

export const symbolsOf = ({ sections }: Topic): ApiSymbol[] =>
  sections.flatMap(([, targets]) =>
    targets.flatMap(({ symbol, member }) => (member ? [] : symbol)),
  );

/** Whether the project itself gave it its title, in a tag, in front matter or in a guide. */
export const isTagged = (topic: Topic): boolean =>
  symbolsOf(topic).some(({ categories }) =>
    categories.some((own) => own.toLowerCase() === topic.title.toLowerCase()),
  );

export const kindTitles: Record<SymbolKind, string> = {
  function: 'Functions',
  class: 'Classes',
  variable: 'Constants',
  enum: 'Enums',
  namespace: 'Namespaces',
  interface: 'Types',
  type: 'Types',
};

export const isKindTitle = (title: string): boolean => Object.values(kindTitles).includes(title);

/** A topic with more values than this is divided into sections, if its sources are. */
const longTopic = 30;

interface Layout {
  isMain(symbol: ApiSymbol): boolean;
  subPathOf(symbol: ApiSymbol): string | undefined;
  holderOf(symbol: ApiSymbol): ApiSymbol | undefined;
}

/** Sorts `symbols` by tags, else by sub-paths or folders, else by kinds. `given` titles go first. */
export function topicsOf(
  symbols: ApiSymbol[],
  library: Library,
  given?: Map<ApiSymbol, string>,
): Topic[] {
  const main = mainEntryOf(library);
  const byId = new Map(library.symbols.map((symbol) => [symbol.id, symbol]));
  const layout: Layout = {
    isMain: ({ entries }) => entries.includes(main),
    subPathOf: subPaths(library),
    holderOf: ({ namespace = '' }) => byId.get(namespace),
  };
  const folderOf = folders(library.symbols.filter((one) => !isType(one) && !layout.subPathOf(one)));

  // Titles that differ only in case are one topic, spelled as it was first.
  const spellings = new Map<string, string>();
  const spelled = (title: string): string => {
    if (!spellings.has(title.toLowerCase())) spellings.set(title.toLowerCase(), title);
    return spellings.get(title.toLowerCase()) ?? title;
  };
  const titlesOf = (symbol: ApiSymbol): string[] => {
    const title = given?.get(symbol);
    if (title) return [spelled(title)];
    if (symbol.categories.length > 0) return [...new Set(symbol.categories.map(spelled))];
    if (isType(symbol)) return [spelled(kindTitles.type)];
    const holder = layout.holderOf(symbol);
    if (holder) return titlesOf(holder);
    const path = layout.subPathOf(symbol) ?? folderOf(symbol);
    return [spelled(path ? titleOf(path) : kindTitles[symbol.kind])];
  };

  // The main entry point's topics, its kinds, those of other entry points, and last the types.
  const rank = (title: string, members: ApiSymbol[]): number => {
    if (members.every(isType)) return 100;
    return (members.some(layout.isMain) ? 0 : 50) + Object.values(kindTitles).indexOf(title);
  };
  const sorted = symbols.toSorted((a, b) => compareNames(a.name, b.name));
  return [...groupBy(sorted, titlesOf)]
    .sort((a, b) => rank(...a) - rank(...b) || compareNames(a[0], b[0]))
    .map(([title, members]) => ({ title, sections: sectionsOf(title, members, layout) }));
}

function sectionsOf(title: string, members: ApiSymbol[], layout: Layout): Topic['sections'] {
  const values = members.filter((symbol) => !isType(symbol));
  const folderOf = folders(values.length > longTopic ? values : []);
  const headingOf = (symbol: ApiSymbol): string => {
    if (isType(symbol) && values.length > 0) return kindTitles.type;
    // What hangs on a function or a class, such as `curry.placeholder`, stays beside it.
    const holder = layout.holderOf(symbol);
    if (holder?.kind === 'namespace' && !holder.namespace) return holder.name;
    if (holder && !isType(symbol)) return headingOf(holder);
    const subPath = layout.isMain(symbol) && !isType(symbol) ? undefined : layout.subPathOf(symbol);
    const parts = [subPath, folderOf(symbol)].flatMap((path) => (path ? [titleOf(path)] : []));
    return parts.find((part) => part.toLowerCase() !== title.toLowerCase()) ?? '';
  };
  const isLast = (heading: string): number => Number(heading === kindTitles.type);
  return [...groupBy(members, (symbol) => [headingOf(symbol)])]
    .sort(([a], [b]) => isLast(a) - isLast(b) || compareNames(a, b))
    .map(([heading, symbols]) => [heading, symbols.map((symbol) => ({ symbol }))]);
}

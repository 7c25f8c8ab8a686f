// What a library's own layout says of how its exports belong together.
import type { Library } from '../../extract/library.js';
import { groupBy } from '../../group-by.js';
import type { ApiSymbol } from '../../model.js';

/** With more siblings than this, a sub-path or folder is a unit of packaging, unless it is large. */
const crowd = 24;
const large = 10;

/** Folders whose names say nothing of what is in them. */
const noTopic = /^(_.*|\.\.|internal|node_modules|src|lib|dist)$/;

export const mainEntryOf = ({ entries, name }: Library): string => entries[0]?.specifier ?? name;

export const isType = ({ kind }: ApiSymbol): boolean => kind === 'interface' || kind === 'type';

/** The sizes of those paths that gather exports, as against those that wrap a single one. */
function gatherings(paths: Map<string, ApiSymbol[]>): Map<string, number> {
  const parent = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
  const letters = (name: string): string => name.toLowerCase().replace(/[-_]|\.[cm]?js$/g, '');
  const siblings = groupBy([...paths.keys()], (path) => [parent(path)]);
  const sizes = new Map<string, number>();
  for (const [path, symbols] of paths) {
    const values = symbols.filter((symbol) => !isType(symbol) && !symbol.namespace);
    const ownName = letters(path.slice(parent(path).length));
    const wraps = values.length === 1 && values.some(({ name }) => letters(name) === ownName);
    const least = (siblings.get(parent(path))?.length ?? 0) > crowd ? large : 1;
    if (!wraps && values.length >= least) sizes.set(path, symbols.length);
  }
  return sizes;
}

/** Gives the narrowest sub-path that gathers a symbol with others, such as `array` or `fp`. */
export function subPaths(library: Library): (symbol: ApiSymbol) => string | undefined {
  const main = mainEntryOf(library);
  const reached = groupBy(library.symbols, ({ entries }) => entries);
  const sizes = gatherings(reached);
  const mainSize = reached.get(main)?.length ?? 0;
  const size = (specifier: string): number => sizes.get(specifier) ?? Number.POSITIVE_INFINITY;
  return ({ entries }) => {
    // A sub-path as wide as the main entry point is another build of it, not a part.
    const widest =
      entries.includes(main) && main === library.name ? mainSize - 1 : Number.MAX_VALUE;
    const [narrowest] = entries
      .filter((specifier) => specifier !== library.name && size(specifier) <= widest)
      .sort((a, b) => size(a) - size(b));
    return narrowest?.replace(`${library.name}/`, '');
  };
}

/** Gives a symbol's source folder at the level where `symbols` part ways, if that gathers them or `isAny`. */
export function folders(
  symbols: ApiSymbol[],
  fileOf = (symbol: ApiSymbol): string => symbol.place.file,
  isAny = false,
): (symbol: ApiSymbol) => string | undefined {
  const pathOf = (symbol: ApiSymbol): string[] => fileOf(symbol).split('/').slice(0, -1);
  const paths = symbols.map(pathOf);
  const [first = []] = paths;
  let depth = 0;
  while (depth < first.length && paths.every((path) => path[depth] === first[depth])) depth++;
  const folderOf = (symbol: ApiSymbol): string[] => {
    const below = pathOf(symbol).slice(depth);
    return below.some((name) => noTopic.test(name)) ? [] : below.slice(0, 1);
  };
  const sizes = gatherings(groupBy(symbols, folderOf));
  return (symbol) => folderOf(symbol).find((folder) => isAny || sizes.has(folder));
}

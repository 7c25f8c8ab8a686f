// Exports go by the names, and come from the modules, that users write.
import type { Library } from '../extract/library.js';
import { groupBy } from '../group-by.js';
import type { ApiSymbol } from '../model.js';

/** Leaves out the entry points that nobody can import. Some symbols are then left with none. */
export function withOfferedImports(symbols: ApiSymbol[], { entries }: Library): ApiSymbol[] {
  const closed = new Set(entries.filter((own) => own.isUnpublished).map((own) => own.specifier));
  return symbols.map((symbol) => ({
    ...symbol,
    entries: symbol.entries.filter((specifier) => !closed.has(specifier)),
  }));
}

/**
 * A namespace with several names goes by the one that its examples and the text of the `readme` use
 * most. Ids stay as they are, so that editing an example moves no page.
 */
export function withUsedNames(library: Library, readme: string): Library {
  const aliases = groupBy(library.symbols, ({ aliasOf }) => (aliasOf ? [aliasOf] : []));
  if (aliases.size === 0) return library;
  const code = [readme, ...library.examples.map((example) => example.code)].join('\n');
  const uses = groupBy(code.match(/(?<![\w$./])[\w$]+(?=\.[\w$])/g) ?? [], (name) => [name]);
  const usesOf = ({ name }: ApiSymbol): number => uses.get(name)?.length ?? 0;
  return library.symbols.reduce((named, first) => {
    const others = (aliases.get(first.id) ?? []).filter(
      ({ namespace, entries }) => !namespace && !first.namespace && entries[0] === first.entries[0],
    );
    const [best = first] = [first, ...others].sort((a, b) => usesOf(b) - usesOf(a));
    return best === first ? named : renamed(named, first, best);
  }, library);
}

/** Moves all that `from` holds to `to`, and makes `from` the second name. */
function renamed(library: Library, from: ApiSymbol, to: ApiSymbol): Library {
  const byId = new Map(library.symbols.map((symbol) => [symbol.id, symbol]));
  const isHeld = ({ namespace }: ApiSymbol): boolean => {
    const holder = byId.get(namespace ?? '');
    return holder !== undefined && (holder.id === from.id || isHeld(holder));
  };
  const names = new Map<string | undefined, string>();
  const symbols = library.symbols.map((symbol): ApiSymbol => {
    if (symbol.id === to.id) return { ...symbol, aliasOf: undefined };
    if (symbol.id === from.id || symbol.aliasOf === from.id) return { ...symbol, aliasOf: to.id };
    if (!isHeld(symbol)) return symbol;
    const name = to.name + symbol.name.slice(from.name.length);
    names.set(symbol.name, name);
    return { ...symbol, name, namespace: symbol.namespace === from.id ? to.id : symbol.namespace };
  });
  const examples = library.examples.map((example) => ({
    ...example,
    symbol: names.get(example.symbol) ?? example.symbol,
  }));
  return { ...library, symbols, examples };
}

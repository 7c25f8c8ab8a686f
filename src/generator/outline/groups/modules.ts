import type { Library } from '../../extract/library.js';
import type { ApiSymbol } from '../../model.js';
import { isType, mainEntryOf } from './layout.js';
import { byName, descendants, sectioned } from './sections.js';
import { symbolsOf, type Topic, topicsOf } from './topics.js';

const several = 3;

/** One topic for each `export * as`, and for each namespace of several values. */
export function moduleTopics(symbols: ApiSymbol[], library: Library): Topic[] {
  const main = mainEntryOf(library);
  const byId = new Map(symbols.map((symbol) => [symbol.id, symbol]));
  const below = descendants(symbols);
  const valuesOf = (own: ApiSymbol[]): ApiSymbol[] => own.filter((symbol) => !isType(symbol));
  const direct = valuesOf(symbols).filter(
    (own) => !own.namespace && own.kind !== 'namespace' && own.entries.includes(main),
  );
  const modules = symbols.flatMap((space) => {
    if (space.kind !== 'namespace' || space.aliasOf) return [];
    const named = (space.contents ?? []).flatMap((id) => byId.get(id) ?? []);
    const contents = new Set([space, ...named].flatMap((own) => [own, ...below(own)]));
    contents.delete(space);
    const isTopic = space.module ? contents.size > 0 : valuesOf([...contents]).length >= several;
    // Such a module is another way to import the main entry point, which may be sorted already.
    const isMain = direct.filter((own) => contents.has(own)).length * 2 > direct.length;
    const isSorted =
      isMain &&
      topicsOf(direct, library).every((topic) => symbolsOf(topic).length * 2 <= direct.length);
    return isTopic && !isSorted ? [{ space, contents, isMain }] : [];
  });
  return modules
    .toSorted((a, b) => +b.isMain - +a.isMain)
    .map(({ space, contents }) => {
      const inner = modules.filter((other) => contents.has(other.space));
      // What an inner module holds is listed there, unless this one exports it too.
      const own = [...contents].filter((symbol) => {
        if (inner.some((other) => other.space === symbol)) return false;
        return (
          space.contents?.includes(symbol.id) || !inner.some((other) => other.contents.has(symbol))
        );
      });
      const names = [space, ...symbols.filter(({ aliasOf }) => aliasOf === space.id)];
      const opening = names.map((symbol) => ({ symbol }));
      return {
        title: space.name,
        subject: space,
        sections: sectioned(opening, byName(own)),
      };
    });
}

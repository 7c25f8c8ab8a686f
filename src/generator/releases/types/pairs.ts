// Pairs the exports of two releases by how they are imported, wherever they are declared.
import { type API, type Program, SymbolFlags } from 'typescript/sync';
import type { Library } from '../../extract/library.js';
import { buildCatalog, type Item, lastName } from '../../extract/symbols/catalog.js';
import { type Export, exportsOf, partsOfDefault } from '../../extract/symbols/exports.js';
import { readEntry } from '../../extract/symbols/read-symbols.js';
import { groupBy } from '../../group-by.js';
import type { ApiSymbol } from '../../model.js';
import type { Difference } from './difference.js';

export interface Documented extends Export {
  page: ApiSymbol;
}

export interface Pair {
  before: Documented;
  after: Documented;
  /** The names of its parts that are exports themselves. */
  children: string[];
  /** The same two, as other entry points declare them. */
  copies: [before: Export, after: Export][];
}

/** What is left without a pair was added or removed. */
export function pairExports(
  api: API,
  program: Program,
  oldLibrary: Library,
  newLibrary: Library,
): { pairs: Pair[]; differences: Difference[] } {
  const [old, current] = [
    readExports(api, program, oldLibrary),
    readExports(api, program, newLibrary),
  ];
  const pairs = new Map<string, Pair>();
  const gone: { page: ApiSymbol; specifier: string; name: string }[] = [];
  const added = new Set<ApiSymbol>();

  function visit(oldExports: Export[], newExports: Export[], specifier: string): void {
    const byName = new Map(newExports.map((found) => [found.name, found]));
    for (const found of newExports) {
      const page = current.pageOf(found);
      if (page) added.add(page);
    }
    for (const found of oldExports) {
      const [page, other] = [old.pageOf(found), byName.get(found.name)];
      if (page && !other) gone.push({ page, specifier, name: found.name });
      // What is still exported but no longer documented breaks nobody.
      const otherPage = other && current.pageOf(other);
      if (!page || !other || !otherPage) continue;
      const key = `${page.id} ${otherPage.id}`;
      if (pairs.get(key)?.copies.push([found, other])) continue;
      const newParts = current.partsOf(other);
      // The parts of what is no longer a namespace may live on as its properties.
      const isSpace = newParts.length > 0 || other.symbol.flags & SymbolFlags.Module;
      const oldParts = isSpace ? old.partsOf(found) : [];
      pairs.set(key, {
        before: { ...found, page },
        after: { ...other, page: otherPage },
        children: [...oldParts, ...newParts].map(({ name }) => name),
        copies: [[found, other]],
      });
      visit(oldParts, newParts, specifier);
    }
  }
  for (const specifier of new Set([...old.entries.keys(), ...current.entries.keys()])) {
    visit(old.entries.get(specifier) ?? [], current.entries.get(specifier) ?? [], specifier);
  }

  for (const { after } of pairs.values()) added.delete(after.page);
  const kept = new Set([...pairs.values()].map(({ before }) => before.page));
  const removals = [...groupBy(gone, ({ page }) => [page.id])].map(([id, all]): Difference => {
    const ways = all.map(
      ({ name, specifier }) => `${name === 'default' ? 'the default of ' : ''}\`${specifier}\``,
    );
    const isPartial = all.some(({ page }) => kept.has(page));
    const note = isPartial
      ? `It can no longer be imported from ${[...new Set(ways)].join(' or ')}.`
      : undefined;
    return { kind: 'removed', before: id, breaking: true, note };
  });
  const additions = [...added].map(
    ({ id }): Difference => ({ kind: 'added', after: id, breaking: false }),
  );
  return { pairs: [...pairs.values()], differences: [...removals, ...additions] };
}

/** A release's exports in this program, read as they were for its pages. */
function readExports(api: API, program: Program, { entries, symbols }: Library) {
  const { checker } = program.getProject();
  const compilation = { program, checker };
  const files = checker.getSymbolOfSourceFile(entries.map((entry) => entry.typesFile));
  const modules = api.batch(
    ...entries.map((entry, index) => readEntry(compilation, entry, files[index])),
  );
  const [catalog] = api.batch(buildCatalog(compilation, modules));
  const pages = new Map(symbols.map((symbol) => [`${symbol.entries[0]} ${symbol.name}`, symbol]));
  function itemOf({ symbol, name }: Export): Item | undefined {
    const items = catalog.bySymbol.get(symbol) ?? [];
    return (
      items.find((item) => lastName(item.name) === name) ??
      (name === 'default' ? items[0] : undefined)
    );
  }
  return {
    entries: new Map(modules.map(({ entry, exports }) => [entry.specifier, exports])),
    pageOf(found: Export): ApiSymbol | undefined {
      const item = itemOf(found);
      return item && pages.get(`${item.entries[0]} ${item.name}`);
    },
    partsOf(found: Export): Export[] {
      if (found.symbol.flags & SymbolFlags.Module)
        return api.batch(exportsOf(compilation, found.symbol))[0];
      return itemOf(found)?.hasPartPages ? api.batch(partsOfDefault(compilation, found))[0] : [];
    },
  };
}

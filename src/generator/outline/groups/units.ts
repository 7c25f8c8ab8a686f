// Modules and large classes, each of which is a topic in itself.
import { groupBy } from '../../group-by.js';
import type { ApiSymbol, Member } from '../../model.js';
import type { ApiTarget } from '../api-names.js';
import { compareNames } from '../slugs.js';
import { isType } from './layout.js';
import { kindTitles, type Topic } from './topics.js';

/** A class with this many methods, or a namespace with this many values, is large. */
const large = 10;

/** Tells which of `symbols` a holder's name stands before, at any depth. */
function descendants(symbols: ApiSymbol[]): (holder: ApiSymbol) => ApiSymbol[] {
  const children = groupBy(symbols, ({ namespace }) => (namespace ? [namespace] : []));
  const below = ({ id }: ApiSymbol): ApiSymbol[] =>
    (children.get(id) ?? []).flatMap((child) => [child, ...below(child)]);
  return below;
}

/** One topic for each `export * as`, and for each large namespace. */
export function moduleTopics(symbols: ApiSymbol[], mainEntry: string): Topic[] {
  const byId = new Map(symbols.map((symbol) => [symbol.id, symbol]));
  const below = descendants(symbols);
  const isDirect = ({ namespace, entries }: ApiSymbol): boolean =>
    !namespace && entries.includes(mainEntry);
  const contentsOf = (space: ApiSymbol): ApiSymbol[] => [
    ...new Set([
      ...below(space),
      ...(space.contents ?? [])
        .flatMap((id) => byId.get(id) ?? [])
        .flatMap((own) => [own, ...below(own)]),
    ]),
  ];
  const direct = symbols.filter((symbol) => isDirect(symbol) && symbol.kind !== 'namespace').length;
  const modules = symbols.filter((space) => {
    if (space.kind !== 'namespace' || space.aliasOf) return false;
    const contents = contentsOf(space);
    if (!space.module) return contents.filter((symbol) => !isType(symbol)).length >= large;
    // One that repeats the main entry point is another way to import that.
    const repeats = contents.filter(isDirect).length;
    return contents.length > 0 && !(repeats * 2 > contents.length && repeats >= direct);
  });
  return modules.map((space) => {
    const inner = new Set(
      modules
        .filter((other) => other !== space && contentsOf(space).includes(other))
        .flatMap(contentsOf),
    );
    const contents = contentsOf(space).filter((symbol) => !inner.has(symbol));
    const aliases = symbols.filter(({ aliasOf }) => aliasOf === space.id);
    return {
      title: space.name,
      subject: space,
      sections: sectioned(
        [space, ...aliases].map((symbol) => ({ symbol })),
        byName(contents).map((symbol) => ({ symbol })),
      ),
    };
  });
}

/** One topic for each value with many methods, with the names that hang on it. */
export function classTopics(symbols: ApiSymbol[]): Topic[] {
  const below = descendants(symbols);
  // A class may be exported under several names.
  const places = groupBy(symbols, ({ place }) => [`${place.file}:${place.line}`]);
  const isAlias = (symbol: ApiSymbol): boolean => {
    const twins = (places.get(`${symbol.place.file}:${symbol.place.line}`) ?? []).filter(
      ({ members }) =>
        String(members.map(({ name }) => name)) === String(symbol.members.map(({ name }) => name)),
    );
    return twins[0] !== symbol;
  };
  return symbols.flatMap((symbol) => {
    const members = symbol.members.filter(
      (member) => !member.protected && member.kind !== 'constructor',
    );
    if (isType(symbol) || members.filter(({ kind }) => kind === 'method').length < large) return [];
    if (isAlias(symbol)) return [];
    const targets = [
      ...members.map((member) => ({ symbol, member })),
      ...byName(below(symbol)).map((own) => ({ symbol: own })),
    ];
    return [{ title: symbol.name, subject: symbol, sections: sectioned([{ symbol }], targets) }];
  });
}

const byName = (symbols: ApiSymbol[]): ApiSymbol[] =>
  symbols.toSorted((a, b) => compareNames(a.name, b.name));

const memberTitles = ['Static methods', 'Methods', 'Properties'];

function sectionTitles({ symbol, member }: { symbol: ApiSymbol; member?: Member }): string[] {
  const { categories = [] } = member ?? symbol;
  if (categories.length > 0) return categories;
  if (!member) return [isType(symbol) ? kindTitles.type : ''];
  return [member.kind !== 'method' ? 'Properties' : member.static ? 'Static methods' : 'Methods'];
}

/** Tagged sections come first, and types last. What has no tag stands under no heading, if it is all. */
function sectioned(
  opening: ApiTarget[],
  targets: { symbol: ApiSymbol; member?: Member }[],
): Topic['sections'] {
  const sections = groupBy(targets, sectionTitles);
  const last = ['', ...memberTitles, kindTitles.type];
  const isTagged = [...sections.keys()].some((title) => !last.includes(title));
  const untitled = isTagged ? [] : (sections.get('') ?? []);
  const titled = [...sections]
    .filter(([title]) => title !== '' || isTagged)
    .sort(([a], [b]) => last.indexOf(a) - last.indexOf(b) || compareNames(a, b))
    .map(([title, own]): Topic['sections'][number] => [title || 'Other', own]);
  return [['', [...opening, ...untitled]], ...titled];
}

// What the topics of a module and of a class have in common.
import { groupBy } from '../../group-by.js';
import type { ApiSymbol, Member } from '../../model.js';
import type { ApiTarget } from '../api-names.js';
import { compareNames } from '../slugs.js';
import { isType } from './layout.js';
import { kindTitles, type Topic } from './topics.js';

/** Gives those of `symbols` that hang on a holder, at any depth. */
export function descendants(symbols: ApiSymbol[]): (holder: ApiSymbol) => ApiSymbol[] {
  const children = groupBy(symbols, ({ namespace }) => (namespace ? [namespace] : []));
  const below = ({ id }: ApiSymbol): ApiSymbol[] =>
    (children.get(id) ?? []).flatMap((child) => [child, ...below(child)]);
  return below;
}

export const byName = (symbols: ApiSymbol[]): { symbol: ApiSymbol }[] =>
  symbols.toSorted((a, b) => compareNames(a.name, b.name)).map((symbol) => ({ symbol }));

const memberTitles = ['Static methods', 'Methods', 'Properties'];

function sectionTitles({ symbol, member }: { symbol: ApiSymbol; member?: Member }): string[] {
  const { categories = [] } = member ?? symbol;
  if (categories.length > 0) return categories;
  if (!member) return [isType(symbol) ? kindTitles.type : ''];
  return [member.kind !== 'method' ? 'Properties' : member.static ? 'Static methods' : 'Methods'];
}

/** Tagged sections come first, and types last. What has no tag stands under no heading, if it is all. */
export function sectioned(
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

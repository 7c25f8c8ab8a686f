import { symbolAddress } from '../addresses.js';
import type { Library } from '../extract/library.js';
import type { Address, ApiSymbol, InheritedMember, Member } from '../model.js';

/** An export, or one member of it. */
export interface ApiTarget {
  symbol: ApiSymbol;
  member?: Member | InheritedMember;
}

/** What each name may stand for, the likeliest first: that of the earliest entry point. */
export type ApiNames = Map<string, ApiTarget[]>;

export function indexNames(library: Library): ApiNames {
  const names: ApiNames = new Map();
  const add = (name: string, target: ApiTarget): void => {
    if (!names.get(name)?.push(target)) names.set(name, [target]);
  };
  const ranks = new Map(library.entries.map(({ specifier }, index) => [specifier, index]));
  const rank = (symbol: ApiSymbol): number =>
    Math.min(...symbol.entries.map((specifier) => ranks.get(specifier) ?? 0), ranks.size);
  const symbols = library.symbols.toSorted((a, b) => rank(a) - rank(b));
  for (const symbol of symbols) add(symbol.name, { symbol });
  for (const symbol of symbols) {
    const members = [
      ...symbol.members,
      ...(symbol.inherited ?? []).flatMap((from) => from.members),
    ];
    for (const member of members.toSorted((a, b) => +b.static - +a.static)) {
      for (const joint of member.static ? ['.'] : ['.', '#', '.prototype.']) {
        add(symbol.name + joint + member.name, { symbol, member });
      }
    }
  }
  // What a namespace holds can also be reached through the namespace's second names.
  const byId = new Map(symbols.map((symbol) => [symbol.id, symbol]));
  for (const alias of symbols) {
    const first = byId.get(alias.aliasOf ?? '');
    for (const [name, targets] of first ? [...names] : []) {
      const other = alias.name + name.slice(first?.name.length);
      if (name.startsWith(`${first?.name}.`) && !names.has(other)) names.set(other, targets);
    }
  }
  return names;
}

export const targetName = ({ symbol, member }: ApiTarget): string =>
  member ? `${symbol.name}.${member.name}` : symbol.name;

export const targetAddress = (symbol: string, memberAnchor?: string): Address =>
  symbolAddress(symbol) + (memberAnchor ? `#${memberAnchor}` : '');

/** The name in a code span such as `chunk`, `chunk(list, 2)`, `new Stack()` or `Stack<T>`. */
export const nameIn = (code: string): string | undefined =>
  /^(?:new )?([^\s(<]+)(?:<.*>)?(?:\(.*\))?$/.exec(code)?.[1];

export const mentionedIn = (code: string, names: ApiNames): ApiTarget | undefined =>
  names.get(nameIn(code) ?? '')?.[0];

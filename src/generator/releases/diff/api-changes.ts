// Puts what the checker found into the words of the two site models.
import { symbolAddress } from '../../addresses.js';
import type { ApiSymbol, Change, Member, Site } from '../../model.js';
import type { Comparison, Difference } from '../types/difference.js';

export function apiChanges(
  old: Site,
  current: Site,
  { counterparts, differences }: Comparison,
): Change[] {
  const [oldSymbols, newSymbols] = [old, current].map(
    ({ symbols }) => new Map(symbols.map((symbol) => [symbol.id, symbol])),
  );
  const find = (before = '', after = '') =>
    [oldSymbols?.get(before), newSymbols?.get(after)] as const;

  const changed = differences.flatMap((difference): Change[] => {
    const { kind, member, breaking, note, unsure } = difference;
    const [was, is] = find(difference.before, difference.after);
    const [before, after] = [signatureOf(was, member), signatureOf(is, member)];
    if (unsure && kind === 'signature' && before === after) return [];
    const subject = subjectOf(is ? current : old, (is ?? was) as ApiSymbol, member, !!is);
    // The same text twice would only make the reader search for the difference.
    return [{ kind, ...subject, breaking, ...(before !== after && { before, after }), note }];
  });

  const deprecated = counterparts.flatMap(([before, after]): Change[] => {
    const [was, is] = find(before, after);
    if (!was || !is) return [];
    const parts = is.obsolete ? [undefined] : is.members;
    return parts.flatMap((member): Change[] => {
      const [earlier, { obsolete }] = [member ? memberOf(was, member) : was, member ?? is];
      if (!obsolete || !earlier || earlier.obsolete) return [];
      return [
        {
          kind: 'deprecated',
          ...subjectOf(current, is, member, true),
          breaking: false,
          note: obsolete.note || undefined,
        },
      ];
    });
  });
  return [...changed, ...deprecated];
}

export type Subject = Pick<Change, 'symbol' | 'entry' | 'address'>;

type MemberKey = Difference['member'];

const memberOf = (symbol: ApiSymbol, key: MemberKey): Member | undefined =>
  symbol.members.find((member) => member.name === key?.name && member.static === key.static);

function signatureOf(symbol: ApiSymbol | undefined, member: MemberKey): string | undefined {
  const declarations = symbol && (member ? memberOf(symbol, member) : symbol)?.declarations;
  return (
    declarations?.flatMap(({ signatures }) => signatures.map(({ text }) => text)).join('\n') ||
    undefined
  );
}

/** How a change names an export or its member, and where `site` documents it if that is the newer. */
export function subjectOf(
  site: Site,
  symbol: ApiSymbol,
  member: MemberKey,
  isNewer: boolean,
): Subject {
  const anchor = member && memberOf(symbol, member)?.anchor;
  const isMain = symbol.entries.includes(site.entries[0]?.specifier ?? '');
  return {
    symbol: member
      ? `${symbol.name}${member.name.startsWith('[') ? '' : '.'}${member.name}`
      : symbol.name,
    entry: isMain ? undefined : symbol.entries[0],
    address: isNewer ? symbolAddress(symbol.id) + (anchor ? `#${anchor}` : '') : undefined,
  };
}

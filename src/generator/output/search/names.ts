import { groupAddress, symbolAddress } from '../../addresses.js';
import type { Address } from '../../model.js';
import { textOf } from '../html/markup.js';
import type { PageContext } from '../html/pages/context.js';
import { obsoleteLabel, subPathOf } from '../html/pages/entry.js';
import { groupSummary } from '../html/pages/group.js';

/** Something that the search box finds by name or summary. */
export interface NamedPlace {
  name: string;
  /** Plain text. */
  summary: string;
  address: Address;
  /** A kind of symbol or member, `group` or `manual`. */
  kind: string;
  args?: string[];
  /** The import specifier, where it is not the main one. */
  from?: string;
  obsolete?: string;
}

/** What `names.json` holds. Pagefind stems and truncates words, so names have their own index. */
export function namedPlaces(context: PageContext): NamedPlace[] {
  const { site, prose } = context;
  const symbols = site.symbols.map((symbol) => ({
    name: symbol.name,
    summary: prose.text(symbol.summary),
    address: symbolAddress(symbol.id),
    kind: symbol.kind,
    args: symbol.args,
    from: subPathOf(symbol, context),
    obsolete: symbol.obsolete && obsoleteLabel(symbol.obsolete),
  }));
  const members = site.symbols.flatMap((symbol) =>
    symbol.members
      .filter((member) => member.kind !== 'constructor' && !member.from)
      .map((member) => ({
        name: `${symbol.name}.${member.name}`,
        summary: prose.text(member.summary),
        address: `${symbolAddress(symbol.id)}#${member.anchor}`,
        kind: member.kind.replace('-', ' '),
        from: subPathOf(symbol, context),
        obsolete: member.obsolete && obsoleteLabel(member.obsolete),
      })),
  );
  const groups = site.groups.map((group) => ({
    name: group.title,
    summary: textOf(groupSummary(group, context)),
    address: groupAddress(group.slug),
    kind: 'group',
  }));
  const pages = site.manual.pages.map(({ title, summary, address }) => ({
    name: title,
    summary,
    address,
    kind: 'manual',
  }));
  return [...symbols, ...members, ...groups, ...pages];
}

import { symbolAddress } from '../../../addresses.js';
import { groupBy } from '../../../group-by.js';
import type { Address, GroupEntry, Obsolete, SymbolPage } from '../../../model.js';
import { packageNameOf } from '../../../project/paths.js';
import { blocksHtml } from './blocks.js';
import type { PageContext } from './context.js';
import type { EntryView } from './page.js';
import type { ObsoleteView, Row } from './parts.js';

export const obsoleteLabel = ({ since }: Obsolete): string =>
  since ? `Obsolete since ${since}` : 'Obsolete';

export function obsoleteView(
  obsolete: Obsolete | undefined,
  { prose, symbols }: PageContext,
): ObsoleteView | undefined {
  if (!obsolete) return undefined;
  const note = prose.inline(obsolete.note);
  const symbol = symbols.get(obsolete.replacement ?? '');
  const link = symbol && { text: symbol.name, address: symbolAddress(symbol.id) };
  const noteLinksIt = link && note.includes(`href="${link.address}"`);
  return { label: obsoleteLabel(obsolete), note, replacement: noteLinksIt ? undefined : link };
}

export const entryAddress = ({ symbol, member }: GroupEntry): Address =>
  symbolAddress(symbol) + (member ? `#${member}` : '');

export function entryView(entry: GroupEntry, context: PageContext): EntryView {
  const symbol = context.symbols.get(entry.symbol);
  const member = symbol?.members.find(({ anchor }) => anchor === entry.member);
  const subject = member ?? symbol;
  const args = entry.args ?? (member ? undefined : symbol?.args);
  const from = symbol && !member ? subPathOf(symbol, context) : undefined;
  return {
    anchor: entry.anchor,
    name: entry.name,
    args: args && `(${args.join(', ')})`,
    kind: args && subject?.kind !== 'class' ? undefined : subject?.kind.replace('-', ' '),
    stage: subject?.stage,
    from: from && from !== packageNameOf(from) ? from : undefined,
    address: entryAddress(entry),
    summary: context.prose.inline(subject?.summary ?? ''),
    obsolete: obsoleteView(member?.obsolete ?? symbol?.obsolete, context),
    manual: entry.manual,
    blocks: blocksHtml(entry.blocks, context),
  };
}

/** Where to import a symbol from, if not from the main entry point. */
export const subPathOf = (
  { entries: [first] }: SymbolPage,
  { mainEntry }: Pick<PageContext, 'mainEntry'>,
): string | undefined => (first === mainEntry ? undefined : first);

export function symbolRow(symbol: SymbolPage, { prose }: PageContext): Row {
  return {
    link: { text: symbol.name, address: symbolAddress(symbol.id) },
    summary: prose.inline(symbol.summary),
    warning: symbol.obsolete ? 'obsolete' : symbol.stage,
  };
}

/** What most of the names start with, up to a dot: the module or class that holds them. */
export function commonHolder(names: string[]): string {
  const holders = groupBy(names, (name) => [name.slice(0, name.indexOf('.') + 1)]);
  const [holder = ''] = [...holders].find(([, held]) => held.length > names.length / 2) ?? [];
  return holder;
}

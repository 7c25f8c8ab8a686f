import { groupAddress, symbolAddress } from '../../addresses.js';
import type { Address, Declaration, Markdown, Member, Site, SymbolPage } from '../../model.js';
import type { Searchable } from '../../ranking/index.js';
import { textOf } from '../html/markup.js';
import { mainEntryOf, type PageContext } from '../html/pages/context.js';
import { obsoleteLabel, subPathOf } from '../html/pages/entry.js';
import { groupSummary } from '../html/pages/group.js';

/** Something that the search box finds by name or summary. */
export interface NamedPlace extends Searchable {
  address: Address;
  kind: string;
  args?: string[];
}

/** Every reader who searches loads these texts, so they are cut short. */
const MOST_CHARACTERS = { details: 300, option: 120 };

const cut = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/\s+\S*$/, '')}…` : text;

const unlessEmpty = <Item>(list: Item[]): Item[] | undefined =>
  list.length > 0 ? list : undefined;

function detailsOf(
  summary: string,
  declarations: Declaration[],
  plain: (markdown: Markdown) => string,
): Pick<Searchable, 'details' | 'options'> {
  const { description = '', returns = '' } = declarations.find((one) => one.description) ?? {};
  const details = `${plain(description).replace(summary, '')} ${plain(returns)}`.trim();
  const options = new Map(
    declarations
      .flatMap(({ parameters }) => parameters)
      .filter(({ name }) => /\w\.\w/.test(name))
      .map(({ name, description }) => [
        name.slice(name.lastIndexOf('.') + 1),
        cut(plain(description), MOST_CHARACTERS.option),
      ]),
  );
  return {
    details: cut(details, MOST_CHARACTERS.details) || undefined,
    options: unlessEmpty([...options]),
  };
}

/** Each symbol's members, less those that an earlier symbol has from the same unexported type. */
export function membersOnce(site: Site): Map<SymbolPage, Member[]> {
  const seen = new Set<string>();
  function isNew({ from, name }: Member): boolean {
    const key = `${from?.text.replace(/<.*/s, '')}.${name}`;
    return !from || (!seen.has(key) && Boolean(seen.add(key)));
  }
  return new Map(site.symbols.map((symbol) => [symbol, symbol.members.filter(isNew)]));
}

/** The exports, and then their members. */
export function apiPlaces(site: Site, plain: (markdown: Markdown) => string): NamedPlace[] {
  const entries = { mainEntry: mainEntryOf(site) };
  const owned = [...membersOnce(site)];

  function describe(subject: SymbolPage | Member, symbol: SymbolPage) {
    const summary = plain(subject.summary);
    return {
      summary,
      kind: subject.kind.replace('-', ' '),
      from: subPathOf(symbol, entries),
      obsolete: subject.obsolete && obsoleteLabel(subject.obsolete),
      ...detailsOf(summary, subject.declarations, plain),
    };
  }

  const symbols = owned.map(([symbol, own]) => ({
    name: symbol.name,
    address: symbolAddress(symbol.id),
    args: symbol.args,
    ...describe(symbol, symbol),
    inherited: unlessEmpty(
      [
        ...symbol.members.filter((member) => !own.includes(member)),
        ...(symbol.inherited ?? []).flatMap(({ members }) => members),
      ].map(({ name, anchor }): [string, string?] => (name === anchor ? [name] : [name, anchor])),
    ),
  }));
  const members = owned.flatMap(([symbol, own]) =>
    own.map((member) => ({
      name: `${symbol.name}.${member.name}`,
      address: `${symbolAddress(symbol.id)}#${member.anchor}`,
      ...describe(member, symbol),
    })),
  );
  return [...symbols, ...members];
}

/** What `names.json` holds. Pagefind stems and truncates words, so names have their own index. */
export function namedPlaces(context: PageContext): NamedPlace[] {
  const { site, prose } = context;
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
  return [...apiPlaces(site, prose.text), ...groups, ...pages];
}

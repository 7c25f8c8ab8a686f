// What is shown of an export, and in which order, whatever the format.
import { groupBy } from '../../../../group-by.js';
import type {
  ApiSymbol,
  Declaration,
  InheritedMember,
  Markdown,
  Member,
  Parameter,
  SymbolKind,
} from '../../../../model.js';

/** `defaultValue` is titled "Default value". */
export function tagTitle(name: string): string {
  const words = name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const saysMore = ({ name, description, obsolete }: Parameter): boolean =>
  Boolean(description || obsolete || /\w\.\w/.test(name));

/** The lists that would not merely repeat the signature. */
export function shownParameters({
  typeParameters,
  parameters,
}: Declaration): { title: string; parameters: Parameter[] }[] {
  return [
    { title: 'Type parameters', parameters: typeParameters.some(saysMore) ? typeParameters : [] },
    parameters.some(saysMore)
      ? { title: 'Parameters', parameters }
      : { title: 'Defaults', parameters: parameters.filter((one) => one.default) },
  ].filter((list) => list.parameters.length > 0);
}

const memberTitles = {
  constructor: 'Constructors',
  'enum-member': 'Values',
  property: 'Properties',
  accessor: 'Properties',
  method: 'Methods',
};
const memberOrder = [
  ...['Constructors', 'Values', 'Properties', 'Methods', 'Events'],
  ...['Static properties', 'Static methods'],
];

function sectionOf({ categories, event, kind, static: isStatic }: Member): string {
  const title = event ? 'Events' : memberTitles[kind];
  return categories?.[0] ?? (isStatic && !event ? `Static ${title.toLowerCase()}` : title);
}

/** Members by kind, and then those that the author has put in categories. */
export function memberSections(members: Member[]): [title: string, members: Member[]][] {
  const rank = (title: string): number => memberOrder.indexOf(title) + 1 || memberOrder.length + 1;
  return [...groupBy(members, (member) => [sectionOf(member)])].sort(
    ([a], [b]) => rank(a) - rank(b),
  );
}

/** Words to stand beside a member's name. */
export function memberMarks(member: Member | InheritedMember): string[] {
  return [
    member.static && 'static',
    member.protected && 'protected',
    'stage' in member && member.stage,
  ].filter((mark) => typeof mark === 'string');
}

/** What the member that it comes from says of an inherited one. */
export function inheritedTexts(
  { home, summary }: InheritedMember,
  symbols: ReadonlyMap<string, ApiSymbol>,
): Markdown[] {
  const member = symbols
    .get(home?.symbol ?? '')
    ?.members.find((one) => one.anchor === home?.anchor);
  const texts = member?.declarations.map(({ description }) => description) ?? [summary];
  return [...new Set(texts)].filter(Boolean);
}

export const kindTitles: [SymbolKind, string][] = [
  ['function', 'Functions'],
  ['class', 'Classes'],
  ['variable', 'Variables'],
  ['enum', 'Enums'],
  ['namespace', 'Namespaces'],
  ['interface', 'Interfaces'],
  ['type', 'Types'],
];

/** A namespace's exports by category, in the author's order, and then the others by kind. */
export function exportSections<Held extends ApiSymbol>(held: Held[]): [string, Held[]][] {
  const others = held.filter(({ categories }) => categories.length === 0);
  const byKind = groupBy(others, ({ kind }) => [kind]);
  return [
    ...groupBy(held, ({ categories }) => categories),
    ...kindTitles.flatMap(([kind, title]): [string, Held[]][] => {
      const found = byKind.get(kind);
      return found ? [[title, found]] : [];
    }),
  ];
}

/** The symbols with these ids. */
export const lookUp = <Found>(symbols: ReadonlyMap<string, Found>, ids: string[] = []): Found[] =>
  ids.flatMap((id) => symbols.get(id) ?? []);

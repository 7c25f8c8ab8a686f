// What is shown of an export, and in which order, whatever the format.
import { groupBy } from '../../../../group-by.js';
import type {
  ApiSymbol,
  Block,
  Declaration,
  InheritedMember,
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
  ...['Constructors', 'Values', 'Properties', 'Components', 'Methods', 'Events'],
  ...['Static properties', 'Static methods'],
];

/** As `Menu.Item` is. */
const isComponent = ({ name, declarations }: Member): boolean =>
  /^[A-Z]/.test(name) && declarations[0]?.parameters[0]?.name === 'props';

function sectionOf(member: Member): string {
  const { categories, event, kind, declarations, static: isStatic } = member;
  if (isComponent(member)) return categories?.[0] ?? 'Components';
  const title = event ? 'Events' : memberTitles[declarations[0]?.calls ? 'method' : kind];
  return categories?.[0] ?? (isStatic && !event ? `Static ${title.toLowerCase()}` : title);
}

/** Members by kind, and then those that the author has put in categories. Obsolete ones go last. */
export function memberSections(members: Member[]): [title: string, members: Member[]][] {
  const rank = (title: string): number => memberOrder.indexOf(title) + 1 || memberOrder.length + 1;
  const isObsolete = ({ obsolete }: Member): number => Number(obsolete !== undefined);
  return [...groupBy(members, (member) => [sectionOf(member)])]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([title, held]) => [title, held.toSorted((a, b) => isObsolete(a) - isObsolete(b))]);
}

/** Words to stand beside a member's name. */
export function memberMarks(member: Member | InheritedMember): string[] {
  return [
    member.static && 'static',
    member.protected && 'protected',
    'stage' in member && member.stage,
  ].filter((mark) => typeof mark === 'string');
}

/** What the member that it comes from says of an inherited one, and its examples. */
export function inheritedParts(
  { home, summary }: InheritedMember,
  symbols: ReadonlyMap<string, ApiSymbol>,
): { blocks: Block[]; calls?: string[] } {
  const member = symbols
    .get(home?.symbol ?? '')
    ?.members.find((one) => one.anchor === home?.anchor);
  const { declarations = [{ description: summary, examples: [], calls: undefined }] } =
    member ?? {};
  const blocks = declarations.flatMap(({ description, examples }): Block[] => [
    ...(description ? [{ kind: 'prose', markdown: description } as const] : []),
    ...examples,
  ]);
  const distinct = new Map(blocks.map((block) => [JSON.stringify(block), block]));
  return { blocks: [...distinct.values()], calls: declarations[0]?.calls };
}

/** A larger type is left to its own page. */
const MAX_RETURNED = 20;

/** The members of a type that is there to be returned, as `ParseResult` and `UseMouseReturn` are. */
export function returnedMembers(
  { signatures }: Declaration,
  symbols: ReadonlyMap<string, ApiSymbol>,
): Member[] {
  const ids = signatures.map(({ text, links }) => {
    const isReturned = (start: number): boolean =>
      /\):\s+(?:Promise<\s*)?$/.test(text.slice(0, start));
    return links.findLast(({ start, anchor }) => !anchor && isReturned(start))?.symbol;
  });
  const type = new Set(ids).size === 1 ? symbols.get(ids[0] ?? '') : undefined;
  if (!type || type.kind === 'class' || !/\w(?:Return|Result)(?:Type|Value)?$/.test(type.name))
    return [];
  return type.members.length <= MAX_RETURNED ? type.members : [];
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

export type Option = [name: string, summary: string];

/** The anchor is left out if it is the name. */
export type Inherited = [name: string, anchor?: string];

/** Whatever can be searched for: an export, a member (`Stack.push`), a group or a page. */
export interface Searchable {
  name: string;
  /** Plain text. */
  summary: string;
  /** A kind of symbol or member, `group` or `manual`. */
  kind?: string;
  /** The import specifier, where it is not the main one. */
  from?: string;
  obsolete?: string;
  /** The start of what its documentation says after the summary, as plain text. */
  details?: string;
  /** The fields of its parameters. */
  options?: Option[];
  /** The members that another type describes. */
  inherited?: Inherited[];
}

const isPage = ({ kind }: Searchable): boolean => kind === 'group' || kind === 'manual';

/** `Stack.push` has the owner `Stack` and the own name `push`. */
export function splitName(item: Searchable): { owner: string; own: string } {
  const dot = isPage(item) ? -1 : item.name.search(/\.[^.\]]+$|\.\[/);
  return { owner: item.name.slice(0, Math.max(0, dot)), own: item.name.slice(dot + 1) };
}

const LESSER_KINDS = new Set(['type', 'interface', 'namespace', 'constructor', 'group', 'manual']);

/** How likely a reader is to want each item, whatever the query, from 0 to 1. */
export function prominences(items: readonly Searchable[]): number[] {
  const kinds = new Map(items.map(({ name, kind }) => [name, kind]));
  const sizes = Map.groupBy(items, (item) => splitName(item).owner);
  return items.map((item) => {
    const { owner } = splitName(item);
    const isField = item.kind === 'property' && kinds.get(owner) !== 'class';
    const factors = [
      item.obsolete ? 0.6 : 1,
      item.from ? 0.75 : 1,
      LESSER_KINDS.has(item.kind ?? '') ? 0.75 : 1,
      isField ? 0.65 : 1,
      // By custom, such a name is not for everyday use.
      /(?:^|\.)[_$]./.test(item.name) ? 0.65 : 1,
      // An export comes before a member, and a member of a large type before one of a small.
      owner ? 0.9 - 0.3 / Math.sqrt(sizes.get(owner)?.length ?? 1) : 1,
    ];
    return factors.reduce((product, factor) => product * factor);
  });
}

// A claimed value as it is written. It may stand for many real values, as `0.33` and `[1, ...]` do.

/** Offsets into a text. `end` is past the last character. */
export interface Span {
  start: number;
  end: number;
}

export type PatternForm =
  /** A keyword such as `NaN`, or a big integer. JSON could not hold their values. */
  | { kind: 'literal'; text: string }
  | { kind: 'number'; digits: string }
  /** Backticks may also set off a value as code, which is then `inner`. */
  | { kind: 'string'; value: string; raw: string; inner?: Pattern }
  | ({ kind: 'date' } & WrittenDate)
  | ({ kind: 'list'; brackets: '[]' | '{}' | ''; items: Pattern[] } & Label)
  | ({ kind: 'record'; entries: Entry[]; shortened: boolean } & Label)
  /** Something left out: `...`, or `... 3 more items`. */
  | { kind: 'gap'; count?: number }
  /** What only a console writes: `[Function: f]`, `[Object]`, `Symbol(a)`. */
  | { kind: 'mark'; text: string }
  /** Left to the example's own scope. A call is `plain` if its arguments are whole values. */
  | { kind: 'code'; form: 'name' | 'call' | 'new'; source: string; name: string; plain: boolean }
  | { kind: 'known'; value: unknown };

export type Pattern = PatternForm & Span;
export type PatternOf<Kind extends PatternForm['kind']> = Extract<Pattern, { kind: Kind }>;

/** What stands before a bracket, as in `Set(2) {`. */
export interface Label {
  name?: string;
  size?: number;
}

export interface Entry extends Span {
  key: Pattern;
  value: Pattern;
}

export interface WrittenDate {
  /** From the year down to the last unit that was written. */
  units: number[];
  /** Minutes east of Greenwich. Without it, the time is local. */
  offset?: number;
  /** From 0 for Sunday. */
  weekday?: number;
}

/** The pattern that a real value is. */
export function known(value: unknown): Pattern {
  return { kind: 'known', value, start: 0, end: 0 };
}

/** The pattern and all that it holds. */
export function partsOf(pattern: Pattern): Pattern[] {
  if (pattern.kind === 'list') return [pattern, ...pattern.items.flatMap(partsOf)];
  if (pattern.kind !== 'record') return [pattern];
  return [pattern, ...pattern.entries.flatMap(({ value }) => partsOf(value))];
}

/** Whether it holds a name or a call, and so may be words or a type. */
export function isVague(pattern: Pattern): boolean {
  return partsOf(pattern).some((part) => part.kind === 'code' && part.form !== 'new');
}

export function isCollection(
  pattern: Pattern | undefined,
): pattern is PatternOf<'list' | 'record'> {
  return pattern?.kind === 'list' || pattern?.kind === 'record';
}

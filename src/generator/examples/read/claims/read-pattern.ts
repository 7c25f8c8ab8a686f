// Reads a claimed value, written as JavaScript or as a console prints it.
import {
  type Entry,
  isVague,
  type Label,
  type Pattern,
  type PatternForm,
  partsOf,
} from './pattern.js';
import { cook, readDate, TOKEN } from './tokens.js';

const MAX_DEPTH = 100;

class NotAValue extends Error {}

/** The value that starts at `from`, if one does. Several, as in `1, 2 then 3`, are a list. */
export function readPattern(text: string, from = 0): Pattern | undefined {
  const reader = new Reader(text, from);
  const items: Pattern[] = [];
  try {
    do {
      const item = reader.value(0);
      // After a comma, a word is where a sentence begins, and so is a number before a word.
      if (items.length > 0 && (isVague(item) || /^ +(?!then )\p{L}/u.test(text.slice(item.end))))
        break;
      items.push(item);
    } while (reader.take(/[ \t]*,(?: then\b)?| then\b/y));
  } catch (error) {
    if (!(error instanceof NotAValue)) throw error;
  }
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last || first === last) return first;
  return { kind: 'list', brackets: '', items, start: first.start, end: last.end };
}

class Reader {
  #at: number;
  readonly #text: string;

  constructor(text: string, from: number) {
    this.#text = text;
    this.#at = from;
  }

  take(token: RegExp): RegExpExecArray | undefined {
    token.lastIndex = this.#at;
    const match = token.exec(this.#text) ?? undefined;
    if (match) this.#at = token.lastIndex;
    return match;
  }

  value(depth: number): Pattern {
    if (depth > MAX_DEPTH) throw new NotAValue();
    this.#skipSpace();
    const start = this.#at;
    return { ...(this.#scalar() ?? this.#compound(depth)), start, end: this.#at };
  }

  #scalar(): PatternForm | undefined {
    const date = readDate(this.#text.slice(this.#at, this.#at + 100));
    if (date) {
      this.#at += date.length;
      return { kind: 'date', ...date.date };
    }
    const gap = this.take(TOKEN.gap);
    if (gap) return { kind: 'gap', count: gap[1] ? Number(gap[1]) : undefined };
    const digits = this.take(TOKEN.number)?.[1]?.replaceAll('_', '');
    if (digits) return readNumber(digits);
    const keyword = this.take(TOKEN.keyword)?.[0];
    if (keyword) return { kind: 'literal', text: keyword };
    const text = this.take(TOKEN.mark)?.[0];
    return text ? { kind: 'mark', text } : this.#string();
  }

  /** The console breaks a long string into `'a\n' + 'b'`. */
  #string(): PatternForm | undefined {
    const start = this.#at;
    let raw = this.take(TOKEN.string)?.[0].slice(1, -1);
    if (raw === undefined) return undefined;
    while (this.take(/\s*\+\s*(?=['"`])/y)) raw += this.#expect(TOKEN.string)[0].slice(1, -1);
    const end = this.#at - 1;
    const inner =
      this.#text[start] === '`' ? readPattern(this.#text.slice(0, end), start + 1) : undefined;
    return { kind: 'string', value: cook(raw), raw, inner: inner?.end === end ? inner : undefined };
  }

  #compound(depth: number): PatternForm {
    const [, name, size] = this.take(TOKEN.label) ?? [];
    const label = { name, size: size ? Number(size) : undefined };
    if (this.take(/\[/y)) {
      const items = this.#series(/\]/y, () => this.#holes() ?? [this.value(depth + 1)]);
      return { kind: 'list', brackets: '[]', items, ...label };
    }
    return this.take(/\{/y) ? this.#braces(label, depth) : this.#code(depth);
  }

  /** Braces hold fields, the entries of a map, or the items of a set. */
  #braces(label: Label, depth: number): PatternForm {
    const all = this.#series<Entry | Pattern>(/\}/y, () => {
      const key = this.#key() ?? this.value(depth + 1);
      if (!this.take(/\s*(?::|=>)/y)) return [key];
      const value = this.value(depth + 1);
      return [{ key, value, start: key.start, end: value.end }];
    });
    const entries = all.filter((each) => 'key' in each);
    const items = all.filter((each) => 'kind' in each);
    if (items.every(({ kind }) => kind === 'gap')) {
      return { kind: 'record', entries, shortened: items.length > 0, ...label };
    }
    if (entries.length > 0) throw new NotAValue();
    return { kind: 'list', brackets: '{}', items, ...label };
  }

  #series<Item extends Entry | Pattern>(close: RegExp, read: () => Item[]): (Item | Pattern)[] {
    const items: (Item | Pattern)[] = [];
    for (let separated = true; ; separated = Boolean(this.take(/\s*,/y))) {
      const start = this.#at;
      this.#skipSpace();
      if (!separated) separated = Boolean(this.take(/,/y));
      const skipped = this.#text.slice(start, this.#at);
      const closed = this.take(close);
      const onlyComment = closed && items.length === 0 && skipped.trim() !== '';
      if (onlyComment || TOKEN.elision.test(skipped))
        items.push({ kind: 'gap', start, end: start });
      if (closed) return items;
      const besideGap = (items.at(-1) as Pattern)?.kind === 'gap' || this.take(/(?=\.{3}|…)/y);
      if (!separated && !besideGap) throw new NotAValue();
      if (!this.take(new RegExp(String.raw`\s*(?=${close.source})`, 'y'))) items.push(...read());
    }
  }

  #holes(): Pattern[] | undefined {
    const hole = this.take(TOKEN.holes);
    if (!hole) return undefined;
    const item = { kind: 'literal', text: 'undefined', start: hole.index, end: this.#at } as const;
    return Array.from({ length: Number(hole[1] ?? hole[2] ?? 1) }, () => item);
  }

  /** A key without quotes. Symbol keys are not compared, so any symbol will do for a computed one. */
  #key(): Pattern | undefined {
    const key = this.take(TOKEN.key);
    if (!key) return undefined;
    const span = { start: key.index, end: this.#at };
    if (key[1]) return { kind: 'string', value: key[1], raw: key[1], ...span };
    return { kind: 'mark', text: key[0], ...span };
  }

  #code(depth: number): PatternForm {
    const start = this.#at;
    const source = (): string => this.#text.slice(start, this.#at);
    const regExp = this.take(TOKEN.regExp);
    if (regExp) return { kind: 'code', form: 'new', source: source(), name: 'RegExp', plain: true };
    const constructs = this.take(/new +/y);
    const name = this.#expect(TOKEN.path)[0];
    const plain = this.take(/\(/y) ? this.#arguments(depth) : undefined;
    const form = constructs ? 'new' : plain === undefined ? 'name' : 'call';
    return { kind: 'code', form, source: source(), name, plain: plain ?? false };
  }

  /** Pass over the arguments of a call, and say whether they are whole values. */
  #arguments(depth: number): boolean {
    const start = this.#at;
    try {
      const parts = this.#series(/\)/y, () => [this.value(depth + 1)]).flatMap(partsOf);
      return parts.every((part) => (part.kind === 'code' ? part.plain : part.kind !== 'gap'));
    } catch (error) {
      if (!(error instanceof NotAValue)) throw error;
    }
    this.#at = start;
    for (let open = 1; open > 0; ) {
      const token = (this.take(TOKEN.string) ?? this.#expect(/./sy))[0];
      if (token === '(') open++;
      if (token === ')') open--;
    }
    return false;
  }

  #expect(token: RegExp): RegExpExecArray {
    this.#skipSpace();
    const match = this.take(token);
    if (!match) throw new NotAValue();
    return match;
  }

  #skipSpace(): void {
    while (this.take(TOKEN.space));
  }
}

function readNumber(digits: string): PatternForm {
  if (/^-?\d+n$/.test(digits)) return { kind: 'literal', text: digits };
  if (Number.isNaN(Number(digits.replace(/^-/, '')))) throw new NotAValue();
  return { kind: 'number', digits };
}

// Reads a claimed value, written as JavaScript or as a console prints it.
import { compareValues } from '../judge/compare.js';
import {
  anyFunction,
  decimal,
  omitted,
  printedAs,
  quoted,
  readDate,
  Spelling,
} from './spelling.js';

export interface ClaimedValue {
  value: unknown;
  /** Where the value ends in the text. */
  end: number;
  /** Several values with no brackets, as in `0, 1, 2`; `value` is their array. */
  bracketless: boolean;
  /** It names a variable, calls a function or leaves something out. */
  vague: boolean;
}

/** Gives the value of an expression, or throws. */
export type Evaluate = (source: string) => unknown;

const MAX_DEPTH = 100;
const KEYWORDS: Record<string, unknown> = {
  true: true,
  false: false,
  null: null,
  undefined,
  NaN: Number.NaN,
  Infinity: Number.POSITIVE_INFINITY,
  '-Infinity': Number.NEGATIVE_INFINITY,
};
const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
};
const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\$]|\\.|\$(?!\{))*`/y;
const NUMBER =
  /[+-]?(?:0[xob][\da-f_]+|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)n?(?![\w%]|[.:/-]\d)/iy;
const NAME = /[\p{L}_$][\p{L}\d_$]*/uy;
const CLASS_PREFIX =
  /(?:\[(?:Object: null prototype|Arguments)\]|([A-Z]\w*)(?:\(\d+\))?(?: \[[A-Z]\w*\](?= [{[]))?) *(?=[{[])/y;
const ELLIPSIS = /(?:\.\.\.|…)(?: ?\d+ more \w+)?/y;

class NotAValue extends Error {}

/** The value at the start of `text`, if it starts with one. */
export function readClaimedValue(text: string, evaluate: Evaluate): ClaimedValue | undefined {
  const reader = new ValueReader(text, evaluate);
  const values: unknown[] = [];
  let [end, vague] = [0, false];
  try {
    do {
      const value = reader.value(0);
      // After a comma, a word is where a sentence begins.
      if (values.length > 0 && reader.vague) break;
      values.push(value);
      [end, vague] = [reader.at, reader.vague];
    } while (reader.take(/[ \t]*,/y));
  } catch (error) {
    if (!(error instanceof NotAValue)) throw error;
  }
  if (values.length === 0) return undefined;
  const bracketless = values.length > 1;
  return { value: bracketless ? values : values[0], end, bracketless, vague };
}

class ValueReader {
  at = 0;
  vague = false;
  readonly #text: string;
  readonly #evaluate: Evaluate;

  constructor(text: string, evaluate: Evaluate) {
    this.#text = text;
    this.#evaluate = evaluate;
  }

  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.#text) ?? undefined;
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  value(depth: number): unknown {
    if (depth > MAX_DEPTH) throw new NotAValue();
    this.#skipSpace();
    const date = readDate(this.#text.slice(this.at, this.at + 100));
    if (date) {
      this.at += date.length;
      return date.value;
    }
    const inBackticks = this.#text[this.at] === '`';
    const string = this.#string();
    if (string !== undefined)
      return inBackticks ? this.#codeSpan(string) : quoted(cook(string), string);
    const number = this.take(NUMBER)?.[0];
    if (number) return readNumber(number.replaceAll('_', ''));
    const keyword = this.take(/(?:true|false|null|undefined|NaN|-?Infinity)\b/y)?.[0];
    if (keyword) return KEYWORDS[keyword];
    const mark = this.#printedMark();
    if (mark) return mark;
    const className = this.take(CLASS_PREFIX)?.[1];
    const open = this.take(/[[{]/y)?.[0];
    return open ? this.#collection(open, className, depth) : this.#expression();
  }

  /** The console breaks a long string into `'a\n' + 'b'`. */
  #string(): string | undefined {
    let raw = this.take(STRING)?.[0].slice(1, -1);
    while (raw !== undefined && this.take(/\s*\+\s*(?=['"`])/y)) {
      raw += this.#expect(STRING)[0].slice(1, -1);
    }
    return raw;
  }

  /** Backticks hold a template literal, or mark a value as code, as in Markdown. */
  #codeSpan(raw: string): unknown {
    const asString = quoted(cook(raw), raw);
    const asCode = readClaimedValue(raw, () => undefined);
    const isValue = asCode?.end === raw.length && !asCode.vague;
    return new Spelling((actual) => {
      const likeness = compareValues(asString, actual);
      if (likeness === 'same') return likeness;
      if (isValue) return compareValues(readClaimedValue(raw, this.#evaluate)?.value, actual);
      return typeof actual === 'string' ? likeness : 'unsure';
    });
  }

  #printedMark(): unknown {
    if (this.take(/\[(?:\w*Function|class)\b[^\]]*\]/y)) return anyFunction;
    if (this.take(/\[(?:Object|Array|Circular[^\]]*|Getter)\](?! *[{[])/y)) return omitted;
    if (this.take(/Invalid Date/y)) return new Date(Number.NaN);
    const symbol = this.take(/Symbol\([^()'"]*\)/y)?.[0];
    if (symbol) return printedAs(symbol);
    const buffer = this.take(/<Buffer((?: [\da-f]{2})*) ?>/y)?.[1];
    return buffer?.split(' ').slice(1).map(parseHex);
  }

  #collection(open: string, className: string | undefined, depth: number): unknown {
    const inner = (): unknown => this.value(depth + 1);
    if (open === '[') return this.#items(/\]/y, () => this.#holes() ?? [inner()], Array.from);
    if (className === 'Set') return this.#items(/\}/y, () => [inner()], newSet);
    if (className === 'Promise')
      return this.#items(
        /\}/y,
        () => [inner()],
        ([value]) => value,
      );
    if (className === 'Map') {
      const entry = (): Entry[] => [[inner(), this.#expect(/=>|:/y) && inner()]];
      return this.#items(/\}/y, entry, (entries) => new Map(entries));
    }
    const property = (): Entry[] => [[this.#key(), this.#expect(/:/y) && inner()]];
    return this.#items(/\}/y, property, Object.fromEntries);
  }

  #items<Item>(close: RegExp, read: () => Item[], build: (items: Item[]) => unknown): unknown {
    const items: Item[] = [];
    let abridged = false;
    for (this.#skipSpace(); !this.take(close); this.#skipSpace()) {
      if (this.take(ELLIPSIS)) abridged = true;
      else items.push(...read());
      this.#skipSpace();
      if (this.take(/,/y) || abridged) continue;
      this.#expect(close);
      break;
    }
    this.vague ||= abridged;
    return abridged ? omitted : build(items);
  }

  #holes(): undefined[] | undefined {
    const hole = this.take(/(?=,)|<(\d{1,4}) empty \w+>|empty(?: [×x] (\d{1,4}))?\b/y);
    return hole && Array.from({ length: Number(hole[1] ?? hole[2] ?? 1) });
  }

  #key(): unknown {
    const string = this.take(STRING)?.[0];
    if (string) return cook(string.slice(1, -1));
    // Symbol keys are not compared, so any symbol will do for a computed key.
    if (this.take(/\[[^\]]*\]|Symbol\([^)]*\)/y)) return Symbol();
    return (this.take(NAME) ?? this.#expect(/-?\d+(?:\.\d+)?/y))[0];
  }

  /** A regular expression, a name, a call or `new`: left to the example's own scope. */
  #expression(): unknown {
    const start = this.at;
    if (!this.take(/\/(?:[^/\\\n]|\\.)+\/[dgimsuvy]*(?!\w)/y)) {
      const constructs = this.take(/new +/y);
      this.vague ||= !constructs;
      do this.#expect(NAME);
      while (this.take(/\.(?=[\p{L}_$])/uy));
      if (this.take(/\(/y)) this.#skipArguments();
    }
    try {
      return this.#evaluate(this.#text.slice(start, this.at));
    } catch {
      this.vague = true;
      return omitted;
    }
  }

  #skipArguments(): void {
    for (let open = 1; open > 0; ) {
      const token = (this.take(STRING) ?? this.#expect(/./sy))[0];
      if (token === '(') open++;
      if (token === ')') open--;
    }
  }

  #expect(pattern: RegExp): RegExpExecArray {
    this.#skipSpace();
    const match = this.take(pattern);
    if (!match) throw new NotAValue();
    return match;
  }

  #skipSpace(): void {
    while (this.take(/\s+|\/\/.*|\/\*.*?\*\//y));
  }
}

type Entry = [unknown, unknown];

const newSet = (items: unknown[]): Set<unknown> => new Set(items);
const parseHex = (digits: string): number => Number.parseInt(digits, 16);

function readNumber(text: string): unknown {
  if (/^[+-]?\d+n$/.test(text)) return BigInt(text.slice(0, -1));
  const places = /\.(\d+)$/.exec(text)?.[1]?.length;
  const number = text.startsWith('-') ? -Number(text.slice(1)) : Number(text);
  if (Number.isNaN(number)) throw new NotAValue();
  return places ? decimal(number, places) : number;
}

function cook(raw: string): string {
  return raw.replace(
    /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{(10[\da-f]{4}|[\da-f]{1,5})\}|(.))/gi,
    (_, byte?: string, unit?: string, point?: string, character = '') => {
      const hex = byte ?? unit ?? point;
      return hex ? String.fromCodePoint(parseHex(hex)) : (ESCAPES[character] ?? character);
    },
  );
}

import { limits, pastLimit } from '../limits.js';
import { type Cursor, readStringEscape, take } from './escapes.js';
import { lineCounter, ReadFault } from './fault.js';
import { isFloat, isInteger, parseFloatToken, parseInteger } from './numbers.js';
import { type LispValue, lispSymbol } from './value.js';

/** Text that Emacs would refuse or misread, but which does not stop the reading. */
export interface Flaw {
  readonly kind:
    | 'conflict-marker'
    | 'unreadable-object'
    | 'malformed-object'
    | 'misplaced-properties'
    | 'character-name';
  readonly start: number;
  readonly end: number;
  /** The string whose text properties are misplaced. */
  readonly string?: string;
}

/** Whether it is an object that has a value here, and prints as it was read, though Emacs rejects what it holds. */
export const isInContents = ({ kind }: Flaw): boolean =>
  kind === 'malformed-object' || kind === 'misplaced-properties';

const CONFLICT_MARKER = /(?<=^|\n)(?:(?:<{7,}|>{7,}|\|{7,})(?: .*)?|={7,} *)(?=\r?\n|$)/y;
const COMMENT = /[^\n]*/y;
const TOKEN = /[^\0- \xa0"';()[\]#`,\\]*/y;
const STRING_RUN = /[^"\\]*/y;
const CHARACTER_NAME = /\\N\{(?!U\+)[^}"]{1,200}\}/y;

/** Reads the atoms of Lisp text: the space between values, strings, numbers and symbols. */
export class Scanner implements Cursor {
  text: string;
  offset = 0;
  readonly flaws: Flaw[] = [];
  /** One object for all uses of a symbol. */
  readonly #symbols = new Map<string, LispValue>([
    ['nil', null],
    ['t', true],
  ]);

  constructor(text: string) {
    this.text = text;
  }

  /** Moves past blanks and comments. Gives the next character's code, or -1 at the end. */
  skipSpace(): number {
    const { text } = this;
    while (this.offset < text.length) {
      const code = text.charCodeAt(this.offset);
      if (code <= 0x20 || code === 0xa0) this.offset++;
      else if (code === 0x3b) this.#skip(COMMENT);
      else if ((code < 0x3c || code > 0x3e) && code !== 0x7c) return code;
      else if (this.takeFlaw('conflict-marker', CONFLICT_MARKER) === undefined) return code;
    }
    return -1;
  }

  takeFlaw(kind: Flaw['kind'], pattern: RegExp): string | undefined {
    const start = this.offset;
    const match = take(this, pattern);
    if (match) this.addFlaw({ kind, start, end: this.offset });
    return match?.[0];
  }

  addFlaw(flaw: Flaw): void {
    if (this.flaws.push(flaw) > limits.faults) throw this.pastLimit('faults');
  }

  pastLimit(limit: keyof typeof limits): Error {
    return pastLimit(limit, `Line ${lineCounter(this.text)(this.offset)}`);
  }

  /** Moves past a pattern that always matches, and gives what it matched. */
  #skip(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    pattern.test(this.text);
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  readString(): string {
    const start = this.offset++;
    let string = this.#skip(STRING_RUN);
    while (this.text.charCodeAt(this.offset) !== 0x22) {
      if (this.offset + 1 >= this.text.length)
        throw new ReadFault('a string is never closed', start);
      const named =
        this.text[this.offset + 1] === 'N' && this.takeFlaw('character-name', CHARACTER_NAME);
      string += (named || readStringEscape(this)) + this.#skip(STRING_RUN);
    }
    this.offset++;
    return string;
  }

  /** Reads a symbol's name or a number's digits, with the backslashes taken out. */
  readName(): string {
    let name = this.#skip(TOKEN);
    while (this.text.charCodeAt(this.offset) === 0x5c) {
      if (++this.offset >= this.text.length)
        throw new ReadFault('the text ends in a backslash', this.offset);
      name += this.text.charAt(this.offset++) + this.#skip(TOKEN);
    }
    return name;
  }

  readAtom(): LispValue {
    const start = this.offset;
    const name = this.readName();
    const isEscaped = name.length !== this.offset - start;
    if (!isEscaped && name.charCodeAt(0) <= 0x39) {
      if (isInteger(name)) return parseInteger(this.checkDigits(name));
      if (isFloat(name)) return parseFloatToken(name);
    }
    return this.intern(name);
  }

  checkDigits(digits: string): string {
    if (digits.length > limits.integerDigits) throw this.pastLimit('integerDigits');
    return digits;
  }

  intern(name: string): LispValue {
    let symbol = this.#symbols.get(name);
    if (symbol === undefined) {
      symbol = lispSymbol(name);
      this.#symbols.set(name, symbol);
    }
    return symbol;
  }
}

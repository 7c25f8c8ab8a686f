import { limits } from '../limits.js';
import { readCharacter, take } from './escapes.js';
import { ReadFault } from './fault.js';
import { Labels } from './labels.js';
import { parseRadix } from './numbers.js';
import { byteOf } from './raw-bytes.js';
import { Scanner } from './scanner.js';
import { OPENERS, QUOTES } from './syntax.js';
import { hasType, isList, type LispValue } from './value.js';
import { isWellFormed, propertiesFit } from './well-formed.js';

const [OPEN, CLOSE, CLOSE_BRACKET, DOT] = [0x28, 0x29, 0x5d, 0x2e];

const LONE_DOT = /\.(?=[\0- \xa0"';([#?`,]|$)/y;
const QUOTE = /,@|#'|['`,]/y;
const OPENER = /#s\(|#?\[|#\^\^?\[/y;
const LABEL = /#(\d{1,15})([=#])/y;
const RADIX = /#(?:([xob])|(\d{1,2})r)/iy;
const RADIXES: Record<string, number> = { x: 16, o: 8, b: 2 };
const BOOL_VECTOR = /#&(\d+)(?=")/y;
/** `#<buffer notes>`, a label that nothing defines, or `#0`, Emacs's sign for a circle that it did not label. */
const UNREADABLE = /(?<!\n ?\()(?:#<.{0,1000}?>|#\d+#?)(?=[\s)\]]|$)/y;

/** Reads Lisp values from a text, one after another. It evaluates nothing. */
export class Reader extends Scanner {
  labels = new Labels();
  /** When set, receives for each undotted list the offsets between which its elements lie. */
  bounds: Map<LispValue, number[]> | undefined;
  #values = 0;
  /** The elements of every open list. Slicing them off gives arrays with no spare capacity. */
  readonly #stack: LispValue[] = [];
  #top = 0;

  read(): LispValue {
    this.#top = 0;
    this.labels.start();
    const value = this.#value(0);
    this.labels.finish(value);
    return value;
  }

  /** Counts values against the limit. */
  count(values: number): void {
    this.#values += values;
    if (this.#values > limits.values) throw this.pastLimit('values');
  }

  #value(depth: number): LispValue {
    const code = this.skipSpace();
    if (depth > limits.nesting) throw this.pastLimit('nesting');
    this.count(1);
    switch (code) {
      case 0x22:
        return this.readString();
      case OPEN:
        this.offset++;
        return this.#list(depth + 1);
      case 0x3f: // ?
        this.offset++;
        return readCharacter(this);
      case 0x23: // #
      case 0x27: // '
      case 0x2c: // ,
      case 0x5b: // [
      case 0x60: // `
        return this.#prefixed(depth + 1);
      case CLOSE:
      case CLOSE_BRACKET:
        throw new ReadFault(`"${this.text[this.offset]}" is out of place`, this.offset);
      case -1:
        throw new ReadFault('the text ends too early', this.offset);
      default:
        if (code === DOT && this.#takeDot())
          throw new ReadFault('a dot is out of place', this.offset);
        return this.readAtom();
    }
  }

  #takeDot(): boolean {
    LONE_DOT.lastIndex = this.offset;
    if (!LONE_DOT.test(this.text)) return false;
    this.offset++;
    return true;
  }

  #list(depth: number): LispValue {
    const base = this.#top;
    const bounds = this.bounds && [this.offset];
    for (let code = this.skipSpace(); code !== CLOSE; code = this.skipSpace()) {
      if (code === DOT && this.#takeDot()) return this.#dotted(this.#popFrom(base), depth);
      bounds?.push(this.offset);
      const item = this.#value(depth);
      this.#stack[this.#top++] = item;
      bounds?.push(this.offset);
    }
    bounds?.push(this.offset);
    this.offset++;
    if (this.#top === base) return null;
    const items = this.#popFrom(base);
    if (bounds) this.bounds?.set(items, bounds);
    return items;
  }

  #popFrom(base: number): LispValue[] {
    const items = this.#stack.slice(base, this.#top);
    this.#top = base;
    return items;
  }

  #dotted(items: LispValue[], depth: number): LispValue {
    // A tail with a label is not spliced in, because other values may share it.
    const isSpliced = this.skipSpace() === OPEN;
    const tail = this.#value(depth);
    const next = this.skipSpace();
    if (next === -1) throw new ReadFault('the text ends too early', this.offset);
    if (next !== CLOSE) throw new ReadFault('")" is missing after a dotted pair', this.offset);
    this.offset++;
    if (items.length === 0) return tail;
    if (tail === null) return items;
    if (isSpliced && isList(tail) && tail.length > 0) return items.concat(tail);
    if (isSpliced && hasType(tail, 'dotted')) return { ...tail, items: items.concat(tail.items) };
    return { type: 'dotted', items, tail };
  }

  #itemsUpTo(closer: number, depth: number): LispValue[] {
    const items: LispValue[] = [];
    while (this.skipSpace() !== closer) items.push(this.#value(depth));
    this.offset++;
    return items;
  }

  #prefixed(depth: number): LispValue {
    const start = this.offset;
    const [, label, sign] = take(this, LABEL) ?? [];
    if (sign === '=') return this.labels.define(Number(label), () => this.#value(depth));
    const shared = sign && this.labels.lookUp(Number(label));
    if (shared !== undefined) return shared;
    this.offset = start;

    const quote = QUOTES.get(take(this, QUOTE)?.[0] ?? '');
    if (quote) return [this.intern(quote), this.#value(depth)];
    const type = OPENERS.get(take(this, OPENER)?.[0] ?? '');
    if (type) {
      const vector = {
        type,
        items: this.#itemsUpTo(type === 'record' ? CLOSE : CLOSE_BRACKET, depth),
      };
      if (!isWellFormed(vector))
        this.addFlaw({ kind: 'malformed-object', start, end: this.offset });
      return vector;
    }

    const value = take(this, /#\(/y) ? this.#propertized(start, depth) : this.#hashAtom(start);
    if (value !== undefined) return value;
    throw new ReadFault(
      `"${this.text.slice(start, start + 2).trim()}" starts nothing that Emacs can read`,
      start,
    );
  }

  #propertized(start: number, depth: number): LispValue | undefined {
    const [text, ...items] = this.#itemsUpTo(CLOSE, depth);
    if (typeof text !== 'string' || items.length % 3 !== 0) return undefined;
    if (!propertiesFit(text, items))
      this.addFlaw({ kind: 'misplaced-properties', start, end: this.offset, string: text });
    return { type: 'propertized', text, items };
  }

  #hashAtom(start: number): LispValue | undefined {
    if (take(this, /##/y)) return this.intern('');
    if (take(this, /#_/y)) return this.intern(this.readName());
    if (take(this, /#:/y)) return { type: 'symbol', name: this.readName(), uninterned: true };

    const [radix, letter = '', base] = take(this, RADIX) ?? [];
    if (radix)
      return parseRadix(
        this.checkDigits(this.readName()),
        RADIXES[letter.toLowerCase()] ?? Number(base),
      );

    const bits = take(this, BOOL_VECTOR);
    if (bits) {
      const length = Number(bits[1]);
      const size = Math.ceil(length / 8);
      this.count(size);
      const string = this.readString();
      // Old versions of Emacs wrote one byte more than whole bytes need.
      if (string.length > Math.floor(length / 8) + 1)
        this.addFlaw({ kind: 'malformed-object', start, end: this.offset });
      const bytes = Array.from(string.slice(0, size), byteOf);
      return bytes.length === size ? { type: 'bool-vector', length, bytes } : undefined;
    }
    const text = this.takeFlaw('unreadable-object', UNREADABLE);
    return text === undefined ? undefined : { type: 'unreadable', text };
  }
}

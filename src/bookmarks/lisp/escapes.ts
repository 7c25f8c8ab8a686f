import { ReadFault } from './fault.js';
import { rawByte } from './raw-bytes.js';

/** Text, and a place in it that reading moves forward. */
export interface Cursor {
  readonly text: string;
  offset: number;
}

/** Matches a sticky pattern at the cursor, and moves past the match. */
export function take(cursor: Cursor, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = cursor.offset;
  const match = pattern.exec(cursor.text);
  if (match) cursor.offset = pattern.lastIndex;
  return match;
}

const NAMED: Record<string, number> = {
  a: 7,
  b: 8,
  d: 127,
  e: 27,
  f: 12,
  n: 10,
  r: 13,
  s: 32,
  t: 9,
  v: 11,
};

/** The bits that `\A-`, `\s-`, `\H-`, `\S-`, `\C-` and `\M-` set in a character. */
const MODIFIERS: Record<string, number> = {
  A: 2 ** 22,
  s: 2 ** 23,
  H: 2 ** 24,
  S: 2 ** 25,
  C: 2 ** 26,
  M: 2 ** 27,
};
const [SHIFT, CONTROL, META] = [2 ** 25, 2 ** 26, 2 ** 27];
const CHARACTER_BITS = 2 ** 22 - 1;

/** Emacs numbers the raw byte `b` as this plus `b`. */
const RAW_BYTES = 0x3fff00;

const MODIFIER = /\\(?:([AsHSCM])-|\^)/y;
const NUMERIC =
  /\\(?:([0-7]{1,3})|x([\da-fA-F]*)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|N\{U\+([\da-fA-F]+)\})/y;
const PLAIN = /(\\?)(.)/suy;

/** Reads one character, escaped or not, with its modifier bits. */
function readCode(cursor: Cursor): number {
  const modifiers: number[] = [];
  for (let match = take(cursor, MODIFIER); match; match = take(cursor, MODIFIER)) {
    modifiers.push(MODIFIERS[match[1] ?? 'C'] as number);
  }
  return modifiers.reduceRight(modify, readUnmodified(cursor));
}

function modify(code: number, modifier: number): number {
  if (modifier !== CONTROL) return code | modifier;
  const base = code & CHARACTER_BITS;
  if (base === 0x3f) return code | 0x7f;
  const hasControlForm = (base >= 0x40 && base <= 0x5f) || (base >= 0x61 && base <= 0x7a);
  return hasControlForm ? code & ~0x60 : code | CONTROL;
}

function readUnmodified(cursor: Cursor): number {
  const start = cursor.offset;
  const numeric = take(cursor, NUMERIC);
  if (numeric) {
    const [, octal, hex, ...unicode] = numeric;
    const digits = hex ?? unicode.join('');
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(`0${digits}`, 16);
    if (code > (hex ? 2 ** 28 - 1 : 0x10ffff))
      throw new ReadFault('a character is out of range', start);
    const isByte = code >= 0x80 && code <= 0xff && (octal !== undefined || hex?.length === 2);
    return isByte ? RAW_BYTES + code : code;
  }
  const [, backslash, character] = take(cursor, PLAIN) ?? [];
  if (!character) throw new ReadFault('the text ends inside a character', start);
  if (backslash && 'uUNACHMS'.includes(character)) {
    throw new ReadFault(`the escape \\${character} is malformed or unsupported`, start);
  }
  return (backslash && NAMED[character]) || (character.codePointAt(0) as number);
}

const AFTER_CHARACTER = /^[\0- "';()[\]#?`,.]?$/;

/** Reads what follows the `?` of a character, which is an integer. */
export function readCharacter(cursor: Cursor): number {
  const { text, offset: start } = cursor;
  const code = readCode(cursor);
  if (!/[ \t]/.test(text.charAt(start)) && !AFTER_CHARACTER.test(text.charAt(cursor.offset))) {
    throw new ReadFault('"?" is followed by more than one character', start);
  }
  return (code & CHARACTER_BITS) >= RAW_BYTES + 0x80 ? code - RAW_BYTES : code;
}

/** The commonest escapes, and those that mean something else in a string than in a character. */
const IN_STRING: Record<string, string> = {
  n: '\n',
  t: '\t',
  '"': '"',
  '\\': '\\',
  s: ' ',
  ' ': '',
  '\n': '',
};

/** Reads the escape at the cursor, inside a string. */
export function readStringEscape(cursor: Cursor): string {
  const start = cursor.offset;
  const simple = IN_STRING[cursor.text.charAt(start + 1)];
  if (simple !== undefined) {
    cursor.offset += 2;
    return simple;
  }
  let code = readCode(cursor);
  const meta = code & META;
  code &= ~META;
  if (code === (CONTROL | 0x20)) code = 0;
  if (code & SHIFT && /[a-z]/i.test(String.fromCharCode(code & 0xffff))) code &= ~(SHIFT | 0x20);
  if (code > (meta ? 0x7f : CHARACTER_BITS)) {
    throw new ReadFault('a string cannot hold this modifier key', start);
  }
  if (meta) return rawByte(code | 0x80);
  if (code >= RAW_BYTES + 0x80) return rawByte(code - RAW_BYTES);
  // Emacs has characters past Unicode's last.
  return code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code);
}

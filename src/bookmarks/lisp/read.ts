import { BookmarkError } from '../error.js';
import { limits, pastLimit } from '../limits.js';
import { lineCounter, ReadFault } from './fault.js';
import { Reader } from './reader.js';
import { type Flaw, isInContents } from './scanner.js';
import type { LispValue } from './value.js';

/**
 * Read one Lisp value from its printed form, without evaluating anything.
 *
 * @throws A `syntax` error that gives the line, unless the text is exactly one value.
 */
export function readLisp(text: string): LispValue {
  if (text.length > limits.fileBytes) throw pastLimit('fileBytes', 'The text');
  const reader = new Reader(text);
  try {
    const value = reader.read();
    if (reader.skipSpace() !== -1)
      throw new ReadFault('more text follows the value', reader.offset);
    const flaw = reader.flaws.find((each) => !isInContents(each));
    if (flaw) throw new ReadFault(describeFlaw(flaw, text), flaw.start);
    return value;
  } catch (fault) {
    if (!(fault instanceof ReadFault)) throw fault;
    const line = lineCounter(text)(fault.offset);
    throw new BookmarkError('syntax', `Line ${line}: ${fault.message}.`, fault.hint);
  }
}

export function describeFlaw({ kind, start, end }: Flaw, text: string): string {
  const quoted = text.slice(start, Math.min(end, start + 60));
  if (kind === 'conflict-marker') return `"${quoted}" marks an unresolved merge conflict`;
  if (kind === 'character-name')
    return `${quoted} names a character, and only \\N{U+…} is supported`;
  if (kind === 'misplaced-properties')
    return `Emacs refuses ${quoted}, whose text properties do not fit it`;
  return `${quoted} is an object that Emacs cannot read back`;
}

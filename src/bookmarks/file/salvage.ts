import { take } from '../lisp/escapes.js';
import { ReadFault } from '../lisp/fault.js';
import { alistToObject, cons, entryKey } from '../lisp/list.js';
import { withoutCutCharacter } from '../lisp/raw-bytes.js';
import { Reader } from '../lisp/reader.js';
import { isInContents } from '../lisp/scanner.js';
import { type LispValue, lispSymbol } from '../lisp/value.js';
import type { Bookmark } from '../store/bookmark.js';
import { RECORD_START, takeName } from './record.js';

/** What can be read of a damaged record. */
export interface Salvaged {
  readonly name: string | undefined;
  /** Absent when no entry can be read. */
  readonly bookmark: Bookmark | undefined;
  /** The pieces of text that could not be read. */
  readonly unread: readonly string[];
}

/** The parenthesis that closes a record, or that opens the entries of one in Emacs 20's form. */
const BRACKET = /\)|\((?=\()/y;
const RECORD_ON_SAME_LINE = String.raw`(?<=\)\) ?)(?=${RECORD_START})`;
const NOTE = /^\(annotation \. "(.+?)(?:"\)*|\\)?$/s;

/** Reads damaged text entry by entry. It may hold several records, if they share a line. */
export function salvage(damaged: string): Salvaged[] {
  const text = withoutCutCharacter(damaged);
  const reader = new Reader(text);
  const records: { name?: string; entries: LispValue[]; unread: string[] }[] = [];
  while (reader.skipSpace() !== -1) {
    const name = takeName(reader);
    if (name !== undefined || records.length === 0) records.push({ name, entries: [], unread: [] });
    if (name !== undefined || take(reader, BRACKET)) continue;
    const start = reader.offset;
    let entry = readEntry(reader);
    if (!entry) {
      reader.offset = endOfPiece(text, start);
      entry = completeEntry(text.slice(start, reader.offset).trimEnd());
    }
    if (entry) records.at(-1)?.entries.push(entry);
    else records.at(-1)?.unread.push(text.slice(start, reader.offset).trimEnd());
  }
  return records.map(({ name, entries, unread }) => {
    const properties = alistToObject(entries);
    const isKept = name !== undefined && Object.keys(properties).length > 0;
    return { name, bookmark: isKept ? { name, properties } : undefined, unread };
  });
}

function readEntry(reader: Reader): LispValue | undefined {
  try {
    reader.flaws.length = 0;
    const value = reader.read();
    reader.labels.publish();
    return entryKey(value) === undefined || reader.flaws.some(isInContents) ? undefined : value;
  } catch (error) {
    if (!(error instanceof ReadFault)) throw error;
    return undefined;
  }
}

/** An unreadable entry ends where a line opens another that is indented no deeper. */
function endOfPiece(text: string, start: number): number {
  const column = Math.max(start - text.lastIndexOf('\n', start) - 1, 1);
  const next = new RegExp(String.raw`\n[ \t]{0,${column}}(?=\()|${RECORD_ON_SAME_LINE}`, 'g');
  next.lastIndex = start + 1;
  return next.exec(text)?.index ?? text.length;
}

/**
 * A string is whole if it has its closing quote. Part of a path or a number would lead to the wrong
 * place, but part of a note is still worth having.
 */
function completeEntry(piece: string): LispValue | undefined {
  const closed = (ending: string) => {
    const reader = new Reader(piece + ending);
    const entry = readEntry(reader);
    return reader.skipSpace() === -1 ? entry : undefined;
  };
  const whole = piece.endsWith('"') ? closed(')') : undefined;
  const note = NOTE.exec(piece)?.[1];
  if (whole || note === undefined) return whole;
  const unescaped = note.replace(/\\(["\\n])/g, (_, sign) => (sign === 'n' ? '\n' : sign));
  return cons(lispSymbol('annotation'), unescaped);
}

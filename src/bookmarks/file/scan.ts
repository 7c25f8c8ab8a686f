import { limits } from '../limits.js';
import { take } from '../lisp/escapes.js';
import { withoutCutCharacter } from '../lisp/raw-bytes.js';
import { Reader } from '../lisp/reader.js';
import { elementReader } from './elements.js';
import { brokenList, type Fault, faultOfFlaw, leftOver } from './faults.js';
import { findStamp } from './header.js';
import type { Origin, SourceText } from './origin.js';
import { RECORD_START } from './record.js';

/** What lies where in a file's text. */
export interface Layout extends SourceText {
  /** Where the header ends, and where the inside of the list starts. They are equal if no `(` opens it. */
  readonly listStart: number;
  readonly itemsStart: number;
  readonly records: readonly Origin[];
  /** In the order of the text. */
  readonly faults: readonly Fault[];
}

const RECORD = new RegExp(RECORD_START, 'y');
const LIST_OPENER = new RegExp(String.raw`\((?=\s*${RECORD_START})`, 'y');

/** Finds the records of a file, and what is wrong between them. */
export function scanFile(text: string, encodingIsUnknown = false): Layout {
  const reader = new Reader(text);
  reader.skipSpace();
  const stamp = findStamp(text);
  // A list that has slipped up onto the stamp's line is no comment.
  if (stamp && /^\s*\(/.test(stamp.rest)) reader.offset = stamp.end;
  else if (stamp) reader.offset = Math.max(reader.offset, stamp.end + stamp.rest.length);
  reader.skipSpace();
  const listStart = reader.offset;
  const records: Origin[] = [];
  const faults: Fault[] = [];
  const isNil = take(reader, /nil(?![^\s;])/y) !== null;
  const isOpened = !isNil && !lookingAt(reader, RECORD) && take(reader, /\(/y) !== null;
  const itemsStart = isOpened ? reader.offset : listStart;
  const layout = {
    text,
    listStart,
    itemsStart,
    records,
    faults,
    lastLabel: 0,
    sharesLabels: false,
  };
  const readElement = elementReader(reader, layout, encodingIsUnknown);

  /** The `)` that ends the list, unless more follows it. */
  let closer = isNil ? listStart : undefined;
  for (let code = reader.skipSpace(); code !== -1; code = reader.skipSpace()) {
    const start = reader.offset;
    const isInConflict = reader.flaws.at(-1)?.kind === 'conflict-marker';
    if (closer !== undefined) {
      const [end, opener] = isNil && closer === listStart ? [closer + 3, '('] : [closer + 1, ''];
      const cause = isInConflict ? undefined : 'the list of bookmarks ends here, but more follows';
      faults.push(brokenList(cause, closer, end, opener));
    }
    closer = code === 0x29 ? reader.offset++ : undefined;
    if (closer !== undefined) continue;
    // Each side of a merge conflict may open the list, as does each of two files joined.
    if (text[start + 1] !== '"' && take(reader, LIST_OPENER)) {
      const cause = isInConflict ? undefined : 'a second list of bookmarks starts here';
      faults.push(brokenList(cause, start, start + 1));
    } else readElement();
    if (faults.length > limits.faults) throw reader.pastLimit('faults');
    if (records.length > limits.bookmarks) throw reader.pastLimit('bookmarks');
  }

  const cut = encodingIsUnknown ? text.length : withoutCutCharacter(text).length;
  if (cut < text.length && faults.at(-1)?.repair?.end !== text.length) {
    const cause = 'the file ends in the middle of a character';
    faults.push(leftOver('stray-text', cause, text, cut, text.length));
  }
  if (!isOpened && !isNil) {
    const cause =
      listStart === text.length
        ? 'the file holds no list of bookmarks'
        : 'no "(" opens the list of bookmarks';
    faults.unshift(
      brokenList(
        cause,
        listStart,
        listStart,
        listStart === 0 || text[listStart - 1] === '\n' ? '(' : '\n(',
      ),
    );
  }
  if (closer === undefined) {
    const isExplained = faults.at(-1)?.repair?.end === text.length;
    const isOnNewLine = isExplained || text.endsWith('\n');
    const cause = isExplained
      ? undefined
      : 'the list of bookmarks is never closed, so the file may be truncated';
    faults.push(brokenList(cause, text.length, text.length, isOnNewLine ? ')\n' : '\n)\n'));
  }
  for (const flaw of reader.flaws) faults.push(faultOfFlaw(flaw, text));
  faults.sort((a, b) => a.start - b.start);
  return layout;
}

function lookingAt({ text, offset }: Reader, pattern: RegExp): boolean {
  return take({ text, offset }, pattern) !== null;
}

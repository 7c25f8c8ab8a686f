import { printAll } from '../lisp/print.js';
import { BEYOND_ASCII } from '../lisp/raw-bytes.js';
import type { LispValue } from '../lisp/value.js';
import type { Bookmark } from '../store/bookmark.js';
import { changedKeys, draftEditedRecord, draftNewRecord, type Spellings } from './draft.js';
import type { Origin } from './origin.js';
import type { Source } from './parse.js';

/** A bookmark to write, and the record that it was read from, if any. */
export interface Placed {
  readonly bookmark: Bookmark;
  readonly origin: Origin | undefined;
}

const LABELLED = /#\d+[=#]/;
/** What may mean something else in another file: a label, an unreadable object, a raw byte, a line end. */
const BOUND_TO_FILE = /#[\d<]|[\r\udc80-\udcff]/u;

export function isUnchanged({ bookmark, origin }: Placed): boolean {
  if (!origin) return false;
  return (
    bookmark.name === origin.bookmark.name && changedKeys(bookmark, origin.bookmark).length === 0
  );
}

/** The new text of each record, or nothing for one that stays as the file has it. */
export function printRecords(
  records: readonly Placed[],
  { layout, coding }: Source,
): (string | undefined)[] {
  const encodingIsUnknown = coding.encoding === 'unknown';
  const canMove = (text: string) =>
    !BOUND_TO_FILE.test(text) && !(encodingIsUnknown && BEYOND_ASCII.test(text));
  const canStay = (text: string) => !LABELLED.test(text);
  /** What each label means at this point of the output. */
  const defined = new Map<number, LispValue>();

  /** Whether one of the file's own records can stay as it is. Call it in the order of the output. */
  function stays(record: Placed): boolean {
    const { origin } = record;
    if (origin?.source !== layout || origin.form === 'version-0' || !isUnchanged(record))
      return false;
    if (!layout.sharesLabels) return true;
    for (const [label, value] of origin.borrows ?? [])
      if (defined.get(label) !== value) return false;
    for (const [label, value] of origin.defines ?? []) defined.set(label, value);
    return true;
  }

  function draft({ bookmark, origin }: Placed, spellings: Spellings): LispValue {
    if (!origin) return draftNewRecord(bookmark, spellings);
    const canKeep =
      origin.source !== layout ? canMove : origin.defines || origin.borrows ? canStay : () => true;
    return draftEditedRecord(bookmark, origin, spellings, canKeep);
  }

  function print(batch: readonly Placed[], firstLabel: number): string[] {
    const spellings: Spellings = new Map();
    const drafts = batch.map((record) => draft(record, spellings));
    return printAll(drafts, { spellings, firstLabel, encodingIsUnknown });
  }

  if (!records.some(({ origin }) => origin?.source.sharesLabels)) {
    return records.map((record) => (stays(record) ? undefined : print([record], 1)[0]));
  }
  // Records that share structure are printed together, under numbers that no kept record uses.
  const kept = records.map(stays);
  const printed = print(
    records.filter((_, index) => !kept[index]),
    layout.lastLabel + 1,
  ).values();
  return kept.map((isKept) => (isKept ? undefined : printed.next().value));
}

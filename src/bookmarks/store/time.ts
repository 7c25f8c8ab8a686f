import { BookmarkError } from '../error.js';
import { listParts } from '../lisp/list.js';
import { type LispValue, numberValue } from '../lisp/value.js';
import { type Bookmark, getProperty } from './bookmark.js';

/** The clock, for whatever stamps a time. */
export interface ClockOptions {
  /** The time to stamp; the present by default. */
  readonly now?: Date;
}

const SYNONYMS = new Map([
  ['time', 'last-visited'],
  ['last-visited', 'time'],
]);

/**
 * Get a time such as `last-modified`, `created` or `last-visited`, in any of Emacs's spellings.
 *
 * Older versions of Bookmark+ call the last visit `time`. Either key finds the other.
 */
export function getTime(bookmark: Bookmark, key = 'last-modified'): Date | undefined {
  const value = getProperty(bookmark, key) ?? getProperty(bookmark, SYNONYMS.get(key) ?? key);
  if (value === undefined) return undefined;
  const date = new Date(Math.floor(milliseconds(value)));
  return Number.isNaN(date.getTime()) ? undefined : date;
}

function milliseconds(time: LispValue): number {
  const { items, tail } = listParts(time);
  const part = (index: number) =>
    index < items.length ? (numberValue(items[index] as LispValue) ?? Number.NaN) : undefined;
  const first = part(0);
  const low = part(1);
  const microseconds = part(2) ?? 0;
  const last = numberValue(tail) ?? Number.NaN;
  if (first === undefined) return last * 1000;
  if (low !== undefined) return (first * 0x10000 + low) * 1000 + microseconds / 1000;
  if (!Number.isInteger(first) || !Number.isInteger(last) || last <= 0) return Number.NaN;
  // Ticks of a nanosecond are too many for a double.
  const ticks = typeof items[0] === 'bigint' ? items[0] : BigInt(first);
  return Number((ticks * 1000n) / BigInt(last));
}

/** Spell a date as Emacs does: `(HI LO USEC PSEC)`. */
export function lispTime(date: Date): LispValue {
  if (Number.isNaN(date.getTime())) {
    throw new BookmarkError('invalid-argument', 'The date is invalid.', 'Pass a valid Date.');
  }
  const seconds = Math.floor(date.getTime() / 1000);
  const high = Math.floor(seconds / 0x10000);
  return [high, seconds - high * 0x10000, date.getUTCMilliseconds() * 1000, 0];
}

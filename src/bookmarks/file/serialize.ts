import { BookmarkError } from '../error.js';
import { limits, pastLimit } from '../limits.js';
import type { Bookmark } from '../store/bookmark.js';
import { arrange } from './arrange.js';
import { encodeFile } from './decode.js';
import { declareUtf8, loadableHeader } from './header.js';
import { originOf } from './origin.js';
import { type BookmarkFile, type Source, sourceOf } from './parse.js';
import { isUnchanged, type Placed, printRecords } from './print-records.js';
import { type Layout, scanFile } from './scan.js';

/**
 * Write a bookmark file as bytes, changing only what was edited.
 *
 * An unchanged file gives the bytes that were read. `bookmarks` may be any list: reordered, filtered, or from other
 * files. When a new character does not fit the file's encoding, the file becomes UTF-8 and its cookie says so.
 */
export function serializeBookmarkFile(file: BookmarkFile): Uint8Array {
  const source = sourceOf(file);
  const edited = editedText(file.bookmarks, source);
  if (!edited && source.bytes) return source.bytes.slice();
  const { head, body } = edited ?? splitText(source.layout);
  const bytes = encodeFile(head, body, source.coding);
  if (bytes.length > limits.fileBytes) throw pastLimit('fileBytes', 'The file');
  return bytes;
}

/** Get a file's text as it would be saved, decoded for display, with `\n` line ends. */
export function bookmarkFileText(file: BookmarkFile): string {
  const { head, body } = currentText(file);
  const fits = sourceOf(file).coding.codec.encode(head + body);
  return (fits ? head : declareUtf8(head)) + body;
}

/** The text with its edits, before it is encoded. */
export function currentText(file: BookmarkFile): { head: string; body: string } {
  const source = sourceOf(file);
  return editedText(file.bookmarks, source) ?? splitText(source.layout);
}

export function splitText({ text, listStart }: Layout): { head: string; body: string } {
  return { head: text.slice(0, listStart), body: text.slice(listStart) };
}

/** The header and the list, or nothing if the bookmarks are those that were read. */
function editedText(
  bookmarks: readonly Bookmark[],
  source: Source,
): { head: string; body: string } | undefined {
  const { layout, coding } = source;
  const records = place(bookmarks, layout);
  const isInPlace = (record: Placed, index: number) =>
    record.origin === layout.records[index] && isUnchanged(record);
  if (records.length === layout.records.length && records.every(isInPlace)) return undefined;

  const head = loadableHeader(splitText(layout).head, coding.lineEnd);
  const items = arrange(records, printRecords(records, source), layout);
  // An empty list may have been spelled `nil`, or left out.
  const isAbsent = layout.itemsStart === layout.listStart && layout.records.length === 0;
  const body = `(${isAbsent ? closeAbsentList(items, layout) : items}`;
  if (layout.faults.length > 0) checkReadsBack(head + body, bookmarks);
  return { head, body };
}

function closeAbsentList(items: string, { text, listStart }: Layout): string {
  const rest = text.slice(listStart);
  return (
    items.slice(0, items.length - rest.length) + rest.replace(/^nil/, ')').replace(/^$/, ')\n')
  );
}

/** Finds each bookmark's record. One that was copied deeply no longer knows it, and goes by its name. */
function place(bookmarks: readonly Bookmark[], layout: Layout): Placed[] {
  const records = bookmarks.map((bookmark) => ({
    bookmark,
    origin: originOf(bookmark.properties),
  }));
  if (records.every(({ origin }) => origin)) return records;
  const claimed = new Set(records.map(({ origin }) => origin));
  const unclaimed = Map.groupBy(layout.records.toReversed(), (origin) =>
    claimed.has(origin) ? undefined : origin.bookmark.name,
  );
  for (const record of records) record.origin ??= unclaimed.get(record.bookmark.name)?.pop();
  return records;
}

/** Damage is kept, and next to other records it could swallow one. */
function checkReadsBack(text: string, bookmarks: readonly Bookmark[]): void {
  if (scanFile(text).records.length === bookmarks.length) return;
  throw new BookmarkError(
    'needs-repair',
    'The damage in this file would hide some of the edited bookmarks.',
    'Repair the file, and then save it.',
  );
}

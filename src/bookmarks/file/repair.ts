import { printAll } from '../lisp/print.js';
import { type Bookmark, withProperties } from '../store/bookmark.js';
import { encodeAsUtf8, encodeFile } from './decode.js';
import { changedKeys, draftNewRecord, type Spellings } from './draft.js';
import { loadableHeader } from './header.js';
import { originOf } from './origin.js';
import { type BookmarkFile, parseBookmarkFile, sourceOf } from './parse.js';
import { type Layout, scanFile } from './scan.js';
import { splitText } from './serialize.js';

/**
 * Fix a damaged file so that Emacs loads it, keeping every bookmark and every edit.
 *
 * Conflict markers go, unreadable objects become strings, and broken records become comments. A file that was read
 * with an `encoding` that it does not declare becomes UTF-8. A sound file is returned as it is,
 * and so is one whose encoding is unknown.
 */
export function repairBookmarkFile(file: BookmarkFile): BookmarkFile {
  const { layout, coding } = sourceOf(file);
  if (coding.encoding === 'unknown') return file;
  const fixed = splitText(scanFile(applyRepairs(layout)));
  const head = loadableHeader(fixed.head, coding.lineEnd);
  if (head + fixed.body === layout.text && !coding.isChosen) return file;

  const repaired = parseBookmarkFile(
    (coding.isChosen ? encodeAsUtf8 : encodeFile)(head, fixed.body, coding),
  );
  // Repairs add and remove no records, so each has its counterpart at the same index.
  const carryOver = (bookmark: Bookmark): Bookmark => {
    const origin = originOf(bookmark.properties);
    const counterpart = origin?.source === layout && repaired.bookmarks[origin.index];
    if (!counterpart) return bookmark;
    const edits = changedKeys(bookmark, origin.bookmark).map((key) => [
      key,
      bookmark.properties[key],
    ]);
    return withProperties({ ...counterpart, name: bookmark.name }, Object.fromEntries(edits));
  };
  return {
    ...file,
    ...repaired,
    bookmarks: file.bookmarks.map(carryOver),
    changes: file.changes + 1,
  };
}

function applyRepairs({ text, faults, records }: Layout): string {
  const upgrades = records
    .filter(({ form }) => form === 'version-0')
    .map(({ start, end, bookmark }) => ({
      start,
      repair: { end, text: printNewRecord(bookmark) },
    }));
  let fixed = '';
  let from = 0;
  for (const { start, repair } of [...faults, ...upgrades].sort((a, b) => a.start - b.start)) {
    if (!repair || start < from) continue;
    fixed += text.slice(from, start) + repair.text;
    from = repair.end;
  }
  return fixed + text.slice(from);
}

function printNewRecord(bookmark: Bookmark): string {
  const spellings: Spellings = new Map();
  return printAll([draftNewRecord(bookmark, spellings)], { spellings }).join('');
}

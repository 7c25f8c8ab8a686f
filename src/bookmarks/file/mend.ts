import { printAll } from '../lisp/print.js';
import { type Bookmark, withProperties } from '../store/bookmark.js';
import { encodeAsUtf8, encodeFile } from './decode.js';
import { changedKeys, draftNewRecord, type Spellings } from './draft.js';
import type { Fault } from './faults.js';
import { loadableHeader } from './header.js';
import { whyMisread } from './loadable.js';
import { lossesOf, type RepairLoss } from './losses.js';
import { originOf } from './origin.js';
import { type BookmarkFile, parseBookmarkFile, sourceOf } from './parse.js';
import { salvage } from './salvage.js';
import { type Layout, scanFile } from './scan.js';
import { splitText } from './serialize.js';

/** Fixes each fault of one file where it stands, and keeps the edits made since it was read. */
export function mend(file: BookmarkFile): { file: BookmarkFile; losses: RepairLoss[] } {
  const { layout, coding } = sourceOf(file);
  if (!coding.isChosen && !file.warnings.some(({ repairable }) => repairable)) {
    return { file, losses: [] };
  }
  const { text, losses, salvagedAt } = applyRepairs(layout);
  const { head, body } = splitText(scanFile(text));
  const encode = coding.isChosen || whyMisread(layout.text, coding) ? encodeAsUtf8 : encodeFile;
  const mended = parseBookmarkFile(encode(loadableHeader(head, coding.lineEnd), body, coding));

  const counterparts = mended.bookmarks.filter((_, index) => !salvagedAt.has(index));
  const bookmarks = file.bookmarks.map((bookmark) => {
    const origin = originOf(bookmark.properties);
    const counterpart = origin?.source === layout && counterparts[origin.index];
    if (!counterpart) return bookmark;
    const keys = changedKeys(bookmark, origin.bookmark);
    const edits = Object.fromEntries(keys.map((key) => [key, bookmark.properties[key]]));
    return withProperties({ ...counterpart, name: bookmark.name }, edits);
  });
  mended.bookmarks.forEach((bookmark, index) => {
    if (salvagedAt.has(index)) bookmarks.splice(index, 0, bookmark);
  });
  return { file: { ...mended, bookmarks }, losses };
}

/** `salvagedAt` has the indexes, among the new text's records, of those that were damaged. */
function applyRepairs(layout: Layout): {
  text: string;
  losses: RepairLoss[];
  salvagedAt: Set<number>;
} {
  const { text, faults, records, lastLabel } = layout;
  const print = (bookmark: Bookmark) => {
    const spellings: Spellings = new Map();
    const drafts = [draftNewRecord(bookmark, spellings)];
    return printAll(drafts, { spellings, firstLabel: lastLabel + 1 }).join('');
  };
  const upgrades = records
    .filter(({ form }) => form === 'version-0')
    .map(
      ({ start, end, bookmark }): Pick<Fault, 'code' | 'start' | 'repair'> => ({
        code: 'old-record',
        start,
        repair: { end, text: print(bookmark) },
      }),
    );

  const losses: RepairLoss[] = [];
  const salvagedAt = new Set<number>();
  let [fixed, from, passed] = ['', 0, 0];
  for (const { code, start, repair } of [...faults, ...upgrades].sort(
    (a, b) => a.start - b.start,
  )) {
    if (!repair || start < from) continue;
    while ((records[passed]?.start ?? Infinity) < start) passed++;
    const damaged = text.slice(start, repair.end);
    const salvaged = code === 'damaged-record' ? salvage(damaged) : [];
    fixed += text.slice(from, start);
    for (const { bookmark } of salvaged) {
      if (!bookmark) continue;
      salvagedAt.add(passed + salvagedAt.size);
      fixed += `${print(bookmark)}\n`;
    }
    fixed += repair.text;
    from = repair.end;
    for (const loss of lossesOf({ code, start }, damaged, salvaged, records[passed - 1]))
      losses.push(loss);
  }
  return { text: fixed + text.slice(from), losses, salvagedAt };
}

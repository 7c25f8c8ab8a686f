import { BookmarkError } from '../error.js';
import { declaredCoding } from './header.js';
import { hasMarker, splitConflicts } from './markers.js';
import { type BookmarkFile, parseBookmarkFile, sourceOf, withText } from './parse.js';
import { currentText } from './serialize.js';

export type Sides = [BookmarkFile, ...BookmarkFile[]];

/** The files that git made a conflicted one from, ours first, or else the file alone. */
export function conflictSides(file: BookmarkFile): Sides {
  const { layout } = sourceOf(file);
  if (!hasMarker(layout.text)) return [file];
  const { head, body } = currentText(file);
  const split = splitConflicts(head + body, layout.faults.length === 0);
  if (!split) return [file];
  return split.sides.flatMap(({ text }) => conflictSides(readSide(file, text))) as Sides;
}

/** One machine may have moved on to UTF-8, and the encoding chosen for the other would garble its side. */
function readSide(file: BookmarkFile, text: string): BookmarkFile {
  const { isChosen, codec } = sourceOf(file).coding;
  const bytes = isChosen && /^utf-8/i.test(declaredCoding(text) ?? '') && codec.encode(text);
  const own = bytes ? parseBookmarkFile(bytes) : undefined;
  return own?.warnings.every(({ code }) => code !== 'encoding') ? own : withText(file, text);
}

/** As {@link conflictSides}, for a caller that takes only the whole records of the later sides. */
export function wholeSides(file: BookmarkFile): Sides {
  const sides = conflictSides(file);
  const ours = sourceOf(sides[0]).layout.text;
  for (const side of sides.slice(1)) {
    const { text, faults } = sourceOf(side).layout;
    const dropped = faults.find(
      ({ code, start, repair }) =>
        (code === 'damaged-record' || code === 'stray-text') &&
        !ours.includes(text.slice(start, repair?.end)),
    );
    if (!dropped) continue;
    throw new BookmarkError(
      'needs-repair',
      `The second side of the merge conflict is damaged: ${dropped.cause}.`,
      'Repair the file instead, which keeps all that can be read of both sides.',
    );
  }
  return sides;
}

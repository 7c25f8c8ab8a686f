import { BookmarkError } from '../error.js';
import { conflictSides } from '../file/conflict.js';
import type { RepairLoss } from '../file/losses.js';
import { mend } from '../file/mend.js';
import { type BookmarkFile, sourceOf, withText } from '../file/parse.js';
import { currentText } from '../file/serialize.js';
import { mergeBookmarkFiles } from './merge.js';

/**
 * Fix a file so that Emacs loads it, keeping as data every edit and all that can be read.
 *
 * The two sides of a conflict are merged as {@link mergeBookmarkFiles} merges them, a damaged record
 * keeps its readable entries, and unreadable objects become strings. {@link previewRepair} names what
 * is left. A file that was read with an `encoding` that it does not declare becomes UTF-8. A sound
 * file is returned as it is, and so is one whose encoding is unknown.
 */
export function repairBookmarkFile<File extends BookmarkFile>(file: File): File {
  const [ours, ...others] = mendSides(file).map((side) => side.file);
  if (!ours || ours === file) return file;
  const merged = others.reduce(
    (sofar, side) => mergeBookmarkFiles(withCommentsOf(side, sofar), side).file,
    ours,
  );
  return { ...file, ...merged, changes: file.changes + 1 };
}

/**
 * List, by bookmark, what {@link repairBookmarkFile} could not keep as data.
 *
 * Unreadable text stays in the repaired file as a comment, but only until Emacs next saves it.
 */
export function previewRepair(file: BookmarkFile): RepairLoss[] {
  const losses = mendSides(file).flatMap((side) => side.losses);
  // Damage outside the conflicts is in every side.
  return [...new Map(losses.map((loss) => [`${loss.name} ${loss.text}`, loss])).values()];
}

function mendSides(file: BookmarkFile): ReturnType<typeof mend>[] {
  if (sourceOf(file).coding.encoding === 'unknown') return [];
  try {
    return conflictSides(file).map(mend);
  } catch (error) {
    // Edits that cannot be written beside the damage leave no text to split.
    if (!(error instanceof BookmarkError) || error.code !== 'needs-repair') throw error;
    return [mend(file)];
  }
}

/** A merge carries over only bookmarks, so the comments that `file` lacks are put at its end. */
function withCommentsOf(other: BookmarkFile, file: BookmarkFile): BookmarkFile {
  const commentsIn = (text: string): string[] => text.match(/(?<=^[ \t]*);.*/gm) ?? [];
  const { head, body } = currentText(file);
  const own = new Set(commentsIn(head + body));
  const missing = commentsIn(currentText(other).body).filter((line) => !own.has(line));
  if (missing.length === 0) return file;
  const text = `${head}${body.trimEnd()}\n${missing.join('\n')}\n`;
  return withText(file, text);
}

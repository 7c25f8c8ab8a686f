import { wholeSides } from '../file/conflict.js';
import type { BookmarkFile } from '../file/parse.js';
import type { Bookmark } from '../store/bookmark.js';
import { type MergePair, mergeLists, type Settlement, type Tally } from './merge-lists.js';

/** A merged file, and what became of each of the other side's bookmarks. */
export interface Merge<File extends BookmarkFile = BookmarkFile> {
  readonly file: File;
  /** Those that only the other side had. They go in front. */
  readonly added: readonly Bookmark[];
  /** Those that the file already had, with nothing new in them. */
  readonly collapsed: readonly Bookmark[];
  /** The same name and place on both sides. One bookmark now has the annotations and tags of both. */
  readonly combined: readonly MergePair[];
  /** The same name for two places. */
  readonly clashes: readonly MergePair[];
}

/** How to merge. */
export interface MergeOptions {
  /**
   * Decides each clash, given its index in `clashes`. By default both bookmarks stay. When only one
   * stays, it takes over the other's annotation and tags.
   */
  readonly settle?: (clash: MergePair, index: number) => Settlement | undefined;
}

/**
 * Merge another file's bookmarks into a file, so that no annotation, tag or place is lost.
 *
 * A file with git's conflict markers counts as its two sides, so leave out `other` to resolve one.
 * Nothing is changed in place: read the result as a preview, and merge again with `settle`.
 *
 * @throws A `needs-repair` error if resolving a conflict would drop a damaged record.
 */
export function mergeBookmarkFiles<File extends BookmarkFile>(
  file: File,
  other?: BookmarkFile,
  { settle = () => 'both' }: MergeOptions = {},
): Merge<File> {
  const [ours, ...rest] = wholeSides(file);
  const tally: Tally = { added: [], collapsed: [], combined: [], clashes: [] };
  const merged = [...rest, ...(other ? wholeSides(other) : [])].reduce(
    (sofar: File, { bookmarks }) => mergeLists(sofar, bookmarks, tally, settle),
    ours === file ? file : { ...file, ...ours, changes: file.changes + 1 },
  );
  return { file: merged, ...tally };
}

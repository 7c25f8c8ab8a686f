import { BookmarkError } from '../error.js';
import { movedPath } from '../paths.js';
import { type Bookmark, getText, specialHandler, withProperties } from './bookmark.js';
import { type EditOptions, updateBookmark, updateEach } from './edit.js';
import { kindOf } from './kinds.js';
import { withoutWildcard } from './location.js';
import { isDired, type Move, pathRewriter, spellingsOf, targetOf } from './path-keys.js';
import type { BookmarkRef, BookmarkStore } from './store.js';
import type { ClockOptions } from './time.js';

/** Says why a bookmark has no path to change. A plain one can always be given a file. */
export function whyUnmovable(bookmark: Bookmark): string | undefined {
  if (targetOf(bookmark) || specialHandler(bookmark) === undefined) return undefined;
  return `"${bookmark.name}" cannot be moved: its kind has no file or address that can be changed`;
}

function relocated(bookmark: Bookmark, target: string): Bookmark {
  const refusal = whyUnmovable(bookmark);
  if (refusal) throw new BookmarkError('unsupported', `${refusal}.`, 'Set it again in Emacs.');
  const { key = 'filename', path } = targetOf(bookmark) ?? {};
  const folder = isDired(bookmark) ? withoutWildcard(target) : target;
  const moves = spellingsOf(bookmark).map((from): Move => [from, folder]);
  // A wildcard that the user saw, and has kept or dropped, is taken as given.
  const showsWildcard = path !== undefined && getText(bookmark, 'dired-directory') === path;
  return withProperties(pathRewriter(moves)(bookmark), {
    [key]: target,
    ...(showsWildcard && { 'dired-directory': target }),
  });
}

/**
 * Point a bookmark at another file, or at another address if that is what it holds.
 *
 * Every key that holds the old path changes, such as the files that were marked in a directory.
 *
 * @throws An `unsupported` error for a kind that has no path to change, such as a snippet.
 */
export function relocateBookmark<Store extends BookmarkStore>(
  store: Store,
  ref: BookmarkRef,
  target: string,
  options?: EditOptions,
): Store {
  return updateBookmark(store, ref, (old) => relocated(old, target), options);
}

/** What moving a folder would do to one bookmark. */
export interface Relocation {
  readonly bookmark: Bookmark;
  /** What it would become. Absent when it refers to the folder in a form that cannot be rewritten. */
  readonly relocated?: Bookmark;
}

/**
 * List what {@link relocateBookmarks} would change, and what it would have to leave behind.
 *
 * @throws An `invalid-argument` error if either path is empty.
 */
export function previewRelocation(
  bookmarks: readonly Bookmark[],
  from: string,
  to: string,
): Relocation[] {
  if (from === '' || to === '') {
    const hint = 'Give the old folder and the new one, such as /home/me and ~.';
    throw new BookmarkError('invalid-argument', 'A path to relocate is empty.', hint);
  }
  const rewrite = pathRewriter([[from, to]]);
  return bookmarks.flatMap((bookmark): Relocation | [] => {
    const aliases = movesOfAliases(bookmark, from, to);
    const moved = (aliases.length > 0 ? pathRewriter([[from, to], ...aliases]) : rewrite)(bookmark);
    if (moved !== bookmark) return { bookmark, relocated: moved };
    return from !== to && hidesPath(bookmark, from) ? { bookmark } : [];
  });
}

/** When one spelling of a bookmark's folder moves, so do the others. */
function movesOfAliases(bookmark: Bookmark, from: string, to: string): Move[] {
  const spellings = spellingsOf(bookmark);
  const moved = spellings.map((path) => movedPath(path, from, to));
  const target = moved.find(Boolean);
  return target ? spellings.filter((_, at) => !moved[at]).map((path) => [path, target]) : [];
}

function hidesPath(bookmark: Bookmark, folder: string): boolean {
  const address = getText(bookmark, 'location')?.match(/^file:\/\/.*/s)?.[0];
  const text = kindOf(bookmark)?.packedPaths?.(bookmark) ?? address;
  return text !== undefined && `${text}/`.includes(folder.replace(/\/*$/, '/'));
}

/**
 * Move every bookmark under one folder to another, as after changing machines.
 *
 * Only whole parts of a path match, so `/home/al` leaves `/home/alice` alone. Paths are compared as
 * they are written: `~` does not match `/home/me`.
 */
export function relocateBookmarks<Store extends BookmarkStore>(
  store: Store,
  from: string,
  to: string,
  options: ClockOptions = {},
): Store {
  const preview = previewRelocation(store.bookmarks, from, to);
  const moved = new Map(preview.map(({ bookmark, relocated }) => [bookmark, relocated]));
  return updateEach(store, (bookmark) => moved.get(bookmark) ?? bookmark, options);
}

import { BookmarkError } from '../error.js';
import { foldCase } from '../fold-case.js';
import type { Bookmark } from './bookmark.js';

/**
 * A list of bookmarks, newest first, and a count of unsaved changes.
 *
 * A {@link BookmarkFile} is one. Every edit returns a copy that keeps the other fields.
 */
export interface BookmarkStore {
  readonly bookmarks: readonly Bookmark[];
  /** The changes since the bookmarks were read or saved. */
  readonly changes: number;
}

/** A name, which stands for its first match, or one of the store's own bookmarks. */
export type BookmarkRef = string | Bookmark;

/** How names are matched. */
export interface NameOptions {
  /** True by default, as in Emacs. */
  readonly ignoreCase?: boolean;
}

type HasBookmarks = Pick<BookmarkStore, 'bookmarks'>;

const folding = ({ ignoreCase = true }: NameOptions) =>
  ignoreCase ? foldCase : (name: string) => name;

/** Find the first bookmark of a name, ignoring case by default. */
export function findBookmark(
  store: HasBookmarks,
  name: string,
  options: NameOptions = {},
): Bookmark | undefined {
  const fold = folding(options);
  const wanted = fold(name);
  return store.bookmarks.find((b) => b.name.length === name.length && fold(b.name) === wanted);
}

/** List the names that start with some text, each once, in the store's order. */
export function completeName(
  store: HasBookmarks,
  start: string,
  options: NameOptions = {},
): string[] {
  const fold = folding(options);
  const wanted = fold(start);
  const names = new Set(store.bookmarks.map(({ name }) => name));
  return [...names].filter((name) => fold(name).startsWith(wanted));
}

export function indexOfBookmark(
  store: HasBookmarks,
  ref: BookmarkRef,
  options?: NameOptions,
): number {
  const bookmark = typeof ref === 'string' ? findBookmark(store, ref, options) : ref;
  const index = bookmark ? store.bookmarks.indexOf(bookmark) : -1;
  if (index < 0) throw noSuchBookmark(ref);
  return index;
}

export function noSuchBookmark(ref: BookmarkRef): BookmarkError {
  return typeof ref === 'string'
    ? new BookmarkError(
        'no-such-bookmark',
        `No bookmark is named "${ref}".`,
        'List the names with completeName.',
      )
    : new BookmarkError(
        'no-such-bookmark',
        `This copy of "${ref.name}" is not in the store.`,
        'An edit replaces the bookmark: find it again in the store that the edit returned.',
      );
}

export function withBookmarks<Store extends BookmarkStore>(
  store: Store,
  bookmarks: readonly Bookmark[],
  changes = 1,
): Store {
  return changes === 0 ? store : { ...store, bookmarks, changes: store.changes + changes };
}

/** When to save unasked: never, at exit, or after every so many changes and at exit. */
export type SavePolicy = 'never' | 'at-exit' | number;

/** Tell whether a store's changes are due to be saved, as Emacs's `bookmark-save-flag` does. */
export function shouldSave(
  store: Pick<BookmarkStore, 'changes'>,
  policy: SavePolicy,
  { exiting = false }: { readonly exiting?: boolean } = {},
): boolean {
  if (policy === 'never' || store.changes === 0) return false;
  return exiting || (policy !== 'at-exit' && store.changes >= policy);
}

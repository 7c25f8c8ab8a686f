import { BookmarkError } from '../error.js';
import type { LispValue } from '../lisp/value.js';
import { type Bookmark, withProperties } from './bookmark.js';
import { keepOrigin } from './origin.js';
import { followingNames } from './sequences.js';
import {
  type BookmarkRef,
  type BookmarkStore,
  findBookmark,
  indexOfBookmark,
  type NameOptions,
  noSuchBookmark,
  withBookmarks,
} from './store.js';
import { type ClockOptions, lispTime } from './time.js';

/** What every edit accepts. */
export interface EditOptions extends ClockOptions, NameOptions {}

/** How {@link setBookmark} treats a name that is taken. */
export interface SetOptions extends EditOptions {
  /** Overwrite that bookmark (the default), push a second of the name before it, or throw. */
  readonly ifExists?: 'overwrite' | 'push' | 'error';
}

function stamp(bookmark: Bookmark, { now = new Date() }: ClockOptions): Bookmark {
  return withProperties(bookmark, { 'last-modified': lispTime(now) });
}

function checkName(name: string): string {
  if (name !== '') return name;
  throw new BookmarkError('invalid-argument', 'A bookmark needs a name.', 'Give it one.');
}

/**
 * Add a bookmark at the front, or overwrite the one of its name in place.
 *
 * @throws A `name-taken` error on a clash, under `ifExists: 'error'`.
 */
export function setBookmark<Store extends BookmarkStore>(
  store: Store,
  bookmark: Bookmark,
  options: SetOptions = {},
): Store {
  const name = checkName(bookmark.name);
  const old = options.ifExists === 'push' ? undefined : findBookmark(store, name, options);
  if (!old) return withBookmarks(store, [stamp(bookmark, options), ...store.bookmarks]);
  if (options.ifExists === 'error') {
    const hint = 'Choose another name, or overwrite that bookmark.';
    throw new BookmarkError('name-taken', `A bookmark named "${old.name}" exists.`, hint);
  }
  // As in Emacs, the name keeps the case that it had.
  const properties = keepOrigin(old.properties, { ...bookmark.properties });
  return updateBookmark(store, old, () => ({ name: old.name, properties }), options);
}

/**
 * Replace a bookmark, in its place, with what a function makes of it.
 *
 * Like every edit, this stamps `last-modified` and counts a change, unless the function returns the bookmark itself.
 */
export function updateBookmark<Store extends BookmarkStore>(
  store: Store,
  ref: BookmarkRef,
  update: (bookmark: Bookmark) => Bookmark,
  options: EditOptions = {},
): Store {
  const index = indexOfBookmark(store, ref, options);
  const old = store.bookmarks[index] as Bookmark;
  const updated = update(old);
  if (updated === old) return store;
  const bookmarks = store.bookmarks.with(index, stamp(updated, options));
  if (updated.name === old.name) return withBookmarks(store, bookmarks);
  const follow = followingNames(store.bookmarks, new Map([[old, updated.name]]));
  return updateEach(withBookmarks(store, bookmarks), follow, options);
}

/** Stamps and counts each bookmark that `update` does not give back as it is. */
export function updateEach<Store extends BookmarkStore>(
  store: Store,
  update: (bookmark: Bookmark) => Bookmark,
  options: ClockOptions,
): Store {
  let changes = 0;
  const bookmarks = store.bookmarks.map((bookmark) => {
    const updated = update(bookmark);
    if (updated === bookmark) return bookmark;
    changes++;
    return stamp(updated, options);
  });
  return withBookmarks(store, bookmarks, changes);
}

/** Give a bookmark another name, also in the sequences that hold it. As in Emacs, the name need not be free. */
export function renameBookmark<Store extends BookmarkStore>(
  store: Store,
  ref: BookmarkRef,
  name: string,
  options?: EditOptions,
): Store {
  return updateBookmark(store, ref, (old) => ({ ...old, name: checkName(name) }), options);
}

/** Set a bookmark's annotation. Empty text removes it. */
export function annotateBookmark<Store extends BookmarkStore>(
  store: Store,
  ref: BookmarkRef,
  annotation: string,
  options?: EditOptions,
): Store {
  return setProperty(store, ref, 'annotation', annotation || null, options);
}

/** Set any property of a bookmark. `null` removes it. */
export function setProperty<Store extends BookmarkStore>(
  store: Store,
  ref: BookmarkRef,
  key: string,
  value: LispValue,
  options?: EditOptions,
): Store {
  return updateBookmark(store, ref, (old) => withProperties(old, { [key]: value }), options);
}

/** Delete one bookmark: given a name, the first of that name. */
export function deleteBookmark<Store extends BookmarkStore>(
  store: Store,
  ref: BookmarkRef,
  options?: NameOptions,
): Store {
  return withBookmarks(store, store.bookmarks.toSpliced(indexOfBookmark(store, ref, options), 1));
}

/** Delete several bookmarks in one pass, or all of them when none are given. */
export function deleteBookmarks<Store extends BookmarkStore>(
  store: Store,
  bookmarks: Iterable<Bookmark> = store.bookmarks,
): Store {
  const doomed = new Set(bookmarks);
  const kept = store.bookmarks.filter((bookmark) => !doomed.has(bookmark));
  const present = new Set(store.bookmarks);
  for (const bookmark of doomed) if (!present.has(bookmark)) throw noSuchBookmark(bookmark);
  return withBookmarks(store, kept, store.bookmarks.length - kept.length);
}

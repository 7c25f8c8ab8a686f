import { BookmarkError } from '../error.js';
import { originOf } from '../file/origin.js';
import { type BookmarkFile, sourceOf } from '../file/parse.js';
import { foldCase } from '../fold-case.js';
import type { Bookmark } from '../store/bookmark.js';
import { deleteBookmarks, updateEach } from '../store/edit.js';
import { unnumbered } from '../store/numbering.js';
import { followingNames } from '../store/sequences.js';
import { type BookmarkStore, noSuchBookmark } from '../store/store.js';
import type { ClockOptions } from '../store/time.js';
import { absorb } from './absorb.js';
import { createIdentities } from './identity.js';

/**
 * Group the bookmarks that lead to the same place, or that have the same name.
 *
 * A place is the same only if all that leads to it is: the file, the position, the contexts, any id
 * and any key of another package. Annotations, tags, visits and times make no difference, nor does
 * case to a name. Groups and their members keep the order given.
 */
export function findDuplicates(
  bookmarks: readonly Bookmark[],
  options: { readonly by?: 'place' | 'name' } = {},
): Bookmark[][] {
  const keyOf =
    options.by === 'name' ? ({ name }: Bookmark) => foldCase(name) : createIdentities().place;
  const groups = Map.groupBy(bookmarks, keyOf);
  return [...groups].flatMap(([key, group]) => (key && group.length > 1 ? [group] : []));
}

/**
 * Keep the first bookmark of each group, and give it the annotations and tags of the others.
 *
 * Sequences that held one of the others now hold the one that is kept. If `todo<2>` is kept and
 * `todo` goes, it takes the plain name.
 *
 * @param groups Put first the one to keep. By default they are those that {@link findDuplicates} finds
 *   by place, with the file's own bookmarks before any that were merged or loaded into it.
 * @throws An `invalid-argument` error if a bookmark is listed twice.
 */
export function removeDuplicates<Store extends BookmarkStore>(
  store: Store,
  groups: readonly (readonly Bookmark[])[] = ownFirst(store),
  options: ClockOptions = {},
): Store {
  const present = new Set(store.bookmarks);
  const survivors = new Map<Bookmark, Bookmark>();
  const newNames = new Map<Bookmark, string>();
  for (const [kept, ...others] of groups) {
    if (!kept) continue;
    const survivor = survivorOf(kept, others);
    survivors.set(kept, survivor);
    for (const bookmark of [kept, ...others]) {
      if (!present.has(bookmark)) throw noSuchBookmark(bookmark);
      if (newNames.has(bookmark)) throw listedTwice(bookmark);
      newNames.set(bookmark, survivor.name);
    }
  }
  const follow = followingNames(store.bookmarks, newNames);
  const fewer = deleteBookmarks(
    store,
    groups.flatMap((group) => group.slice(1)),
  );
  return updateEach(fewer, (bookmark) => follow(survivors.get(bookmark) ?? bookmark), options);
}

function ownFirst(store: BookmarkStore): Bookmark[][] {
  const { layout } = sourceOf(store as BookmarkFile);
  const isForeign = ({ properties }: Bookmark) => Number(originOf(properties)?.source !== layout);
  return findDuplicates(store.bookmarks).map((group) =>
    group.toSorted((a, b) => isForeign(a) - isForeign(b)),
  );
}

function survivorOf(kept: Bookmark, others: readonly Bookmark[]): Bookmark {
  const survivor = others.reduce(absorb, kept);
  const name = unnumbered(kept.name);
  const isFreed = name !== kept.name && others.some((other) => other.name === name);
  return isFreed ? { ...survivor, name } : survivor;
}

function listedTwice({ name }: Bookmark): BookmarkError {
  const hint = 'Put each bookmark in one group, once.';
  return new BookmarkError('invalid-argument', `"${name}" is listed twice as a duplicate.`, hint);
}

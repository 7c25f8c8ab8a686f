import type { Bookmark } from './bookmark.js';
import { numbering } from './numbering.js';
import { followingNames } from './sequences.js';
import { type BookmarkStore, withBookmarks } from './store.js';

/**
 * Put other bookmarks in front of a store's own, or in their place.
 *
 * A loaded bookmark whose name is taken, in the same case, gets the first free suffix of `<2>`, `<3>` and so on,
 * and the loaded sequences follow it. This is Emacs's `bookmark-load`: to join two copies of one
 * file, use {@link mergeBookmarkFiles}.
 */
export function loadBookmarks<Store extends BookmarkStore>(
  store: Store,
  loaded: readonly Bookmark[],
  { replace = false }: { readonly replace?: boolean } = {},
): Store {
  if (replace) return withBookmarks(store, loaded);
  const taken = new Set(store.bookmarks.map(({ name }) => name));
  const numbered = numbering((name) => taken.has(name));
  const newNames = new Map<Bookmark, string>();
  const renamed = loaded.map((bookmark) => {
    const name = taken.has(bookmark.name) ? numbered(bookmark.name) : bookmark.name;
    taken.add(name);
    if (!newNames.has(bookmark)) newNames.set(bookmark, name);
    return name === bookmark.name ? bookmark : { ...bookmark, name };
  });
  const followed = renamed.map(followingNames(loaded, newNames));
  return withBookmarks(store, followed.concat(store.bookmarks), loaded.length);
}

import { car, listItems } from '../lisp/list.js';
import { type LispValue, lispText } from '../lisp/value.js';
import { type Bookmark, getProperty, withProperties } from './bookmark.js';
import { type EditOptions, updateBookmark } from './edit.js';
import type { BookmarkRef, BookmarkStore } from './store.js';

// A tag is a name, or a pair of a name and a value.
const nameOf = (tag: LispValue) => lispText(car(tag) ?? tag);
const tagsOf = (bookmark: Bookmark) => listItems(getProperty(bookmark, 'tags'));

/** List the names of a bookmark's tags. The values that Bookmark+ lets tags have stay in the `tags` property. */
export function getTags(bookmark: Bookmark): string[] {
  return [...new Set(tagsOf(bookmark).flatMap((tag) => nameOf(tag) ?? []))];
}

/** Add tags to a bookmark, remove tags from it, or both. Tags that stay keep their values. */
export function tagBookmark<Store extends BookmarkStore>(
  store: Store,
  ref: BookmarkRef,
  {
    add = [],
    remove = [],
  }: { readonly add?: readonly string[]; readonly remove?: readonly string[] },
  options?: EditOptions,
): Store {
  const retag = (bookmark: Bookmark): Bookmark => {
    const old = tagsOf(bookmark);
    const removed = new Set<string | undefined>(remove);
    const kept = old.filter((tag) => !removed.has(nameOf(tag)));
    const present = new Set(kept.map(nameOf));
    const added = [...new Set(add)].filter((name) => name !== '' && !present.has(name));
    if (kept.length === old.length && added.length === 0) return bookmark;
    return withProperties(bookmark, { tags: [...kept, ...added] });
  };
  return updateBookmark(store, ref, retag, options);
}

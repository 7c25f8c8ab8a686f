import { foldCase } from '../fold-case.js';
import { groupBy } from '../group-by.js';
import { printLisp } from '../lisp/print.js';
import { type LispValue, lispText } from '../lisp/value.js';
import { type Bookmark, getFilename } from '../store/bookmark.js';

/** The keys that say something about a bookmark, and not where it leads. */
const INCIDENTAL =
  /^(?:annotation|tags|visits|time|created|last-modified|defaults|id|(?:front|rear)-context-.*)$/;

/**
 * Group the bookmarks that lead to the same place, or that have the same name.
 *
 * Annotations, tags, times and contexts make no difference to a place, nor does case to a name.
 * Groups and their members keep the order given.
 */
export function findDuplicates(
  bookmarks: readonly Bookmark[],
  options: { readonly by?: 'place' | 'name' } = {},
): Bookmark[][] {
  const keyOf = options.by === 'name' ? ({ name }: Bookmark) => foldCase(name) : placeKeys();
  const groups = groupBy(bookmarks, (bookmark) => keyOf(bookmark) || undefined);
  return [...groups.values()].filter((group) => group.length > 1);
}

function placeKeys(): (bookmark: Bookmark) => string {
  // Values stand in a key as numbers, so one that many records share is printed once.
  const byValue = new Map<LispValue, number>();
  const byText = new Map<string, number>();
  function numberOf(value: LispValue): number {
    const known = byValue.get(value);
    if (known !== undefined) return known;
    const text = printLisp(lispText(value) ?? value);
    const number = byText.get(text) ?? byText.size;
    byText.set(text, number);
    byValue.set(value, number);
    return number;
  }

  return (bookmark) => {
    const hasFile = getFilename(bookmark) !== undefined;
    return Object.entries(bookmark.properties)
      .filter(([key]) => !INCIDENTAL.test(key) && !(hasFile && key === 'buffer-name'))
      .map(([key, value]) => `${numberOf(key)}=${numberOf(value)}`)
      .sort()
      .join(' ');
  };
}

import { handlerType } from '../jump/built-in.js';
import { printLisp } from '../lisp/print.js';
import { type LispValue, stringText } from '../lisp/value.js';
import type { Bookmark } from '../store/bookmark.js';
import { getLocation } from '../store/location.js';
import { getTags } from '../store/tags.js';
import { getTime } from '../store/time.js';
import { sizeGuard } from './size-guard.js';

/**
 * Export bookmarks as JSON.
 *
 * Each has its name, location, and any type, tags and time of change, then all its properties.
 * Strings and integers are themselves; any other value is `{ "lisp": text }`, for {@link readLisp}.
 */
export function exportJson(bookmarks: readonly Bookmark[]): string {
  const withinLimit = sizeGuard();
  const toJson = (value: LispValue) => {
    if (typeof value === 'number') return value;
    const text = stringText(value);
    return text === undefined ? { lisp: withinLimit(printLisp(value)) } : withinLimit(text);
  };
  const records = bookmarks.map((bookmark) => {
    const tags = getTags(bookmark).map(withinLimit);
    return {
      name: withinLimit(bookmark.name),
      location: getLocation(bookmark),
      type: handlerType(bookmark),
      tags: tags.length > 0 ? tags : undefined,
      lastModified: getTime(bookmark),
      properties: Object.fromEntries(
        Object.entries(bookmark.properties).map(([key, value]) => [key, toJson(value)]),
      ),
    };
  });
  return `${JSON.stringify(records, null, 2)}\n`;
}

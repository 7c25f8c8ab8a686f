// Calls to the core, spelled as a programmer would write them.
import { type Bookmark, type BookmarkStore, findBookmark } from '../bookmarks/index.js';
import type { EditCall } from '../bookmarks/list/state.js';

/** A function of the core, and its arguments as they would be written. */
export type Call = readonly [name: string, args: string];

const LONGEST_TEXT = 40;

export function quote(text: string): string {
  const characters = [...text];
  const short =
    characters.length > LONGEST_TEXT ? `${characters.slice(0, LONGEST_TEXT).join('')}…` : text;
  const escaped = JSON.stringify(short).slice(1, -1);
  return `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** Plain data as JavaScript. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(([key, each]) => `${key}: ${literal(each)}`);
  return `{ ${fields.join(', ')} }`;
}

/** A name stands only for the first bookmark that has it. */
export function reference(store: BookmarkStore, bookmark: Bookmark): string {
  const index = store.bookmarks.indexOf(bookmark);
  const isFirst = index < 0 || findBookmark(store, bookmark.name) === bookmark;
  return isFirst ? quote(bookmark.name) : `file.bookmarks[${index}]`;
}

/** The functions that take several bookmarks, and what to call those. Any other is called for each. */
const SEVERAL: Record<string, string> = {
  deleteBookmarks: 'selected',
  loadBookmarks: 'other.bookmarks',
};

/** The call that a command of the list made to edit `store`. */
export function callOfEdit([name, target, ...rest]: EditCall, store: BookmarkStore): Call {
  const which = Array.isArray(target) ? (SEVERAL[name] ?? 'each') : reference(store, target);
  return [name, ['file', which, ...rest.map(literal)].join(', ')];
}

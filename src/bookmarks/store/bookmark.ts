import { isList, type LispValue, lispText, numberValue, stringText } from '../lisp/value.js';
import { keepOrigin } from './origin.js';

/** A named place, or anything else that a handler can return to. */
export interface Bookmark {
  readonly name: string;
  /** Every property that has a value, known or not, by its Lisp key. */
  readonly properties: Readonly<Record<string, LispValue>>;
}

/** Properties to set. `null`, `undefined` and `[]` are Lisp's nil, which removes the property. */
export type PropertyChanges = Readonly<Record<string, LispValue | undefined>>;

/** Make a bookmark from a name and properties. */
export function createBookmark(name: string, properties: PropertyChanges = {}): Bookmark {
  return withProperties({ name, properties: {} }, properties);
}

/** Copy a bookmark with some properties set or removed. No time is stamped. */
export function withProperties(bookmark: Bookmark, changes: PropertyChanges): Bookmark {
  const entries = Object.entries({ ...bookmark.properties, ...changes }).filter(
    (entry): entry is [string, LispValue] => !isNil(entry[1]),
  );
  const properties = keepOrigin(bookmark.properties, Object.fromEntries(entries));
  return { name: bookmark.name, properties };
}

function isNil(value: LispValue | undefined): boolean {
  return value === undefined || value === null || (isList(value) && value.length === 0);
}

/** Get any property as a Lisp value. A nil value is an absent one. */
export function getProperty(bookmark: Bookmark, key: string): LispValue | undefined {
  return Object.hasOwn(bookmark.properties, key)
    ? (bookmark.properties[key] ?? undefined)
    : undefined;
}

/** Get a property as text, if it is a string or a symbol. */
export function getText(bookmark: Bookmark, key: string): string | undefined {
  return lispText(getProperty(bookmark, key));
}

/** Get a property as a number, if it is an integer or a float. */
export function getNumber(bookmark: Bookmark, key: string): number | undefined {
  return numberValue(getProperty(bookmark, key));
}

/** What Bookmark+ stores as the file name of a bookmark that has no file. */
const NO_FILE = '   - no file -';

/** Get the file that a bookmark points into. Bookmark+'s `- no file -` counts as none. */
export function getFilename(bookmark: Bookmark): string | undefined {
  const filename = stringText(getProperty(bookmark, 'filename'));
  return filename === NO_FILE || filename === '' ? undefined : filename;
}

/** Get a bookmark's annotation. An empty one counts as none. */
export function getAnnotation(bookmark: Bookmark): string | undefined {
  return getText(bookmark, 'annotation') || undefined;
}

/**
 * Get the name of a bookmark's handler, or nothing for a plain file or directory.
 *
 * An `info-node` with no handler implies Info's. A handler that is code and not a name is `lambda`.
 */
export function getHandler(bookmark: Bookmark): string | undefined {
  const handler = getProperty(bookmark, 'handler');
  if (handler !== undefined) return lispText(handler) ?? 'lambda';
  return getProperty(bookmark, 'info-node') === undefined ? undefined : 'Info-bookmark-jump';
}

/** The handler's name, unless it is the default one, which some files spell out. */
export function specialHandler(bookmark: Bookmark): string | undefined {
  const name = getHandler(bookmark);
  return name === 'bookmark-default-handler' ? undefined : name;
}

import {
  type Bookmark,
  BookmarkError,
  getProperty,
  getText,
  getTime,
  type LispValue,
  lispEqual,
  printLisp,
} from '../bookmarks/index.js';

const LONGEST_VALUE = 2000;

export const TIME_KEYS = new Map([
  ['created', 'Created'],
  ['last-modified', 'Changed'],
  ['last-visited', 'Visited'],
]);

export function shownTime(bookmark: Bookmark, key: string): string | undefined {
  return getTime(bookmark, key)?.toLocaleString(undefined, {
    dateStyle: 'medium',
    timeStyle: 'medium',
  });
}

export function shownLisp(value: LispValue): string {
  try {
    const text = printLisp(value);
    return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
  } catch (error) {
    if (!(error instanceof BookmarkError)) throw error;
    return error.message;
  }
}

/** A property as a person reads it: a time as a date, a note or a path as its text, and the rest as Lisp. */
export function shownProperty(bookmark: Bookmark, key: string): string | undefined {
  const value = getProperty(bookmark, key);
  if (value === undefined) return undefined;
  if (key === 'annotation' || key === 'filename') return getText(bookmark, key) || undefined;
  const isTime = TIME_KEYS.has(key) || key === 'time';
  return (isTime ? shownTime(bookmark, key) : undefined) ?? shownLisp(value);
}

/** The keys on which some bookmarks disagree, with the notes and tags first. */
export function differingKeys(bookmarks: readonly Bookmark[]): string[] {
  const keys = new Set([
    'annotation',
    'tags',
    ...bookmarks.flatMap((b) => Object.keys(b.properties)),
  ]);
  return [...keys].filter((key) => {
    const [first = null, ...rest] = bookmarks.map((b) => getProperty(b, key) ?? null);
    return rest.some((value) => !lispEqual(first, value));
  });
}

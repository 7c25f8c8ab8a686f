import { car } from '../lisp/list.js';
import { stringText } from '../lisp/value.js';
import { type Bookmark, getFilename, getProperty, getText } from './bookmark.js';
import { kindOf } from './kinds.js';

/**
 * Get what a list shows as a bookmark's place: its `location`, else its `filename`.
 *
 * A help page, a manual page, a Burly layout or an activity that has neither says what it shows.
 */
export function getLocation(bookmark: Bookmark): string {
  return (
    getText(bookmark, 'location') ??
    getFilename(bookmark) ??
    kindOf(bookmark)?.locate?.(bookmark) ??
    getText(bookmark, 'filename') ??
    '-- Unknown location --'
  );
}

export const withoutWildcard = (path: string): string =>
  path.replace(/(?<=\/)(?=[^/]*[*?])[^/]*$/, '');

/** Dired may save a directory with a list of its files, or with a wildcard. */
export function diredDirectory(bookmark: Bookmark): string | undefined {
  const saved = getProperty(bookmark, 'dired-directory');
  const path = stringText(car(saved) ?? saved) ?? getFilename(bookmark);
  return path && withoutWildcard(path);
}

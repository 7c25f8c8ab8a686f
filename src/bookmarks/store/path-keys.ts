import { stringMapper } from '../lisp/map-strings.js';
import { movedPath } from '../paths.js';
import { type Bookmark, getFilename, getProperty, getText, withProperties } from './bookmark.js';
import { kindOf } from './kinds.js';
import { diredDirectory, withoutWildcard } from './location.js';

// Which of a record's keys hold its path, and how they are rewritten.

/** The keys that can hold what a bookmark points at, the most telling first. */
const TARGET_KEYS = ['filename', 'dired-directory', 'bookmark-file', 'desktop-file', 'location'];

/** Prose and names, which are not paths even where they read like one. Any other key may hold a path. */
const NEVER_PATHS =
  /^(?:annotation|tags|text|id|info-node|outline-path|sequence|bookmark-list|buffer(?:-name)?|(?:front|rear)-context-.*)$/;

export const isDired = (bookmark: Bookmark): boolean =>
  getProperty(bookmark, 'dired-directory') !== undefined;

/** What a bookmark points at, and under which key. Kinds such as a snippet point at nothing. */
export function targetOf(bookmark: Bookmark): { key: string; path: string } | undefined {
  // A manual page's `location` is only a label, and its arguments are a path only for a local file.
  const isManPage = kindOf(bookmark)?.type === 'Man';
  for (const key of isManPage ? ['man-args'] : TARGET_KEYS) {
    const path = key === 'filename' ? getFilename(bookmark) : getText(bookmark, key);
    if (path && (!isManPage || /^[/~]/.test(path))) return { key, path };
  }
  const path = diredDirectory(bookmark);
  return path ? { key: 'filename', path } : undefined;
}

/** Each spelling of that path. Dired may have `~/src/*.c` under one key and `/home/me/src/` under another. */
export function spellingsOf(bookmark: Bookmark): string[] {
  const path = targetOf(bookmark)?.path;
  if (path === undefined) return [];
  return isDired(bookmark) ? [withoutWildcard(path), diredDirectory(bookmark) ?? path] : [path];
}

export type Move = readonly [from: string, to: string];

function movedText(text: string, [from, to]: Move): string | undefined {
  const whole = movedPath(text, from, to);
  const label = /^(?:(?:wo)?man |file:\/\/)/.exec(text)?.[0];
  if (whole !== undefined || label === undefined) return whole;
  if (label === 'file://' && !to.startsWith('/')) return undefined;
  return movedPath(text.slice(label.length), from, to)?.replace(/^/, label);
}

/** Makes a function that rewrites every path in a bookmark by the first move that applies to it. */
export function pathRewriter(moves: readonly Move[]): (bookmark: Bookmark) => Bookmark {
  const rewrite = stringMapper(
    (text) => moves.map((move) => movedText(text, move)).find(Boolean) ?? text,
  );
  return (bookmark) => {
    const changes = Object.entries(bookmark.properties).flatMap(([key, value]) => {
      const rewritten = NEVER_PATHS.test(key) ? value : rewrite(value);
      return rewritten === value ? [] : [[key, rewritten] as const];
    });
    return changes.length > 0 ? withProperties(bookmark, Object.fromEntries(changes)) : bookmark;
  };
}

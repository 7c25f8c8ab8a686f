import { BookmarkError } from '../error.js';

const KINDS: readonly (readonly [start: RegExp, kind: string])[] = [
  [/^<!DOCTYPE NETSCAPE-Bookmark/i, "a web browser's bookmark export (Netscape HTML)"],
  [/^<\?xml|^<xbel/i, 'XML'],
  [/^<[!a-z]/i, 'HTML'],
  [/^\{|^\[\s*[{"\]]/, 'JSON'],
  [/^SQLite format 3/, 'an SQLite database'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer'],
  [/^\p{Cc}\udc8b|^PK\p{Cc}{2}/u, 'a compressed archive'],
  [/^-----BEGIN PGP|^\0GITCRYPT/, 'encrypted'],
  [/\0/, 'binary data'],
  [/^\(/, 'Lisp code or other Lisp data'],
];

const WHERE =
  'Emacs keeps its bookmarks in ~/.emacs.d/bookmarks, ~/.config/emacs/bookmarks or ~/.emacs.bmk.';

/** `start` is the beginning of the file, after any comments. */
export function notBookmarks(start: string): BookmarkError {
  const kind = KINDS.find(([pattern]) => pattern.test(start))?.[1] ?? 'plain text';
  return new BookmarkError(
    'not-bookmarks',
    `This is not an Emacs bookmark file: it seems to be ${kind}.`,
    WHERE,
  );
}

/** A record of bm.el is a file's name, with the keys `version`, `size`, `timestamp` and `bookmarks`. */
const BM_RECORD = /^\(\s*\("(?:[^"\\]|\\.)*"\s*\(version \. \d+\)\s*\(size \. \d+\)/;

/** Its list would pass for bookmarks with no header, and an edit would then spoil it for bm.el. */
export function refuseBmRepository(comments: string, start: string): void {
  if (!/^;+ *bm\.el\b/m.test(comments) && !BM_RECORD.test(start)) return;
  throw new BookmarkError(
    'not-bookmarks',
    'This is not an Emacs bookmark file: it is the repository of bm.el, which has a format of its own.',
    WHERE,
  );
}

import { expect, test } from 'vitest';
import { findDuplicates, loadBookmarks, removeDuplicates } from '../../../src/bookmarks/index.js';
import { fileOf, listOf, MODIFIED, namesOf, now, thrownBy } from '../files.js';

test('duplicates lead to the same text, or have the same name', () => {
  const { bookmarks } = fileOf(`(
    ("a" (filename . "f") (position . 1) (annotation . "x") (buffer-name . "f<2>"))
    ("b" (position . 1) (filename . "f") (tags "t") (last-visited 1 2))
    ("A" (filename . "f") (position . 2))
    ("c" (filename . "f") (position . 1) (front-context-string . "y"))
    ("i" (filename . "f") (position . 1) (id . "1"))
    ("p" (filename . "f") (position . 1) (page . 2))
    ("s" (state . #1=(1 #1#))) ("t" (state . #1=(1 #1#))) ("empty") ("void"))`);
  const names = (groups) => groups.map((group) => group.map(({ name }) => name).join(''));
  expect(names(findDuplicates(bookmarks))).toEqual(['ab', 'st']);
  expect(names(findDuplicates(bookmarks, { by: 'name' }))).toEqual(['aA']);
});

test('the one that is kept takes over notes, tags and its place in sequences', () => {
  const file = fileOf(`(("a" (filename . "f") (annotation . "do not call") (tags "x"))
("b" (filename . "f") (annotation . "call") (tags "x" ("p" . 1)))
("run" (sequence "B" "other")))`);
  const tidied = removeDuplicates(file, undefined, { now });
  expect(listOf(tidied)).toBe(
    `(("a" (filename . "f") (annotation . "do not call\\n\\ncall") (tags "x" ("p" . 1)) ${MODIFIED})
("run" (sequence "a" "other") ${MODIFIED}))`,
  );
  expect(removeDuplicates(tidied)).toBe(tidied);
});

test("after Emacs's load of a copy, the plain names and the notes stay", () => {
  const file = fileOf('(("a" (filename . "f") (annotation . "mine")) ("b" (filename . "g")))');
  const copy = fileOf('(("a" (filename . "f")) ("b" (filename . "g")))');
  const tidied = removeDuplicates(loadBookmarks(file, copy.bookmarks));
  expect([namesOf(tidied), tidied.bookmarks[0].properties.annotation]).toEqual([
    ['a', 'b'],
    'mine',
  ]);
});

test('groups that would delete what they keep are refused', () => {
  const file = fileOf('(("a" (filename . "f")) ("b" (filename . "f")))');
  const [a, b] = file.bookmarks;
  const error = thrownBy(() =>
    removeDuplicates(file, [
      [a, b],
      [b, a],
    ]),
  );
  expect([error.code, error.message]).toEqual([
    'invalid-argument',
    '"b" is listed twice as a duplicate.',
  ]);
});

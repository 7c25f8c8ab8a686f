import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import {
  createBookmark,
  deleteBookmark,
  getAnchor,
  getLocation,
  lispEqual,
  parseBookmarkFile,
  readLisp,
  renameBookmark,
  repairBookmarkFile,
  serializeBookmarkFile,
  setBookmark,
} from '../../../src/bookmarks/index.js';
import { loadInEmacs, runEmacs } from '../../emacs.js';
import { expected, fixture, HEADER, namesOf, now, readable, reread, thrownBy } from '../files.js';

const open = (name) => parseBookmarkFile(fixture(name), { encoding: expected[name].encoding });

test.each(readable)('%s gives its names and writes back byte for byte', (name) => {
  const plain = parseBookmarkFile(fixture(name));
  expect(namesOf(open(name))).toEqual(expected[name].names);
  expect(plain.warnings.length > 0).toBe(expected[name].warns ?? false);
  expect(serializeBookmarkFile(plain)).toEqual(fixture(name));
  expect(serializeBookmarkFile(open(name))).toEqual(fixture(name));
});

test.each(readable)('%s is the same again after an edit is taken back', (name) => {
  const file = open(name);
  const added = setBookmark(file, createBookmark('extra'), { now });
  expect(serializeBookmarkFile(deleteBookmark(added, 'extra'))).toEqual(fixture(name));
});

test('another kind of file is refused with what it seems to be', () => {
  expect(thrownBy(() => parseBookmarkFile(fixture('not-bookmarks.bmk')))).toMatchObject({
    code: 'not-bookmarks',
    message: expect.stringContaining("a web browser's bookmark export"),
  });
});

test('the older record forms give the same properties as the current one', () => {
  const [ancient] = open('version-0.bmk').bookmarks;
  expect(getLocation(ancient)).toBe('~/a.txt');
  expect(getAnchor(ancient)).toEqual({ position: 42, frontContext: 'front', rearContext: 'rear' });
  expect(open('nested-and-flat.bmk').bookmarks[0].properties).toEqual({
    filename: 'c:/Work/old.txt',
    position: 7,
  });
});

test('a file prints as its plain data', () => {
  const file = parseBookmarkFile(`${HEADER}(("a" (filename . "~/a.txt") (position . 42)))`);
  expect(inspect(file, { depth: 9, breakLength: Infinity, compact: true })).toBe(
    "{ bookmarks: [ { name: 'a', properties: { filename: '~/a.txt', position: 42 } } ], warnings: [], changes: 0, encoding: 'utf-8', source: FileSource {} }",
  );
});

test.each(['added', 'ajouté', '追加 🙂'])(
  'Emacs loads every fixture after a rename, and adding %s',
  (name) => {
    const files = readable.map((fixtureName) => {
      const file = expected[fixtureName].warns
        ? repairBookmarkFile(open(fixtureName))
        : open(fixtureName);
      const renamed = file.bookmarks[0]
        ? renameBookmark(file, file.bookmarks[0], `was ${file.bookmarks[0].name}`)
        : file;
      return setBookmark(renamed, createBookmark(name, { filename: `~/${name}` }));
    });
    expect(loadInEmacs(files.map(serializeBookmarkFile))).toEqual(files.map(namesOf));
    expect(files.map((file) => reread(file)).flatMap(({ warnings }) => warnings)).toEqual([]);
  },
);

test('after an edit, a Bookmark+ name still points at its own record', () => {
  const edited = renameBookmark(open('bookmark-plus.bmk'), 'first', 'the first');
  const each = `(list (eq b (get-text-property (1- (length (car b))) 'bmkp-full-record (car b)))
    (eq (alist-get 'time b) (alist-get 'created b)) (length b))`;
  expect(loadInEmacs([serializeBookmarkFile(edited)], each)).toEqual([
    [
      [true, true, 10],
      [true, true, 9],
    ],
  ]);
});

test.each(['utf-8-emacs', 'utf-8-dos', 'utf-16', 'japanese-iso-8bit', 'iso-2022-jp'])(
  'reads what Emacs wrote in %s',
  (coding) => {
    const state =
      '[1.5 "a\\nb\\351" (x . y) #s(point 1) #&3"\\5" 123456789012345678901234567890 #("p" 0 1 (face bold))]';
    const { written } = runEmacs(
      `(find-file "メモ.txt")
     (goto-char 18)
     (bookmark-set "議事録")
     (bookmark-set-annotation "議事録" "two\\n(\\"lines\\" (here))")
     (bookmark-prop-set "議事録" 'state '${state})
     (let ((coding-system-for-write '${coding})) (bookmark-write-file "out"))
     t`,
      { 'メモ.txt': 'The first line, 日本語 and then the rest of it.' },
    );
    const file = parseBookmarkFile(written);
    expect(file.warnings).toEqual([]);
    expect(file.bookmarks).toMatchObject([
      {
        name: '議事録',
        properties: {
          position: 18,
          'rear-context-string': 'he first line, 日',
          annotation: 'two\n("lines" (here))',
        },
      },
    ]);
    expect(lispEqual(file.bookmarks[0].properties.state, readLisp(state))).toBe(true);
    expect(loadInEmacs([serializeBookmarkFile(renameBookmark(file, '議事録', '予定'))])).toEqual([
      ['予定'],
    ]);
  },
);

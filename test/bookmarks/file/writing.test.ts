import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  annotateBookmark,
  bookmarkFileText,
  createBookmark,
  createBookmarkFile,
  deleteBookmark,
  lispEqual,
  loadBookmarks,
  parseBookmarkFile,
  renameBookmark,
  repairBookmarkFile,
  serializeBookmarkFile,
  setBookmark,
  setProperty,
  withProperties,
} from '../../../src/bookmarks/index.js';
import { loadInEmacs } from '../../emacs.js';
import { anyText, anyValue } from '../arbitraries.js';
import {
  expected,
  fileOf,
  fixture,
  HEADER,
  listOf,
  MODIFIED,
  namesOf,
  now,
  readable,
  reread,
  STAMP,
} from '../files.js';

/** The list that results from giving a file other bookmarks. */
function rewritten(list, change) {
  const file = fileOf(list);
  return listOf({ ...file, bookmarks: change(file.bookmarks) });
}

describe('an edited record', () => {
  const record = '(("a" (n . ?a) ; why\n  (f . 2.5e3) (s . "\\342\\200\\231") (n . 2) odd (none)))';

  test('keeps the spelling, comments and repeated keys of what did not change', () => {
    expect(listOf(renameBookmark(fileOf(record), 'a', 'b', { now }))).toBe(
      `(("b" (n . ?a) ; why\n  (f . 2.5e3) (s . "\\342\\200\\231") (n . 2) odd (none) ${MODIFIED}))`,
    );
  });

  test('changes the first of a repeated key, fills a nil entry, and removes every repeat', () => {
    const edit = (changes) => rewritten(record, ([a]) => [withProperties(a, changes)]);
    expect(edit({ n: 5, none: true })).toContain(
      '(n . 5) ; why\n  (f . 2.5e3) (s . "\\342\\200\\231") (n . 2) odd (none . t)',
    );
    expect(edit({ n: null })).toBe(
      '(("a" ; why\n  (f . 2.5e3) (s . "\\342\\200\\231") odd (none)))',
    );
    expect(edit({ f: null })).toContain('; why\n  (f) (s');
  });

  test('may be a plain copy, shallow or deep', () => {
    expect(rewritten(record, ([a]) => [{ ...a, name: 'x' }])).toBe(record.replace('"a"', '"x"'));
    expect(rewritten(record, ([a]) => [{ ...a, properties: { ...a.properties, n: 1 } }])).toBe(
      record.replace('?a', '1'),
    );
    expect(rewritten(record, structuredClone)).toBe(record);
  });

  test('stays nested if it was', () => {
    expect(rewritten('(("a" ((p . 1))))', ([a]) => [withProperties(a, { q: 2 })])).toBe(
      '(("a" ((p . 1)\n (q . 2))))',
    );
  });

  test('hands a label on when the entry that defined it changes', () => {
    const list = '(("a" (time . #1=(1 2)) (created . #1#) (seen . #1#)))';
    expect(rewritten(list, ([a]) => [withProperties(a, { time: 3 })])).toBe(
      '(("a" (time . 3) (created . #1=(1 2)) (seen . #1#)))',
    );
  });
});

describe('another list of bookmarks', () => {
  const commented = '(;; first\n("a") ; about a\n;; second\n("b")\n("c")\n) ; end\n';

  test('takes comments along when reordered', () => {
    expect(rewritten(commented, (all) => all.toReversed())).toBe(
      '(("c")\n;; second\n("b")\n;; first\n("a") ; about a\n) ; end\n',
    );
  });

  test('keeps the comments of deleted records', () => {
    expect(rewritten(commented, (all) => all.slice(2))).toBe(
      '(\n;; first\n ; about a\n;; second\n("c")\n) ; end\n',
    );
    expect(rewritten('(("a") ; x\n("b"))', ([a]) => [a])).toBe('(("a") ; x\n)');
  });

  test('may be empty, or fill an empty list', () => {
    expect(rewritten('(("a")\n("b")\n)\n', () => [])).toBe('()\n');
    expect(rewritten('nil\n', () => [createBookmark('a')])).toBe('(("a")\n)\n');
  });

  describe('with labels shared between records', () => {
    const shared =
      '(("a" (x . #1=(1 2)))\n("b" (x . #1#))\n("c" (x . #1#) (y . #1=(3)))\n("d" (y . #1#)))';

    test('leaves records whose labels still hold', () => {
      expect(rewritten(shared, ([a, , c, d]) => [a, c, d])).toBe(
        shared.replace('("b" (x . #1#))\n', ''),
      );
    });

    test('defines a label again when its record is gone or comes later', () => {
      expect(rewritten(shared, ([a, b, , d]) => [b, a, d])).toBe(
        '(("b" (x 1 2))\n("a" (x . #1=(1 2)))\n("d" (y 3)))',
      );
    });

    test('prints a shared value once, however many records lose its definition', () => {
      const list = `(("a" (x . #1=(${'1 '.repeat(1000)})))${'\n("b" (x . #1#))'.repeat(1000)})`;
      expect(rewritten(list, (all) => all.slice(1)).length).toBeLessThan(list.length);
    });
  });

  test('turns an unreadable object from another file into a string', () => {
    const [foreign] = fileOf('(("a" (buf . #<buffer x>)))').bookmarks;
    expect(listOf({ ...fileOf('()'), bookmarks: [foreign] })).toBe(
      '(("a" (buf . "#<buffer x>"))\n)',
    );
  });
});

describe('the rest of the file', () => {
  test('keeps its line ends, in new records too', () => {
    const edited = setBookmark(
      parseBookmarkFile(fixture('crlf.bmk')),
      createBookmark('new', { annotation: 'a\nb' }),
    );
    expect(Buffer.from(serializeBookmarkFile(edited)).toString()).not.toMatch(/(?<!\r)\n/);
  });

  test('gets a header that Emacs accepts, once it is edited', () => {
    const texts = [
      '(("a"))',
      ';; mine\n(("a"))',
      `;;;; Emacs Bookmark Format Version 1 ;;;;\n(("a"))`,
      `;;;; Emacs Bookmark Format Version 1 ;;;; -*- coding: utf-8-unix -*-\n${STAMP}(("a"))\n`.replaceAll(
        '\n',
        '\r\n',
      ),
      `${HEADER.replaceAll('\n', '\r\n')}(("a"))\n`,
      `${HEADER}(("a"))\n`.replaceAll('\n', '\r'),
    ];
    const edited = texts.map((text) =>
      serializeBookmarkFile(renameBookmark(parseBookmarkFile(text), 'a', 'é')),
    );
    expect(loadInEmacs(edited)).toEqual(texts.map(() => ['é']));
  });

  test('shows as it would be saved', () => {
    const edited = annotateBookmark(
      parseBookmarkFile(fixture('latin-1-declared.bmk')),
      'résumé',
      '日本',
    );
    expect(bookmarkFileText(edited)).toBe(Buffer.from(serializeBookmarkFile(edited)).toString());
  });

  test('is made anew for a file that has lost its source', () => {
    expect(namesOf(reread(structuredClone(fileOf('(("a") ("b"))'))))).toEqual(['a', 'b']);
  });
});

describe('any run of edits', () => {
  const files = [
    ...readable.map((name) =>
      repairBookmarkFile(parseBookmarkFile(fixture(name), { encoding: expected[name].encoding })),
    ),
    parseBookmarkFile(fixture('version-0.bmk')),
    createBookmarkFile(),
    fileOf(
      '(#1=("a" (x . #2=(1 #2#)))\n("b" (x . #2#) (y #1#)) ; b\n("c" . #3=((z . 1)))\n("d" . #3#))',
    ),
  ];
  const name = anyText.filter(Boolean);
  const key = fc.constantFrom('x', 'time', 'filename', 'buffer-name', '__proto__', 'a key');
  const onOne = (edit) => (file, n) =>
    file.bookmarks.length > 0 ? edit(file, file.bookmarks[n % file.bookmarks.length]) : file;
  const edit = fc.oneof(
    fc.tuple(name, key, anyValue).map(
      ([to, k, value]) =>
        (file) =>
          setBookmark(file, createBookmark(to, { [k]: value }), { now }),
    ),
    name.map((to) => onOne((file, bookmark) => renameBookmark(file, bookmark, to, { now }))),
    fc
      .tuple(key, anyValue)
      .map(([k, value]) =>
        onOne((file, bookmark) => setProperty(file, bookmark, k, value, { now })),
      ),
    fc.nat(files.length - 1).map((n) => (file) => loadBookmarks(file, files[n].bookmarks)),
    fc.constantFrom(
      onOne(deleteBookmark),
      (file) => ({ ...file, bookmarks: file.bookmarks.toReversed() }),
      (file) => reread(file),
    ),
  );
  const edited = fc
    .tuple(
      fc.nat(files.length - 1),
      fc.array(fc.tuple(edit, fc.nat()), { minLength: 1, maxLength: 6 }),
    )
    .map(([n, edits]) => edits.reduce((file, [apply, place]) => apply(file, place), files[n]));

  test('reads back as the same bookmarks', async () => {
    await fc.assert(
      fc.property(edited, (file) => {
        const back = reread(file);
        expect(back.warnings).toEqual([]);
        expect(namesOf(back)).toEqual(namesOf(file));
        file.bookmarks.forEach((bookmark, index) => {
          const { properties } = back.bookmarks[index];
          expect(Object.keys(properties).sort()).toEqual(Object.keys(bookmark.properties).sort());
          for (const [k, value] of Object.entries(bookmark.properties))
            expect(lispEqual(properties[k], value), k).toBe(true);
        });
      }),
      { numRuns: 400 },
    );
  });

  test('loads in Emacs', async () => {
    const samples = await fc.sample(edited, { numRuns: 150 });
    const each = `(if (multibyte-string-p (car b)) (car b) (decode-coding-string (car b) 'utf-8-unix))`;
    expect(loadInEmacs(samples.map(serializeBookmarkFile), each)).toEqual(samples.map(namesOf));
  });
});

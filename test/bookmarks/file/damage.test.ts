import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  BookmarkError,
  createBookmark,
  limits,
  parseBookmarkFile,
  renameBookmark,
  repairBookmarkFile,
  serializeBookmarkFile,
  setBookmark,
} from '../../../src/bookmarks/index.js';
import { loadInEmacs } from '../../emacs.js';
import { mutationOf } from '../arbitraries.js';
import { fileOf, fixture, HEADER, listOf, namesOf, readable, reread, thrownBy } from '../files.js';

const [a, b, c] = [...'abc'].map(
  (name) => `("${name}"\n (filename . "~/${name}")\n (position . 1))\n`,
);
const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}=======\n${theirs}>>>>>>> other\n`;

// The list starts on line 3.
const CASES = [
  [
    'a missing parenthesis',
    `(${a}${b.replace('1))', '1)')}${c})`,
    'ac',
    'Line 6: this record cannot be read: a closing quote or parenthesis is missing.',
  ],
  [
    'a missing quote',
    `(${a}${b.replace('~/b"', '~/b')}${c})`,
    'ac',
    'Line 6: this record cannot be read: ")" is missing after a dotted pair.',
  ],
  [
    'a spare parenthesis',
    `(${a})${b})`,
    'ab',
    'Line 6: the list of bookmarks ends here, but more follows.',
  ],
  [
    'no last parenthesis',
    `(${a}`,
    'a',
    'Line 6: the list of bookmarks is never closed, so the file may be truncated.',
  ],
  ['no first parenthesis', `${a}${b})`, 'ab', 'Line 3: no "(" opens the list of bookmarks.'],
  [
    'a cut record',
    `(${a}("b" (file`,
    'a',
    'Line 6: the file is truncated, and ends inside this record.',
  ],
  ['an elision', `(${a}...)`, 'a', 'Line 6: this element has no name, so it is not a bookmark.'],
  [
    'two files joined',
    `(${a})\n${HEADER}(${b})\n`,
    'ab',
    'Line 6: the list of bookmarks ends here, but more follows.',
  ],
  [
    'a conflict over the first record',
    `${conflict(`(${a}`, `(${b}`)}${c})`,
    'abc',
    'Line 3: "<<<<<<< HEAD" marks an unresolved merge conflict.',
  ],
  [
    'a conflict over the whole list',
    conflict(`(${a})\n`, `(${b})\n`),
    'ab',
    'Line 3: "<<<<<<< HEAD" marks an unresolved merge conflict.',
  ],
  [
    'a conflict over an entry',
    `(("a"\n${conflict(' (position . 1))\n', ' (position . 2))\n')}${b})`,
    'ab',
    'Line 4: "<<<<<<< HEAD" marks an unresolved merge conflict.',
  ],
  [
    'a conflict over the start of a record',
    `(${a}${conflict('("b"\n (x . 1)\n', '("c"\n (x . 2)\n')} (position . 1))\n)`,
    'ac',
    'Line 6: "<<<<<<< HEAD" marks an unresolved merge conflict.',
  ],
  [
    'an unlabelled cycle',
    '((#("a" 0 1 (bmkp-full-record #0)) (x . #<marker at 1 in b<2>>)))',
    'a',
    'Line 3: #0 is an object that Emacs cannot read back.',
  ],
];

describe.each(CASES)('%s', (_, list, names, message) => {
  test('gives the whole records and a warning', () => {
    expect(namesOf(fileOf(list))).toEqual([...names]);
    expect(fileOf(list).warnings[0]).toMatchObject({ message, repairable: true });
  });

  test('stays in the file through an edit', () => {
    const edited = reread(setBookmark(fileOf(list), createBookmark('new')));
    expect(namesOf(edited)).toEqual(['new', ...names]);
    expect(listOf(edited).length).toBeGreaterThan(list.length);
  });
});

test('a repair keeps the edits, leaves no warning, and satisfies Emacs', () => {
  const files = CASES.map(([, list]) => repairBookmarkFile(renameBookmark(fileOf(list), 'a', 'A')));
  expect(files.flatMap((file) => [...file.warnings, ...reread(file).warnings])).toEqual([]);
  expect(loadInEmacs(files.map(serializeBookmarkFile))).toEqual(files.map(namesOf));
  expect(files.map((file) => namesOf(file).join(' '))).toEqual([
    'A b c',
    'A b c',
    'A b',
    'A',
    'A b',
    'A',
    'A',
    'A b',
    'b A c',
    'b A',
    'A<2> A b',
    'c A b',
    'A',
  ]);
});

test('a repair keeps broken text as a comment, and counts as a change', () => {
  const repaired = repairBookmarkFile(fileOf('(("a")\n(filename . "~/lost")\n("b" (x . "cu'));
  expect(listOf(repaired)).toBe('(("a")\n;; (filename . "~/lost")\n;; ("b" (x . "cu\n)\n');
  expect(repaired.changes).toBe(1);
});

test('a sound file needs no repair, even if its strings look like damage', () => {
  const file = fileOf(`(("a" (annotation . "\n${conflict('(\\"x\\" (y))\n', '#<b>\n')}")))`);
  expect(file.warnings).toEqual([]);
  expect(repairBookmarkFile(file)).toBe(file);
});

test('a file cut at any byte gives the records before the cut', () => {
  const bytes = fixture('utf8.bmk');
  const ends = [
    ...Buffer.from(bytes)
      .toString('latin1')
      .matchAll(/\(position \. 1\)\)/g),
  ].map((end) => end.index + end[0].length);
  for (let size = 0; size < bytes.length - 1; size++) {
    const file = parseBookmarkFile(bytes.subarray(0, size));
    expect(file.bookmarks.length).toBe(ends.filter((end) => end <= size).length);
    expect(file.warnings).not.toEqual([]);
  }
});

test.each([
  ['{"roots": {}}', 'JSON'],
  ['<?xml version="1.0"?>', 'XML'],
  ['(setq bookmark-save-flag 1)', 'Lisp code or other Lisp data'],
  ['hello', 'plain text'],
])('%s is refused as %s', (text, kind) => {
  expect(thrownBy(() => parseBookmarkFile(text)).message).toBe(
    `This is not an Emacs bookmark file: it seems to be ${kind}.`,
  );
});

test('a later format version is refused', () => {
  expect(
    thrownBy(() => parseBookmarkFile(`${HEADER.replace('Version 1', 'Version 2')}()`)).code,
  ).toBe('unsupported');
});

test('a file past a limit is refused', () => {
  expect(thrownBy(() => parseBookmarkFile(new Uint8Array(limits.fileBytes + 1))).message).toBe(
    'The file passes the limit of 67,108,864 bytes.',
  );
  expect(thrownBy(() => fileOf(`(("a" ${'('.repeat(5000)}`)).message).toBe(
    'Line 3 passes the limit of 1,000 levels of nesting.',
  );
  expect(thrownBy(() => fileOf(`(${'x '.repeat(limits.faults + 1)})`)).code).toBe('limit');
});

test('records that each copy a large shared entry count against the limit', () => {
  const list = `(("a" #1=(x ${'1 '.repeat(100_000)}))${'("b" #1#)'.repeat(1000)})`;
  expect(thrownBy(() => fileOf(list)).message).toBe(
    'Line 3 passes the limit of 6,000,000 Lisp values.',
  );
});

test('hundreds of unclosed records do not hide the sound one after them', () => {
  expect(namesOf(fileOf(`(${'("a" (x . 1)\n'.repeat(900)}${b})`))).toEqual(['b']);
});

test('a mutated file is refused with a typed error, or can be kept, edited and repaired', async () => {
  await fc.assert(
    fc.property(mutationOf(readable.map(fixture)), (bytes) => {
      let file: ReturnType<typeof parseBookmarkFile>;
      try {
        file = parseBookmarkFile(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(BookmarkError);
        return;
      }
      expect(Buffer.compare(serializeBookmarkFile(file), bytes)).toBe(0);
      const edited = setBookmark(file, createBookmark('new'));
      const repaired = reread(repairBookmarkFile(edited));
      // Records that were damaged come back among the others.
      expect(namesOf(repaired)).toEqual(expect.arrayContaining(namesOf(edited)));
      expect(repaired.warnings.filter(({ repairable }) => repairable)).toEqual([]);
    }),
    { numRuns: 1000 },
  );
});

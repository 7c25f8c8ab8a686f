import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  type Bookmark,
  type BookmarkFile,
  bookmarkFileText,
  deleteBookmark,
  getAnnotation,
  mergeBookmarkFiles,
  parseBookmarkFile,
  previewEncodings,
  previewRepair,
  repairBookmarkFile,
  serializeBookmarkFile,
} from '../../../src/bookmarks/index.js';
import { loadInEmacs, runEmacs } from '../../emacs.js';
import { fileOf, fixture, HEADER, namesOf, reread } from '../files.js';
import { mergedByGit } from './git.js';

const repaired = (file: BookmarkFile) => reread(repairBookmarkFile(file));
const propertiesOf = ({ bookmarks }: BookmarkFile) =>
  Object.fromEntries(bookmarks.map(({ name, properties }) => [name, properties]));
const conflict = (ours: string, theirs: string) =>
  `<<<<<<< a\n${ours}\n=======\n${theirs}\n>>>>>>> b\n`;

describe('conflicts', () => {
  const anyRecord = fc.record({
    name: fc.constantFrom('a', 'b', 'c', 'é'),
    filename: fc.constantFrom('~/f', '~/g'),
    position: fc.constantFrom(1, 9),
    note: fc.constantFrom('', 'Call.', 'One.\nTwo.', 'One.\nThree.\nFour.', '("x" (y))\n日本'),
  });
  type Entries = typeof anyRecord extends fc.Arbitrary<infer Value> ? Value : never;
  /** Inserts, replaces or deletes a few records. */
  const anyEdits = fc.array(fc.tuple(fc.nat(3), fc.nat(1), fc.array(anyRecord, { maxLength: 1 })), {
    minLength: 1,
    maxLength: 3,
  });
  const print = ({ name, filename, position, note }: Entries) =>
    `("${name}"\n (filename . "${filename}")\n${note && ` (annotation . "${note.replaceAll('"', '\\"')}")\n`} (position . ${position}))\n`;
  const textOf = (records: Entries[]) => `${HEADER}(${records.map(print).join('')})\n`;
  const holds = (kept: Bookmark, old: Bookmark) =>
    kept.name.replace(/<\d+>$/, '') === old.name &&
    kept.properties.filename === old.properties.filename &&
    kept.properties.position === old.properties.position &&
    (getAnnotation(kept) ?? '').includes(getAnnotation(old) ?? '');

  test('whatever git merge-file leaves, a repair keeps all of both sides as data that Emacs loads', async () => {
    const files: BookmarkFile[] = [];
    const styles = fc.constantFrom([], ['--diff3'], ['--zdiff3'], ['--diff3', '--marker-size=12']);
    const law = fc.property(
      fc.array(anyRecord, { maxLength: 4 }),
      anyEdits,
      anyEdits,
      styles,
      (base, ourEdits, theirEdits, style: string[]) => {
        const [ours = '', theirs = ''] = [ourEdits, theirEdits].map((edits) =>
          textOf(edits.reduce((list, [at, cut, added]) => list.toSpliced(at, cut, ...added), base)),
        );
        const merge = (...flags: string[]) =>
          mergedByGit({ base: textOf(base), ours, theirs }, ...style, ...flags);
        const text = merge();
        const file = parseBookmarkFile(text);
        fc.pre(text.includes('<<<<<<<'));
        // Git's own choice of each side says what that side holds. Git can also spoil a side by itself.
        const sides = [merge('--ours'), merge('--theirs')].map((side) => parseBookmarkFile(side));
        fc.pre(sides.every(({ warnings }) => warnings.length === 0));
        const result = repaired(file);
        const isInOneNote = file.warnings.length === 0;
        for (const old of sides.flatMap(({ bookmarks }) => bookmarks)) {
          const lines = isInOneNote ? getAnnotation(old)?.split('\n') : undefined;
          for (const annotation of lines ?? [getAnnotation(old) ?? '']) {
            const part = { ...old, properties: { ...old.properties, annotation } };
            expect(result.bookmarks.some((kept) => holds(kept, part))).toBe(true);
          }
        }
        expect(result.bookmarks).toEqual(reread(mergeBookmarkFiles(file).file).bookmarks);
        expect(file.warnings.filter(({ code }) => code !== 'merge-conflict')).toEqual([]);
        expect([result.warnings, previewRepair(file)]).toEqual([[], []]);
        files.push(result);
      },
    );
    await fc.assert(law, { numRuns: 150 });
    expect(loadInEmacs(files.map(serializeBookmarkFile))).toEqual(files.map(namesOf));
  });

  test.each([7, 12])(
    'among markers of size %i, a rule of another size stays in its note',
    (size) => {
      const note = (name: string) => `${name}\n=========\nCall.`;
      const side = (name: string) =>
        textOf([{ name, filename: '~/f', position: 1, note: note(name) } as Entries]);
      const versions = { base: '', ours: side('a'), theirs: side('b') };
      const { bookmarks } = repaired(
        parseBookmarkFile(mergedByGit(versions, `--marker-size=${size}`)),
      );
      expect(bookmarks.map(getAnnotation)).toEqual([note('b'), note('a')]);
    },
  );

  test('an encoding chosen for one side does not garble the other, which is in UTF-8', () => {
    const old = fixture('gbk-undeclared.bmk');
    const current = `${HEADER}(("писатели.org"\n (filename . "~/日本語"))\n)\n`;
    const names = [...namesOf(parseBookmarkFile(old, { encoding: 'gbk' })), 'писатели.org'].sort();
    const files = [
      { base: '', ours: old, theirs: current },
      { base: '', ours: current, theirs: old },
    ].map((versions) => repaired(parseBookmarkFile(mergedByGit(versions), { encoding: 'gbk' })));
    const loaded: string[][] = loadInEmacs(files.map(serializeBookmarkFile));
    expect(loaded.map((each) => each.sort())).toEqual([names, names]);
  });

  test("both sides survive Emacs's next save", () => {
    const file = fileOf(
      `${conflict('(("desk"\n (filename . "~/desk")', '(("lap"\n (filename . "~/lap")')} (position . 1))\n)`,
    );
    const { written } = runEmacs('(bookmark-load "in" t t) (bookmark-write-file "out") t', {
      in: serializeBookmarkFile(repairBookmarkFile(file)),
    });
    expect(propertiesOf(parseBookmarkFile(written))).toEqual({
      desk: { filename: '~/desk', position: 1 },
      lap: { filename: '~/lap', position: 1 },
    });
  });

  test('a conflict that was committed, and is now within another, has three sides', () => {
    const inner = conflict(' (annotation . "1")', ' (annotation . "2")').trimEnd();
    const file = fileOf(`(("a"\n${conflict(inner, ' (annotation . "3")')} (x . 1)))`);
    expect(propertiesOf(repaired(file))).toEqual({ a: { annotation: '1\n\n2\n\n3', x: 1 } });
  });

  test('markers that start in one note and end in another are a conflict, though Emacs reads past them', () => {
    const sides = conflict('Ours.") (x . 1))\n("b" (annotation . "Note', 'Theirs.');
    const file = fileOf(`(("a" (annotation . "\n${sides}") (x . 2)))`);
    expect(file.warnings).toMatchObject([{ code: 'merge-conflict', line: 4 }]);
    expect(namesOf(repaired(file))).toEqual(['a<2>', 'a', 'b']);
  });

  test("the second side's damage is warned of on its line, salvaged and named, and its comments stay", () => {
    const file = fileOf(`(\n${conflict('("a" (x . 1))', ';; Mine.\n("b" (x . 2)\n (y . #?))')})`);
    expect(file.warnings.map(({ code, line }) => `${line} ${code}`)).toEqual([
      '4 merge-conflict',
      '8 damaged-record',
    ]);
    expect(previewRepair(file)).toMatchObject([{ name: 'b', text: '(y . #?))' }]);
    expect(propertiesOf(repaired(file))).toEqual({ a: { x: 1 }, b: { x: 2 } });
    expect(bookmarkFileText(repaired(file))).toMatch(/;; Mine\.[\s\S]*;; +\(y \. #\?\)/);
  });

  test('a value that markers with no partner would hide is named', () => {
    const file = fileOf('(("a"\n (annotation . "1")\n=======\n (annotation . "2")))');
    expect(previewRepair(file)).toMatchObject([
      { name: 'a', text: '=======\n (annotation . "2"))' },
    ]);
  });
});

describe('a damaged record', () => {
  test.each([
    ['("b"\n (filename . "~/b"\n (position . 1)', { filename: '~/b', position: 1 }, []],
    ['("b"\n (filename . "~/b)\n (annotation . "n"))', { annotation: 'n' }, ['(filename . "~/b)']],
    ['("b"\n (filename . "~/b")\n (position . 12', { filename: '~/b' }, ['(position . 12']],
    ['("b"\n (annotation . "Say \\"hi\\"\\nto', { annotation: 'Say "hi"\nto' }, []],
    ['("b"\n (annotation . "In c:\\Users")\n (x . 1))', { annotation: 'In c:\\Users', x: 1 }, []],
    ['("b"\n ((filename . "~/b")\n  (posi', { filename: '~/b' }, ['(posi']],
    [
      '#1=(#("b" 0 1 (full #1#)) (time . #2=(1 2)) (created . #2#) (t',
      { time: [1, 2], created: [1, 2] },
      ['(t'],
    ],
    [
      '("b"\n (x . 1)\n (list\n  (filename . "inner")\n  (y',
      { x: 1 },
      ['(list\n  (filename . "inner")\n  (y'],
    ],
    ['("b"\n (filename . "~/', undefined, ['("b"\n (filename . "~/']],
  ])('%j keeps what can be read, and the rest is named', (record, kept, lost) => {
    const file = fileOf(`(("a" (x . 0))\n${record}`);
    expect(file.warnings[0]?.hint).toBe('Repairing keeps what can be read of "b".');
    expect(propertiesOf(repaired(file))).toEqual({ a: { x: 0 }, b: kept });
    expect(previewRepair(file)).toMatchObject(lost.map((text) => ({ name: 'b', text })));
  });

  test('does not take with it the records on its line, and keeps its place after an edit', () => {
    const file = fileOf('(("a" (x . 1)) ("b" (x . 2) (y . #?)) ("c" (x . 3))\n("d" (x . 4)))');
    expect(namesOf(repaired(file))).toEqual(['a', 'b', 'c', 'd']);
    expect(namesOf(repaired(deleteBookmark(file, 'd')))).toEqual(['a', 'b', 'c']);
  });

  test('text outside any record is named by the bookmark before it', () => {
    expect(previewRepair(parseBookmarkFile(fixture('stray-pair.bmk')))).toEqual([
      {
        message: 'Some text after "todo" belongs to no bookmark.',
        text: '(filename . "~/lost.txt")',
      },
    ]);
  });
});

describe('a file cut at any byte', () => {
  const list =
    '(("a" (filename . "~/a"))\n("b"\n (filename . "~/b")\n (annotation . "日本語"))\n)\n';
  const savedIn = (coding: string, header: string) =>
    runEmacs(
      `(let ((text (read-json "text")) (coding-system-for-write '${coding})) (write-region text nil "out")) t`,
      { text: JSON.stringify(header + list.replace('語', coding.startsWith('utf') ? '🙂' : '語')) },
    ).written;
  const plain = HEADER.replace(/-\*- coding.*/, '');

  test.each([
    ['utf-8', HEADER],
    ['utf-8', plain],
    ['utf-16', plain],
    ['euc-jp', HEADER.replace('utf-8-emacs', 'euc-jp')],
    ['iso-2022-jp', HEADER.replace('utf-8-emacs', 'iso-2022-jp')],
  ])('in %s is whole after a repair (%#)', (coding, header) => {
    const bytes = savedIn(coding, header);
    const files = Array.from({ length: 40 }, (_, cut) =>
      repaired(parseBookmarkFile(bytes.subarray(0, -cut - 1))),
    );
    expect(files.flatMap(({ warnings }) => warnings)).toEqual([]);
    const notes = loadInEmacs(
      files.map(serializeBookmarkFile),
      '(or (bookmark-get-annotation b) "")',
    );
    expect(notes).toEqual(files.map((file) => file.bookmarks.map((b) => getAnnotation(b) ?? '')));
    expect([...new Set(notes.map(([, note = '']: string[]) => note))]).toEqual([
      expect.stringMatching(/^日本(語|🙂)$/u),
      '日本',
      '日',
      '',
    ]);
  });

  test('in an undeclared encoding is still offered that encoding', () => {
    const cut = savedIn('euc-jp', plain).subarray(0, -7);
    expect(previewEncodings(cut).map(({ encoding }) => encoding)).toContain('euc-jp');
    const file = repaired(parseBookmarkFile(cut, { encoding: 'euc-jp' }));
    expect([file.warnings, propertiesOf(file).b?.annotation]).toEqual([[], '日本']);
  });
});

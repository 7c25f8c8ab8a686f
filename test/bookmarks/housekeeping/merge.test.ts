import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  annotateBookmark,
  bookmarkFileText,
  createBookmark,
  createBookmarkFile,
  getAnnotation,
  getTags,
  mergeBookmarkFiles,
  parseBookmarkFile,
  removeDuplicates,
  serializeBookmarkFile,
} from '../../../src/bookmarks/index.js';
import { loadInEmacs } from '../../emacs.js';
import {
  fileOf,
  fixture,
  HEADER,
  headerIn,
  latin1,
  listOf,
  namesOf,
  readable,
  reread,
  thrownBy,
} from '../files.js';
import { mergedByGit } from './git.js';

describe('two files', () => {
  const ours = fileOf(`(;; Mine.
("same" (filename . "s"))
("noted" (filename . "n") (annotation . "ours") (tags "a") (visits . 5) (created 2 0) (time 7 0))
("todo" (filename . "t") (position . 1) (tags "here")))`);
  const theirs = fileOf(`(("run" (sequence "todo" "same"))
("TODO" (filename . "t") (position . 9) (annotation . "there"))
("noted" (filename . "n") (annotation . "theirs") (tags "b" "a") (visits . 3) (created 1 0) (time 8 0))
("same" (filename . "s")))`);

  test('the merge says what became of each bookmark, and keeps both sides of a clash', () => {
    const { file, added, collapsed, combined, clashes } = mergeBookmarkFiles(ours, theirs);
    expect({ added, collapsed, combined, clashes }).toEqual({
      added: [theirs.bookmarks[0]],
      collapsed: [theirs.bookmarks[3]],
      combined: [{ ours: ours.bookmarks[1], theirs: theirs.bookmarks[2] }],
      clashes: [{ ours: ours.bookmarks[2], theirs: theirs.bookmarks[1] }],
    });
    expect(listOf(file)).toBe(`(("run" (sequence "TODO<2>" "same"))
("TODO<2>" (filename . "t") (position . 9) (annotation . "there"))
;; Mine.
("same" (filename . "s"))
("noted" (filename . "n") (annotation . "ours\\n\\ntheirs") (tags "a" "b") (visits . 5) (created 1 0) (time 8 0))
("todo" (filename . "t") (position . 1) (tags "here")))`);
    expect(file.changes).toBe(3);
  });

  test.each([
    ['ours', 1],
    ['theirs', 9],
  ])('a clash settled for %s keeps the notes and tags of both', (side, position) => {
    const { bookmarks } = reread(mergeBookmarkFiles(ours, theirs, { settle: () => side }).file);
    expect(bookmarks).toHaveLength(4);
    expect(bookmarks[3].properties).toEqual({
      filename: 't',
      position,
      tags: ['here'],
      annotation: 'there',
    });
  });

  test("removing duplicates after a merge keeps the file's own name", () => {
    const { file } = mergeBookmarkFiles(ours, fileOf('(("incoming" (filename . "s")))'));
    expect(namesOf(removeDuplicates(file))).toEqual(namesOf(ours));
  });

  test('a second of theirs with the same name does not push out the first', () => {
    const twice = fileOf('(("todo" (filename . "x")) ("todo" (filename . "y")))');
    const { bookmarks } = mergeBookmarkFiles(ours, twice, { settle: () => 'theirs' }).file;
    expect(bookmarks.map(({ properties }) => properties.filename)).toEqual(['y', 's', 'n', 'x']);
  });
});

describe('laws', () => {
  const optional = (...values) => fc.constantFrom(undefined, ...values);
  const anyBookmark = fc
    .tuple(
      fc.constantFrom('a', 'A', 'a<2>', 'b', 'é'),
      fc.record({
        filename: fc.constantFrom('f', 'g'),
        position: optional(9),
        'front-context-string': optional('x'),
        annotation: optional('', 'call', 'call ', 'do not call', 'call\nlater\n', '日本'),
        tags: fc.subarray(['x', 'y', 'z']),
        visits: optional(1, 2),
      }),
    )
    .map(([name, properties]) => createBookmark(name, properties));
  const anyFile = fc
    .array(anyBookmark, { maxLength: 8, size: 'max' })
    .map((list) => reread(createBookmarkFile(list)));
  const placeOf = ({ properties: p }) => [p.filename, p.position, p['front-context-string']].join();
  const holdsNotes = (kept, old) =>
    (getAnnotation(kept) ?? '').includes(getAnnotation(old) ?? '') &&
    getTags(old).every((tag) => getTags(kept).includes(tag));
  const lostFrom = (result, before, counts = placeOf) => {
    const { bookmarks } = reread(result);
    return before.filter(
      (old) => !bookmarks.some((kept) => counts(kept) === counts(old) && holdsNotes(kept, old)),
    );
  };
  const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 300 });

  test('merging a file with itself changes nothing', async () => {
    await holds(anyFile, (file) => mergeBookmarkFiles(file, reread(file)).file === file);
    for (const name of readable.filter((each) => each !== 'merge-conflict.bmk')) {
      const file = parseBookmarkFile(fixture(name));
      expect(mergeBookmarkFiles(file, reread(file)).file, name).toBe(file);
    }
  });

  test('no annotation, tag or place is lost, and each of theirs is accounted for', async () => {
    await holds(anyFile, anyFile, (ours, theirs) => {
      const { file, ...tally } = mergeBookmarkFiles(ours, theirs);
      expect(lostFrom(file, [...ours.bookmarks, ...theirs.bookmarks])).toEqual([]);
      expect(Object.values(tally).flat()).toHaveLength(theirs.bookmarks.length);
      expect(namesOf(file).slice(file.bookmarks.length - ours.bookmarks.length)).toEqual(
        namesOf(ours),
      );
    });
  });

  test('however clashes are settled, no annotation or tag is lost', async () => {
    const choices = fc.array(fc.constantFrom('ours', 'theirs', 'both'), { minLength: 8 });
    await holds(anyFile, anyFile, choices, (ours, theirs, chosen) => {
      const { file } = mergeBookmarkFiles(ours, theirs, { settle: (_, index) => chosen[index] });
      expect(lostFrom(file, [...ours.bookmarks, ...theirs.bookmarks], () => '')).toEqual([]);
    });
  });

  test('merging the same file again changes nothing', async () => {
    await holds(anyFile, anyFile, (ours, theirs) => {
      const once = reread(mergeBookmarkFiles(ours, theirs).file);
      return mergeBookmarkFiles(once, theirs).file === once;
    });
  });

  test('removing duplicates loses no annotation, tag or place', async () => {
    await holds(anyFile, (file) => {
      const tidied = removeDuplicates(file);
      expect(lostFrom(tidied, file.bookmarks)).toEqual([]);
      expect(tidied.bookmarks).toHaveLength(new Set(file.bookmarks.map(placeOf)).size);
    });
  });

  test('wherever a conflict cuts the two files, resolving it is merging them', async () => {
    const linesOf = (file) => bookmarkFileText(file).split(/(?<=\n)/);
    await holds(anyFile, anyFile, (ours, theirs) => {
      const [a, b] = [linesOf(ours), linesOf(theirs)];
      let shared = 0;
      while (shared < a.length && a[shared] === b[shared]) shared++;
      const text = [
        ...a.slice(0, shared),
        '<<<<<<< a\n',
        ...a.slice(shared),
        '=======\n',
        ...b.slice(shared),
        '>>>>>>> b\n',
      ];
      const { file } = mergeBookmarkFiles(parseBookmarkFile(text.join('')));
      expect(reread(file).bookmarks).toEqual(
        reread(mergeBookmarkFiles(ours, theirs).file).bookmarks,
      );
      expect(reread(file).warnings).toEqual([]);
    });
  });
});

describe('conflict markers', () => {
  const side = (newest, note, position) =>
    `${HEADER}(${newest && `("${newest}"\n (filename . "~/${newest}")\n (position . 1))\n`}("todo"
 (filename . "~/todo")
 (annotation . "Shared line.\n${note}")
 (position . 1))
("log"
 (filename . "~/log")
 (position . ${position}))
)\n`;
  const sides = {
    base: side('', 'Old.', 1),
    ours: side('mine', 'Ours.', 2),
    theirs: side('yours', 'Theirs.', 3),
  };

  test("git's cuts through records and strings are resolved, in each style, and Emacs loads the result", () => {
    const merges = [[], ['--diff3']].map((flags) =>
      mergeBookmarkFiles(parseBookmarkFile(mergedByGit(sides, ...flags))),
    );
    const files = merges.map(({ file }) => serializeBookmarkFile(file));
    const loaded = [
      'yours 1 nil',
      'log<2> 3 nil',
      'mine 1 nil',
      'todo 1 Shared line.\nOurs.\n\nShared line.\nTheirs.',
      'log 2 nil',
    ];
    const each =
      '(format "%s %s %s" (car b) (bookmark-get-position b) (bookmark-get-annotation b))';
    expect(loadInEmacs(files, each)).toEqual([loaded, loaded]);
    expect(merges.map(({ file, clashes }) => [file.warnings, clashes.length])).toEqual([
      [[], 1],
      [[], 1],
    ]);
  });

  test('both sides of a conflicted file are merged into another', () => {
    const { file } = mergeBookmarkFiles(
      fileOf('(("own" (filename . "o")))'),
      parseBookmarkFile(mergedByGit(sides)),
    );
    expect(namesOf(file).sort()).toEqual(['log', 'log<2>', 'mine', 'own', 'todo', 'yours']);
  });

  test('earlier edits, the encoding and the line ends stay', () => {
    const text = (list) => latin1(`${headerIn('latin-1')}${list}`.replaceAll('\n', '\r\n'));
    const file = parseBookmarkFile(text('(\n<<<<<<< a\n("é")\n=======\n("b")\n>>>>>>> b\n)\n'));
    const merged = mergeBookmarkFiles(annotateBookmark(file, 'b', 'à')).file;
    const written = Buffer.from(serializeBookmarkFile(merged)).toString('latin1');
    expect(written).toMatch(/\("b"\s+\(annotation \. "à"\)[\s\S]*\r\n\("é"\)\r\n\)\r\n$/);
  });

  test('markers quoted in an annotation are left alone', () => {
    const file = fileOf('(("a" (annotation . "\n<<<<<<< a\n1\n=======\n2\n>>>>>>> b\n")))');
    expect(mergeBookmarkFiles(file).file).toBe(file);
  });

  test('damage that only the second side has is not dropped', () => {
    const file = fileOf(
      '(("a")\n<<<<<<< a\n("b")\n=======\n("c" (x . #?))\n>>>>>>> b\n("d" (x . 1))\n)',
    );
    expect(thrownBy(() => mergeBookmarkFiles(file)).code).toBe('needs-repair');
  });
});

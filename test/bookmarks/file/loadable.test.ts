// The core's warnings, held against what real Emacs does with the same bytes.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BookmarkError,
  type BookmarkFile,
  parseBookmarkFile,
  repairBookmarkFile,
  serializeBookmarkFile,
} from '../../../src/bookmarks/index.js';
import { loadInEmacs } from '../../emacs.js';
import { mutationOf } from '../arbitraries.js';
import { fixture, HEADER, headerIn, latin1, namesOf, readable, reread, STAMP } from '../files.js';

const LIST = '(("é" (filename . "~/a")))\n';
const PLAIN = `;;;; Emacs Bookmark Format Version 1 ;;;;\n${STAMP}`;
const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const cr = (text: string) => text.replaceAll('\n', '\r');
const holding = (value: string) => `${HEADER}(("é" (filename . "~/a") (x . ${value})))`;

/** A name and its file, with `?` for each raw byte, which JSON cannot carry. */
const AS_READ = `(concat (mapcar (lambda (c) (if (> c #x10ffff) ?? c))
  (format "%s %s" (car b) (bookmark-get-filename b))))`;

const FORMS: Record<string, string | Uint8Array> = {
  'no header': LIST,
  'no stamp': `;;;; Emacs Bookmark Format Version 1 ;;;;\n${LIST}`,
  'only a stamp': STAMP + LIST,
  'a stamp in small letters': PLAIN.toLowerCase() + LIST,
  'a space after the stamp': PLAIN.replace(/\n$/, ' \n') + LIST,
  'the list on the line of the stamp': `${PLAIN.trimEnd()} ${LIST}`,
  'version 0 under a header': `${PLAIN}(("é" ("~/a" "front" "rear" 4)))`,
  CRLF: crlf(HEADER + LIST),
  CR: cr(HEADER + LIST),
  'CRLF under -unix': crlf(headerIn('utf-8-emacs-unix') + LIST),
  'CRLF under undecided-unix': crlf(headerIn('undecided-unix') + LIST),
  'CRLF under -unix and a byte-order mark': `\ufeff${crlf(headerIn('utf-8-unix') + LIST)}`,
  'CR under -dos': cr(headerIn('utf-8-dos') + LIST),
  'LF under -dos': headerIn('utf-8-dos') + LIST,
  'mixed line ends': crlf(PLAIN) + LIST,
  'mixed line ends under -dos': crlf(headerIn('utf-8-dos')) + LIST,
  'UTF-16 with no byte-order mark': Buffer.from(PLAIN + LIST, 'utf16le'),
  'UTF-8 that says utf-16': headerIn('utf-16') + LIST,
  'UTF-8 that says raw-text': headerIn('raw-text') + LIST,
  'CRLF that says binary': crlf(headerIn('binary') + LIST),
  'a cookie below the first line': latin1(`;; Mine.\n${headerIn('cp1251')}${LIST}`),
  'a zero byte and no cookie': `${PLAIN}(("é" (filename . "~/a") (x . "\0")))`,
  'a zero byte and a cookie': holding('"\0"'),
  'text properties past the end': `${HEADER}((#("é" 0 5 (face bold)) (filename . "~/a")))`,
  'an odd property list': holding('#("a" 0 1 (face))'),
  'an empty record object': holding('#s()'),
  'a hash table with an odd key': holding('#s(hash-table data (1))'),
  'a hash table': holding('#s(hash-table data (1 2))'),
  'a character of two letters': holding('(?ab)'),
  'short byte code': holding('#[1]'),
  'a short character table': holding('#^[1]'),
  'a long bool vector': holding('#&3"abc"'),
};

test('a file has a warning exactly when Emacs refuses or garbles it, and a repair cures that', () => {
  const inputs = Object.values(FORMS).map((form) => new Uint8Array(Buffer.from(form)));
  const files = inputs.map((bytes) => parseBookmarkFile(bytes));
  const repaired = files.map((file) => serializeBookmarkFile(repairBookmarkFile(file)));
  const [before, after] = [inputs, repaired].map((each) => loadInEmacs(each, AS_READ));
  Object.keys(FORMS).forEach((form, index) => {
    const file = files[index] as BookmarkFile;
    const meant = namesOf(repairBookmarkFile(file)).map((name: string) => `${name} ~/a`);
    expect.soft(meant, form).toHaveLength(1);
    expect.soft(file.warnings.length === 0, form).toBe(String(before[index]) === String(meant));
    expect
      .soft([after[index], reread(repairBookmarkFile(file)).warnings], form)
      .toEqual([meant, []]);
  });
});

test('Emacs loads every fixture, and every mutation of one, that has no warning or has been repaired', async () => {
  const fixtures = readable.map(fixture);
  const quiet = [...fixtures, ...(await fc.sample(mutationOf(fixtures), { numRuns: 500 }))].flatMap(
    (bytes) => {
      try {
        const file = reread(repairBookmarkFile(parseBookmarkFile(bytes)));
        return file.warnings.length === 0 ? file : [];
      } catch (error) {
        if (!(error instanceof BookmarkError)) throw error;
        return [];
      }
    },
  );
  expect(quiet.length).toBeGreaterThan(300);
  const loaded = loadInEmacs(quiet.map(serializeBookmarkFile), '(stringp (car b))');
  expect(loaded).toEqual(quiet.map(({ bookmarks }) => bookmarks.map(() => true)));
});

test.each([
  [
    'trailing-spaces.bmk',
    "Line 2: Emacs refuses this file, because a space follows the header's last line.",
  ],
  ['version-0.bmk', 'Line 1: Emacs refuses this file, because it has no header.'],
])('%s says why Emacs refuses it', (name, message) => {
  const [warning] = parseBookmarkFile(fixture(name)).warnings;
  expect(warning).toMatchObject({ code: 'header', message, repairable: true, affectsEmacs: true });
});

test('a coding system that only Emacs knows is no trouble to Emacs', () => {
  const { warnings } = parseBookmarkFile(latin1(headerIn('cp437') + LIST));
  expect(warnings).toMatchObject([{ code: 'encoding', affectsEmacs: false }]);
});

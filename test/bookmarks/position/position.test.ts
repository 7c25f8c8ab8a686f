import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createAnchor,
  indexToPosition,
  makeBookmark,
  positionToIndex,
  resolvePosition,
} from '../../../src/bookmarks/index.js';
import { runEmacs } from '../../emacs.js';

test('the recorded cases land where Emacs did', () => {
  const cases = JSON.parse(
    readFileSync(new URL('../../fixtures/positions.json', import.meta.url), 'utf8'),
  );
  expect(cases).toHaveLength(200);
  expect(cases.map((anchor) => resolvePosition(anchor.text, anchor).position)).toEqual(
    cases.map(({ lands }) => lands),
  );
});

// Letters whose cases are irregular, or change the length of a string.
const letters = fc.constantFrom(...'aAsSſßẞiIıİkK\u212aσςΣéÉµμǅǆ𐐀𐐨🙂日 \n');
const text = (maxLength) => fc.string({ unit: letters, maxLength, size: 'max' });

test('random cases land where Emacs does', async () => {
  const context = fc.option(text(2));
  const cases = await fc.sample(
    fc.record({
      text: text(60),
      position: fc.integer({ min: -2, max: 65 }),
      frontContext: context,
      rearContext: context,
    }),
    { numRuns: 3000 },
  );
  const { value } = runEmacs(
    `(vconcat (mapcar (lambda (c)
       (with-temp-buffer
         (insert (alist-get 'text c))
         (bookmark-default-handler
          (list "b" (cons 'buffer (current-buffer)) (assq 'position c)
                (cons 'front-context-string (alist-get 'frontContext c))
                (cons 'rear-context-string (alist-get 'rearContext c))))
         (point)))
     (read-json "cases")))`,
    { cases: JSON.stringify(cases) },
  );
  expect(
    cases.filter((anchor, n) => resolvePosition(anchor.text, anchor).position !== value[n]),
  ).toEqual([]);
});

test('a new anchor records what Emacs records', async () => {
  const cases = await fc.sample(
    fc.record({ text: text(50), position: fc.integer({ min: 1, max: 50 }) }),
    { numRuns: 300 },
  );
  const { value } = runEmacs(
    `(vconcat (mapcar (lambda (c)
       (with-temp-buffer
         (insert (alist-get 'text c))
         (goto-char (alist-get 'position c))
         (bookmark-make-record-default t)))
     (read-json "cases")))`,
    { cases: JSON.stringify(cases) },
  );
  expect(cases.map(({ text, position }) => createAnchor(text, position))).toEqual(
    value.map((record) => ({
      position: record.position,
      frontContext: record['front-context-string'] ?? undefined,
      rearContext: record['rear-context-string'] ?? undefined,
    })),
  );
});

test.each([
  ['one two', { position: 5, front: 'found', rear: 'found', status: 'exact' }],
  ['a: ONE TWO', { position: 8, front: 'found', rear: 'found', status: 'moved' }],
  ['one 2', { position: 5, front: 'lost', rear: 'found', status: 'stale' }],
])('in %j, the result says which contexts matched', (edited, result) => {
  expect(
    resolvePosition(edited, { position: 5, frontContext: 'two', rearContext: 'one ' }),
  ).toEqual(result);
});

test('positions count code points, and indexes code units', () => {
  expect([1, 2, 3, 9].map((position) => positionToIndex('🙂a', position))).toEqual([0, 2, 3, 3]);
  expect([0, 1, 2, 9].map((index) => indexToPosition('🙂a', index))).toEqual([1, 1, 2, 3]);
});

test('a new bookmark is named after its file or buffer, unless the document says otherwise', () => {
  expect(makeBookmark({ text: 'abc', filename: '~/a/b.txt' }, 2)).toEqual({
    name: 'b.txt',
    properties: { filename: '~/a/b.txt', position: 2 },
  });
  expect(makeBookmark({ text: '', bufferName: '*x*' }, 5)).toEqual({
    name: '*x*',
    properties: { 'buffer-name': '*x*', position: 1 },
  });
  const makeRecord = ({ properties }) => ({
    name: 'page 3',
    properties: { ...properties, page: 3 },
  });
  expect(makeBookmark({ text: '', filename: 'a.pdf', makeRecord }, 1)).toEqual({
    name: 'page 3',
    properties: { filename: 'a.pdf', position: 1, page: 3 },
  });
});

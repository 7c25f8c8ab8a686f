import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  answerPrompt,
  createBookmark,
  createList,
  editList,
  listKeymap,
  listSaved,
  parseBookmarkFile,
  restoreList,
  runCommand,
  serializeBookmarkFile,
  setBookmark,
} from '../../../src/bookmarks/index.js';
import { play, printList, readList } from './annotated.js';

test('any run of commands, undone, serializes to the original bytes', async () => {
  const files = [
    'handlers',
    'bookmark-plus',
    'duplicate-names',
    'latin-1-declared',
    'crlf',
    'version-0',
  ];
  const edits = ['rename', 'relocate', 'edit-annotation', 'add-tags', 'delete', 'load', 'undo'];
  const step = fc.record({
    command: fc.oneof(
      fc.constantFrom(...listKeymap.map((b) => b.command)),
      fc.constantFrom(...edits),
    ),
    count: fc.integer({ min: -3, max: 3 }),
    text: fc.constantFrom('', '*', 'D', 'e', '(', '日本語', 'a "b"\n'),
  });
  const answerTo = (prompt, text) =>
    ({ confirm: true, choice: prompt.choices?.at(-1), bookmarks: [createBookmark('first')] })[
      prompt.kind
    ] ?? text;
  let edited = 0;
  await fc.assert(
    fc.property(
      fc.constantFrom(...files),
      fc.array(step, { maxLength: 30, size: 'max' }),
      (name, steps) => {
        const bytes = new Uint8Array(readFileSync(`test/fixtures/bookmarks/${name}.bmk`));
        let list = createList(parseBookmarkFile(bytes));
        for (const { command, count, text } of steps) {
          list = runCommand(list, command, count);
          while (list.prompt) list = answerPrompt(list, answerTo(list.prompt, text));
          expect(list.point).toBeLessThan(Math.max(list.rows.length, 1));
        }
        if (list.store.changes > 0) edited++;
        do list = runCommand(list, 'undo');
        while (list.message !== 'Nothing to undo');
        expect(serializeBookmarkFile(list.store)).toEqual(bytes);
        expect(list.store.changes).toBe(0);
      },
    ),
  );
  expect(edited).toBeGreaterThan(50);
});

test('undoing past a save leaves changes to save, and redoing up to it leaves none', () => {
  const saved = listSaved(play(readList('>a b'), 'D y'));
  expect([saved, play(saved, 'C-/'), play(saved, 'C-/ C-?')].map((l) => l.store.changes)).toEqual([
    0, 1, 0,
  ]);
});

test('an edit from outside keeps marks and point, and can be undone', () => {
  const list = readList('*b >Dc');
  const store = setBookmark(setBookmark(list.store, createBookmark('c')), createBookmark('a'));
  const edited = editList(list, store, 'Set two');
  expect([printList(edited), edited.message]).toEqual(['a *b >Dc', 'Set two']);
  expect(play(edited, 'C-/')).toMatchObject({ store: list.store, message: 'Undone: Set two' });
});

test('marks far apart in a long list do not disturb each other, or an earlier state', () => {
  const bookmarks = Array.from({ length: 900 }, (_, n) => createBookmark(`n${1000 + n}`));
  const one = play(createList({ bookmarks, changes: 0 }, { grouping: 'none' }), '255 n m');
  const marked = (list) => printList(list).match(/\*\w+/g);
  expect(marked(play(one, 'm M-> m'))).toEqual(['*n1255', '*n1256', '*n1899']);
  expect(marked(one)).toEqual(['*n1255']);
});

test('moving and marking reuse the rows', () => {
  const list = readList('[.el] >a b [.org] c');
  expect(play(list, 'n m d u M-n t U').rows).toBe(list.rows);
});

test('a filter can be answered at each keystroke, from the same state', () => {
  const asking = play(readList('>ab ac b'), '/');
  expect(asking.prompt.kind).toBe('live-text');
  const typed = ['a', 'ac', ''].map((text) => answerPrompt(asking, text));
  expect(typed.map(printList)).toEqual(['>ab ac', '>ac', '>ab ac b']);
  expect(typed[0].message).toBe('2 of 3 bookmarks');
});

test.each([
  [{ order: 'bmkp-visited-more-cp' }, 'ab >b ac'],
  [{ order: 'name', reversed: true, filter: '^a' }, '>ac ab'],
  [{}, '>b ac ab'],
  [{ order: 'some-package-cp' }, 'ab ac >b'],
])('the saved list %o is restored', (saved, after) => {
  const list = readList('b ac ab', { properties: { ab: { visits: 2 }, b: { visits: 1 } } });
  expect(
    printList(restoreList(play(list, 'M->'), { reversed: false, chainReversed: false, ...saved })),
  ).toBe(after);
});

test('keys wait until they make a command, and unbound ones say so', () => {
  const list = readList('>a');
  expect(play(list, '2 s f').pending).toEqual({ count: '2', prefix: 's f' });
  expect(play(list, 's f q').message).toBe('s f q is not bound to a command');
  expect(play(list, 's C-g').pending).toBeUndefined();
});

test('a wrong call is refused with its cause', () => {
  const list = readList('>a');
  expect(() => runCommand(list, 'constructor')).toThrow('A list has no command "constructor".');
  expect(() => answerPrompt(list, 'yes')).toThrow('The list has asked nothing.');
  expect(() => play(list, 'D', 'no')).toThrow('That is no answer to a prompt of kind "confirm".');
});

import { expect, test } from 'vitest';
import {
  answerPrompt,
  configureList,
  createList,
  pressKeys,
} from '../../../src/bookmarks/index.js';
import { fileOf, namesOf } from '../files.js';

const list = createList(fileOf('(("one") ("two") ("three"))'), { grouping: 'none' });
const narrowed = (keys: string, filter: string) => configureList(pressKeys(list, keys), { filter });
const skipping = (what: string) => `Skipping ${what} hidden by the filter or a fold`;

test.each(['D', '# +', 'v'])('%s says how many marked bookmarks it skips', (keys) => {
  expect(pressKeys(narrowed('t', 'one'), keys).message).toBe(skipping('2 marked bookmarks'));
  expect(pressKeys(narrowed('t', ''), keys).message).toBeUndefined();
});

test('the hidden are counted even when no marked bookmark shows, and they stay', () => {
  const asked = pressKeys(narrowed('m', 'two'), 'D');
  expect([asked.prompt?.message, asked.message]).toEqual([
    'Delete "two"?',
    skipping('1 marked bookmark'),
  ]);
  expect(namesOf(answerPrompt(asked, true).store)).toEqual(['one', 'three']);
});

test('flags and unmarking are told of too', () => {
  expect(pressKeys(narrowed('d', 'two'), 'x').message).toBe(skipping('1 flagged bookmark'));
  expect(pressKeys(narrowed('t', '^t'), 'U').message).toBe(
    `Unmarked 2 bookmarks. ${skipping('1 marked bookmark')}`,
  );
});

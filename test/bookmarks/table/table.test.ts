import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { displayWidth, formatTable, makeTable } from '../../../src/bookmarks/table/index.js';

const places = [
  { name: 'a rather long name', position: 1040, file: '~/src/main.ts' },
  { name: 'todo', position: 12, file: '~/org/todo.org' },
  { name: '日本語のメモ', position: 7, file: '~/メモ.txt' },
];
const columns = [
  { name: 'Name', value: (place) => place.name, maxWidth: 12, ellipsis: '...' },
  { name: 'Pos', value: (place) => place.position, minWidth: 5, align: 'right' },
  { name: 'Location', value: (place) => place.file },
];
const org = { name: 'Org', includes: (place) => place.file.endsWith('.org') };
const rest = { name: 'Default', includes: () => true };

const word = { name: 'W', value: (text) => text };
const lines = (items, options = {}, column = {}, format = {}) =>
  formatTable(makeTable(items, [{ ...word, ...column }], options), {
    header: false,
    ...format,
  }).split('\n');

test('a table prints with a header, headings and aligned cells', () => {
  expect(formatTable(makeTable(places, columns, { groups: [org, rest] })).split('\n')).toEqual([
    'Name           Pos Location',
    '----           --- --------',
    '[ Org ]',
    'todo            12 ~/org/todo.org',
    '[ Default ]',
    'a rather ...  1040 ~/src/main.ts',
    '日本語のメモ     7 ~/メモ.txt',
  ]);
});

describe('columns', () => {
  test.each([
    ['abc', 3],
    ['日本', 4],
    ['e\u0301', 1],
    ['👩‍👩‍👧', 2],
    ['🇯🇵', 2],
  ])('%s is %i wide', (text, width) => expect(displayWidth(text)).toBe(width));

  test('without an ellipsis a text is cut off, between whole characters', () => {
    expect(lines(['abcdef', '日本語', 'ab👩‍👩‍👧', 'abe\u0301f'], {}, { maxWidth: 3 })).toEqual([
      'abc',
      '日',
      'ab',
      'abe\u0301',
    ]);
  });

  test('an ellipsis wider than the column is left out', () => {
    expect(lines(['abcdef'], {}, { maxWidth: 2, ellipsis: '...' })).toEqual(['ab']);
  });

  test('centring puts the odd space on the right, and trailing space is kept on request', () => {
    expect(
      lines(['ab', 'abc'], {}, { minWidth: 5, align: 'center' }, { trailingSpace: true }),
    ).toEqual([' ab  ', ' abc ']);
  });

  test('control characters are spelled out', () => {
    expect(lines(['a\nb\x1b[0m\x85'])).toEqual(['a^Jb^[[0m\\205']);
  });

  test('another measuring function gives places in its own unit', () => {
    const measure = (text) => [...text].reduce((sum, c) => sum + (c === 'm' ? 9.5 : 4), 0);
    const table = makeTable(
      ['mmmm', 'ii'],
      [
        { ...word, maxWidth: 25, ellipsis: '.', align: 'right' },
        { name: 'N', value: (_, index) => index },
      ],
      { measure },
    );
    expect(table.rows.map((row) => row.cells)).toEqual([
      [
        { text: 'mm.', left: 2, width: 23 },
        { text: '0', left: 29, width: 4 },
      ],
      [
        { text: 'ii', left: 17, width: 8 },
        { text: '1', left: 29, width: 4 },
      ],
    ]);
  });

  test('every padded line is as wide as the table, which keeps to its limit', async () => {
    const text = fc.string({
      unit: fc.constantFrom('a', ' ', '語', 'e\u0301', '👍🏽', '\n'),
      maxLength: 200,
      size: 'max',
    });
    const align = fc.constantFrom('left', 'right', 'center');
    await fc.assert(
      fc.property(fc.array(text, { maxLength: 4 }), fc.nat(90), align, (items, maxWidth, align) => {
        const table = makeTable(items, [{ ...word, maxWidth, align, ellipsis: '…' }]);
        expect(table.width).toBeLessThanOrEqual(maxWidth);
        for (const line of formatTable(table, { trailingSpace: true }).split('\n')) {
          expect(displayWidth(line)).toBe(table.width);
        }
      }),
    );
  });
});

describe('groups', () => {
  const words = ['pear', 'fig', 'plum', '', 'Date'];
  const short = { name: 'Short', includes: (text) => text.length === 3 };
  const withP = { name: 'P', includes: (text) => text.startsWith('p') };
  const none = { name: 'None', includes: () => false };
  const label = (text) => text[0];

  test('the first match wins, and an item in no group is dropped', () => {
    expect(lines(['pea', 'pear', 'date'], { groups: [short, withP] })).toEqual([
      '[ Short ]',
      'pea',
      '[ P ]',
      'pear',
    ]);
  });

  test('empty groups stay unless they are dropped', () => {
    expect(lines(words, { groups: [none, short] })).toEqual(['[ None ]', '[ Short ]', 'fig']);
    expect(lines(words, { groups: [none, short], dropEmpty: true })).toEqual(['[ Short ]', 'fig']);
  });

  test('automatic labels are alphabetical, with the default last', () => {
    expect(lines(words, { automatic: { label } }).join('|')).toBe(
      '[ D ]|Date|[ f ]|fig|[ p ]|pear|plum|[ Default ]|',
    );
  });

  test('automatic groups take what fixed ones leave, in the order asked for', () => {
    const automatic = { label, defaultLabel: '?', compareLabels: (a, b) => (a < b ? 1 : -1) };
    expect(lines(words, { groups: [withP], automatic }).join('|')).toBe(
      '[ P ]|pear|plum|[ f ]|fig|[ D ]|Date|[ ? ]|',
    );
  });

  test('items are sorted before they are grouped', () => {
    const compare = (a, b) => (a < b ? 1 : -1);
    expect(lines(words, { groups: [withP], compare })).toEqual(['[ P ]', 'plum', 'pear']);
  });

  test('a folded group still counts its items', () => {
    expect(lines(words, { groups: [withP, short], folded: ['P'] }, {}, { counts: true })).toEqual([
      '[ P (2) ... ]',
      '[ Short (1) ]',
      'fig',
    ]);
  });
});

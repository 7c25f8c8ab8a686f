import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  commandKeys,
  keyContinuations,
  lookupKeys,
  parseKeys,
  printKeys,
} from '../../../src/bookmarks/keys/index.js';

describe('notation', () => {
  test('a sequence is read as keys with modifiers', () => {
    expect(parseKeys('C-x M-S-<down>')).toEqual([
      { name: 'x', modifiers: ['control'] },
      { name: 'down', modifiers: ['meta', 'shift'] },
    ]);
  });

  // The right-hand sides are what Emacs 28's (key-description (kbd …)) gives.
  test.each([
    ['M-C-x', 'C-M-x'],
    ['  C-x   C-s ', 'C-x C-s'],
    ['<C-down>', 'C-<down>'],
    ['s-H-A-x', 'A-H-s-x'],
    ['abc', 'a b c'],
    ['C--', 'C--'],
    ['M-<', 'M-<'],
    ['s >', 's >'],
    ['S-RET M-DEL C-SPC', 'S-RET M-DEL C-SPC'],
    ['é 😀', 'é 😀'],
    ['', ''],
  ])('"%s" prints as "%s"', (written, printed) => {
    expect(printKeys(parseKeys(written))).toBe(printed);
  });

  test.each(['C-foo', 'C-'])('%s is refused with a remedy', (notation) => {
    expect(() => parseKeys(notation)).toThrow(/C- must be followed by one key\. Write/);
  });

  test('what is printed reads back the same', async () => {
    const key = fc.record(
      {
        name: fc.constantFrom(...'aCs-<>*😀', 'RET', 'SPC', 'down', 'f12'),
        modifiers: fc.subarray(['alt', 'control', 'hyper', 'meta', 'shift', 'super']),
      },
      { noNullPrototype: true },
    );
    await fc.assert(
      fc.property(fc.array(key), (keys) => {
        expect(parseKeys(printKeys(keys))).toEqual(keys);
      }),
    );
  });
});

describe('key maps', () => {
  const keymap = [
    { key: 'd', command: 'flag' },
    { key: 'k', command: 'flag' },
    { key: 'M-C-k', command: 'flag' },
    { key: 's n', command: 'by-name', description: 'By name' },
    { key: 's f s', command: 'by-size' },
  ];

  test.each([
    ['C-M-k', { kind: 'command', command: 'flag' }],
    ['s f s', { kind: 'command', command: 'by-size' }],
    ['s', { kind: 'prefix' }],
    ['s f', { kind: 'prefix' }],
    ['s x', { kind: 'unbound' }],
    ['d d', { kind: 'unbound' }],
  ])('%s is %o', (keys, meaning) => expect(lookupKeys(keymap, keys)).toEqual(meaning));

  test('a command has its keys', () => {
    expect(commandKeys(keymap, 'flag')).toEqual(['d', 'k', 'C-M-k']);
    expect(commandKeys(keymap, 'other')).toEqual([]);
  });

  test('a prefix lists its continuations', () => {
    expect(keyContinuations(keymap, 's')).toEqual([
      { key: 'n', command: 'by-name', description: 'By name' },
      { key: 'f s', command: 'by-size' },
    ]);
    expect(keyContinuations(keymap, 'd')).toEqual([]);
    expect(keyContinuations(keymap, '')).toHaveLength(keymap.length);
  });

  test('bindings in front hide those behind, prefixes included', () => {
    const mine = [{ key: 'k k', command: 'up' }, { key: 's', command: 'save' }, ...keymap];
    expect(commandKeys(mine, 'flag')).toEqual(['d', 'C-M-k']);
    expect(lookupKeys(mine, 's n')).toEqual({ kind: 'unbound' });
    expect(lookupKeys(mine, 'k')).toEqual({ kind: 'prefix' });
  });
});

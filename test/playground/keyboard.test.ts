import { expect, test } from 'vitest';
import { listKeymap } from '../../src/bookmarks/index.js';
import { notationOf } from '../../src/playground/keyboard.js';
import { sections } from '../../src/playground/keymap.js';

test.each([
  [{ key: 'N', shiftKey: true }, 'N'],
  [{ key: 'Enter', shiftKey: true }, 'S-RET'],
  [{ key: ' ', ctrlKey: true }, 'C-SPC'],
  [{ key: '}', altKey: true, shiftKey: true }, 'M-}'],
  [{ key: 'Dead', code: 'KeyN', altKey: true }, 'M-n'],
  [{ key: '˝', code: 'KeyG', altKey: true, shiftKey: true }, 'M-G'],
  [{ key: ']', ctrlKey: true, altKey: true, altGraph: true }, ']'],
  [{ key: 'z', metaKey: true }, 's-z'],
  [{ key: 'Tab' }, undefined],
  [{ key: 'Shift', shiftKey: true }, undefined],
])('%o is %s', (press, notation) => {
  expect(notationOf({ code: '', ...press, getModifierState: () => press.altGraph })).toBe(notation);
});

test('every command of the list is in a menu, and has a key with neither Ctrl nor Alt', () => {
  const entries = [...sections.values()].flat();
  const commands = (bindings) => new Set(bindings.map(({ command }) => command));
  const plain = entries.filter(({ keys }) => keys.some((key) => !/[CM]-/.test(key)));
  expect(commands(plain)).toEqual(commands(listKeymap));
});

import { expect, test } from 'vitest';
import { plainText } from '../../../../src/generator/outline/markdown/plain-text.js';

test.each([
  ['Like [`map`](/api/map/), but\n  **lazy**.', 'Like map, but lazy.'],
  ['Keeps `*a*`, `` ` `` and `<b>[x](y)`.', 'Keeps *a*, ` and <b>[x](y).'],
  ['snake_case_name, 2 * 3 * 4 and _this_', 'snake_case_name, 2 * 3 * 4 and this'],
  ['**bold *and* more**', 'bold and more'],
  ['Press <kbd>\\* m</kbd> for an Array<T>.', 'Press * m for an Array<T>.'],
  ['[![badge](a.svg)](https://example.com/a_(b))', 'badge'],
  ['a &lt; b &amp;&#38; <https://example.com/_a_>', 'a < b && https://example.com/_a_'],
  ['list[0][1] &constructor;', 'list[0][1] &constructor;'],
])('%j reads as %j', (markdown, text) => {
  expect(plainText(markdown)).toBe(text);
});

import { expect, test, vi } from 'vitest';
import { createCache } from '../../../src/generator/cache.js';
import { parseMarkdown, parser, plainText } from '../../../src/generator/markdown/parse.js';
import { createProcessor } from '../../../src/generator/markdown/processor.js';
import { scanMarkdown } from '../../../src/generator/markdown/scan.js';
import { descendants } from '../../../src/generator/markdown/tree.js';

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

test.each([
  ['Takes $O(n_1 * n_2 * 3)$ time, for $n$.', ['inlineMath O(n_1 * n_2 * 3)', 'inlineMath n']],
  ['With $`a < b`$ and $$c$$.', ['inlineMath a < b', 'inlineMath c']],
  ['> $$\n> a\n> - b\n> $$', ['math a\n- b']],
  ['$$x^2$$', ['math x^2']],
  ['From $5 to $10, or $5-$10, or US$5 and US$6.', []],
  ["Either $a or $b, '$' or '$', $a/$b, and $1 in `a$`.", []],
  ['$$props holds\n\n$$slots too\n\n$$\n\nalone', []],
  ['$$a\nb$$\n\n# Still a heading, with $c$', ['inlineMath c']],
])('the maths in %j is %j', (markdown, formulas) => {
  const found = descendants(parseMarkdown(markdown)).filter(({ type }) => /math/i.test(type));
  expect(found.map(({ type, value }) => `${type} ${value}`)).toEqual(formulas);
});

test('a dollar beside a formula stays a dollar, in text, code and addresses', () => {
  const text = '$n$ costs $5 or ﹩6, `$a` at [the $ shop](https://example.com/$a)';
  expect(plainText(text)).toBe('n costs $5 or ﹩6, $a at the $ shop');
  const link = descendants(parseMarkdown(text)).find(({ type }) => type === 'link');
  expect(link.url).toBe('https://example.com/$a');
});

test.each([600, 6000])('nesting %i deep reads as it was typed', (depth) => {
  const text = `${'>'.repeat(depth)} deep`;
  expect(plainText(text)).toBe(text);
});

test('offsets count as strings do, after characters of two and four bytes', () => {
  const text = 'é 😀 `code`';
  const { position } = descendants(parseMarkdown(text)).at(-1);
  expect(text.slice(position.start.offset, position.end.offset)).toBe('`code`');
});

test('a text is parsed once for all who share a cache, and each gets a tree of its own', () => {
  const cache = createCache();
  const parse = vi.spyOn(Object.getPrototypeOf(parser), 'parse');
  createProcessor(cache).parse('One *text*.').children.pop();
  const again = createProcessor(cache).parse('One *text*.');
  expect(parse).toHaveBeenCalledTimes(1);
  expect(again).toEqual(parseMarkdown('One *text*.'));
});

test.each([
  ['## See "www.example.com" ##', 'See "www.example.com"'],
  ['> # C# ', 'C#'],
  ['Two\nlines  \n---', 'Two\nlines'],
  ['## ##', ''],
])('the heading %j holds %j', (heading, expected) => {
  const text = `Above.\n\n${heading}\n`;
  const [{ content }] = scanMarkdown(text).headings;
  expect(text.slice(content.start, content.end)).toBe(expected);
});

import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createHighlighter } from '../../../src/generator/output/html/highlight/index.js';
import { unescapeHtml } from '../../../src/generator/output/html/markup.js';

const highlighter = createHighlighter();
await highlighter.load(['json', 'no-such-language']);

/** Tokens as `class«text»`. */
const annotated = (html: string) =>
  unescapeHtml(html.replace(/<span class="(\w)">/g, '$1«').replaceAll('</span>', '»'));

test.each([
  "k«const» a = f«chunk»([n«1», n«2.5e3», n«10n»], s«'it\\'s // not a comment'») c«// note»",
  'k«await» k«new» t«Map»<t«string», t«Item»[]>()',
  'a / b / f«test»(s«/[/]\\d+/g»)',
  `s«\`a \${»f«g»({ b: n«null» })s«} c\`»`,
  'c«/* one»\nc«two */» n«true»',
  '{ type: n«1», class: item.default, from }',
  "k«import» k«type» { t«A» } k«from» s«'a'»",
  'f«delete»(key)\nk«delete» a.b',
  'R.f«map»(item2, ...rest)',
])('marks the tokens of %s', (expected) => {
  expect(annotated(highlighter.code(expected.replace(/\w«|»/g, '')))).toBe(expected);
});

test("other languages use Shiki's grammars, and unknown ones stay plain", () => {
  expect(annotated(highlighter.code('[true]', 'json'))).toBe('[n«true»]');
  expect(highlighter.code('<true>', 'no-such-language')).toBe('&#x3C;true>');
});

test('a link in a signature may cover part of a token, or several', () => {
  const links = [
    { start: 3, end: 10, symbol: 'ns.Item' },
    { start: 14, end: 15, symbol: 'B' },
  ];
  expect(annotated(highlighter.signature({ text: "a: ns.Item | 'B'", links }))).toBe(
    `a: <a href="/api/ns.Item/">ns.Item</a> | s«'»<a href="/api/B/">s«B»</a>s«'»`,
  );
});

test('never changes the text', async () => {
  const pieces = fc.constantFrom(...'`\'"/*\\{}$<>&\n\r a1(😀', 'const ', '\r\n', '</span>');
  await fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 30, size: 'max' }), (code) => {
      expect(unescapeHtml(highlighter.code(code).replace(/<\/?span[^>]*>/g, ''))).toBe(code);
    }),
  );
});

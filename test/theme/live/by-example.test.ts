import { expect, test } from 'vitest';
import { known } from '../../../src/generator/examples/read/claims/pattern.js';
import { readQuery } from '../../../src/theme/live/by-example/query.js';
import { isSameResult } from '../../../src/theme/live/by-example/same-result.js';
import { shapesFor } from '../../../src/theme/live/by-example/shapes.js';

test.each([
  ['[1, 2], 2 => [[1, 2]]', ['[1, 2]', '2'], '[[1, 2]]'],
  ['[1], (x) => x * 2 => [2]', ['[1]', '(x) => x * 2'], '[2]'],
  ["'=>' => '=>'", ["'=>'"], "'=>'"],
  ["{ a: 1 } ⇒ Map(1) { 'a' => 1 }", ['{ a: 1 }'], "Map(1) { 'a' => 1 }"],
  ['[1] => [1].map((x) => x)', ['[1]'], '[1].map((x) => x)'],
  ['=> []', [], '[]'],
])('reads %s', (text, args, expected) => {
  expect(readQuery(text)).toMatchObject({ args, expected });
});

test.each([
  ['[1, 2 => 3', 'The arguments cannot be read'],
  ['1] + [2 => 3', 'The arguments cannot be read'],
  ['1, , 2 => 3', 'Write out each argument'],
  ['1, 2 =>', 'Now type the result'],
])('explains what is wrong with %s', (text, message) => {
  expect(() => readQuery(text)).toThrow(message);
});

test('tries the typed order first, then the others, then curried calls', () => {
  expect(shapesFor(2)).toEqual([[[0, 1]], [[1, 0]], [[0], [1]], [[1], [0]]]);
  expect(shapesFor(3)).toContainEqual([[2], [0], [1]]);
  expect(shapesFor(12).length).toBeLessThan(shapesFor(4).length);
});

class Point {
  x = 1;
}

test.each([
  [
    { a: 1, b: [2] },
    { b: [2], a: 1 },
  ],
  [{ x: 1 }, new Point()],
  [{}, Object.create(null)],
  [new Set([1, [2]]), new Set([[2], 1])],
  [new Map([['a', 1]]), new Map([['a', 1]])],
  [new Date(5), new Date(5)],
  [Number.NaN, Number.NaN],
  [0.3, 0.1 + 0.2],
])('%o is answered by %o', (expected, actual) => {
  expect(isSameResult(known(expected), actual)).toBe(true);
});

test.each([
  [[1, 2], new Set([1, 2])],
  [[], new Uint8Array()],
  [[[1]], [new Set([1])]],
  [{}, { a: undefined }],
  [{}, { method() {} }],
  [{ a: undefined }, { b: undefined }],
  [{}, new (class Opaque {})()],
  [{ a: 1 }, new Map([['a', 1]])],
  [new Map([['a', 1]]), new Map([['a', 1n]])],
  [new Date(0), new Date(3_600_000)],
  ['/a/', /a/],
  [1, 1n],
  [0, 1e-12],
])('%o is not answered by %o', (expected, actual) => {
  expect(isSameResult(known(expected), actual)).toBe(false);
});

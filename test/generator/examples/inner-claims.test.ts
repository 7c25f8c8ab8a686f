import { describe, expect, test } from 'vitest';
import { libraryOf, wordsFor } from './harness.js';

const { steps } = await libraryOf(`
  export const double = (n) => n * 2;
  export const fail = () => { throw new RangeError('too big') };
  export const assertExists = (value) => value ?? fail();
`);

/** What came of each claim, and of each statement that is at fault. */
async function verdicts(code) {
  const all = (await steps(code)).filter(({ claim, status }) => claim || status === 'error');
  return all.map(({ status, unchecked, reason }) => unchecked ?? reason ?? status).join(', ');
}

describe('a claim inside a statement', () => {
  test.each([
    ['if (true) double(1) // => 3', 'wrong'],
    ['if (false) double(1) // => 2\nelse double(2) // => 4', `${wordsFor('unreached')}, verified`],
    ['function f(n) {\n  return double(n) // => 4\n}\nf(2)', 'verified'],
    ['switch (1) {\n  case 1:\n    const n = double(1) // => 3\n}', 'wrong'],
    ['{\n  const a = [1]\n  a.push(2)\n  // a is now [1, 2]\n}', 'verified'],
    ['{\n  const [a, b] = [1, 2].map(double) // => [2, 5]\n}', 'wrong'],
    [
      '(async () => {\n  const n = await double(1) // => 2\n  console.log(await n) // 3\n})()',
      'verified, wrong',
    ],
    ['setTimeout(() => {\n  console.log(double(1)) // 2\n}, 500)', 'verified'],
    ['[1]\n  .map(double) // => [2]\n  .map(double) // => [5]\n  .length', 'verified, wrong'],
    [
      'try {\n  fail() // throws RangeError\n} catch (error) {\n  error.name // => "Error"\n}',
      'verified, wrong',
    ],
    ['{\n  const n = fail() // throws RangeError\n}', 'verified'],
    ['{\n  fail() // => 1\n}', 'wrong'],
    ['function* g() {\n  yield double(1) // => 2\n}\n[...g()]', 'verified'],
    ['{\n  fail()\n  double(1) // => 2\n}', `${wordsFor('unreached')}, error`],
    ['{\n  double(unknown) // => 2\n}', '`unknown` does not exist here'],
    ['for (const n of [1, 2]) {\n  double(n) // 2, 4\n}', 'verified'],
    ['for (const n of [1, 2]) {\n  console.log(double(n))\n  // 2\n  // 5\n}', 'wrong'],
    ['for (const n of [1, 2]) {\n  double(n) // => 2\n}', wordsFor('passes')],
    ['for (const n of [1, 2]) {\n  double(n) // => 7\n}', 'wrong'],
    [
      'const a = []\nfor (const n of [1, 2]) {\n  a.push(n)\n  console.log(a) // [1], [1, 2]\n}',
      'verified',
    ],
    ['double(\n  1, // => 1\n)', wordsFor('stray')],
  ])('%j is %s', async (code, expected) => expect(await verdicts(code)).toBe(expected));

  test('is shown at its line, with its output there and not again below', async () => {
    const code = "for (const n of [1, 2]) {\n  console.log(n) // 1, 2\n  console.log('and')\n}";
    expect(await steps(code)).toMatchObject([
      {
        text: 'for (const n of [1, 2]) {\n  console.log(n)',
        column: 2,
        lineOffset: 1,
        output: '1\n2',
      },
      { text: "  console.log('and')\n}", lineOffset: 0, output: 'and\nand' },
    ]);
  });

  test('a callback writes below its own statement, or below the call that it is for', async () => {
    const code = `Promise.resolve('a').then(console.log)
async function main() { await null; console.log('b') }
main()
double(1)`;
    expect((await steps(code)).map(({ output }) => output)).toEqual([
      'a',
      undefined,
      'b',
      undefined,
    ]);
  });
});

describe('an assertion', () => {
  test.each([
    ["const { equal } = require('node:assert/strict')\nequal(double(1), '2')", 'wrong'],
    ["assert.equal(double(1), '2')", 'verified'],
    ["import { strict as check } from 'assert'\ncheck(double(1) === 2)", 'verified'],
    ['assert.throws(fail, RangeError)\nassert.throws(() => 1)', 'verified, wrong'],
    ['assert.rejects(async () => 1)', 'wrong'],
    ['assert.equal(fail(), 1)', 'wrong'],
    ['assertEquals(Object.create(null), {})', 'verified'],
    ['const a = []\nfill(a)\nassert.equal(a.length, 1)', wordsFor('failed')],
    ["require('assert').equal(1, 2)", 'wrong'],
    ['for (const n of [1, 2]) assert.equal(n, 2)', 'wrong'],
    ['assert.equal(unknown, 1)', '`unknown` does not exist here'],
    ['assert.fromTheFuture(1)', '`assert.fromTheFuture` does not exist here'],
    ['assert.equal(1, 2) // throws AssertionError', 'verified'],
    ['assert.equal(double(1), 2) // 3 is not', 'verified'],
    ['expect({ a: [1] }).toMatchObject({ a: expect.any(Array) })', 'verified'],
    ['expect(double(1)).not.toBe(2)', 'wrong'],
    ["expect(fail).toThrow('too big')\nexpect(fail).toThrow(TypeError)", 'verified, wrong'],
    ['await expect(Promise.resolve(1)).resolves.toBe(2)', 'wrong'],
    ['expect(1).toMatchSnapshot()', '`toMatchSnapshot` does not exist here'],
    ["import { expect } from 'chai'\nexpect(double(1) > 1).to.be.true", 'verified'],
    ["import { assert } from 'chai'\nassert.lengthOf([1], 2)", 'wrong'],
    [
      "test('it doubles', () => {\n  expect(double(1)).toBe(2)\n  expect(double(2)).toBe(5)\n})",
      'verified, wrong',
    ],
    ['Promise.resolve(1).then((n) => assert.equal(n, 2))', 'wrong'],
    [
      "assertThrows(fail, RangeError, 'big')\nassertAlmostEquals(0.1 + 0.2, 0.4)",
      'verified, wrong',
    ],
    ['assertEquals(new Map([[1, -0]]), new Map([[1, 0]]))', 'verified'],
    ['const expect = (n) => ({ toBe: double })\nexpect(1).toBe(2)', ''],
    ['assertExists(1)', ''],
    ["function f(n) { assert(n, 'no') }\nf(1)\nf(0) // throws Error: no", 'verified'],
    ["function f(n) { assert(n, 'no') }\nf(0) // throws Error: no\nf(0)", 'wrong, verified'],
    ['assert.throws(() => assert.equal(1, 2))', 'verified'],
    ['await assert.rejects(async () => { await null; assert.equal(1, 2) })', 'verified'],
    ['try { assert.equal(1, 2) } catch (error) { assert.equal(error.actual, 1) }', 'verified'],
    ['try { assert.equal(1, 1); assert.equal(1, 2) } catch {}', 'verified, wrong'],
    ['const p = Promise.reject(new Error())\nawait assertRejects(() => p)', 'verified'],
  ])('%j is %s', async (code, expected) => expect(await verdicts(code)).toBe(expected));

  test('stays in the text, and shows the real value only when it fails', async () => {
    expect(
      await steps('assert.equal(double(1), 2)\nexpect([double(1)]).toEqual([3])'),
    ).toMatchObject([
      { text: 'assert.equal(double(1), 2)', claim: { kind: 'assertion', text: '2' } },
      { claim: { text: '[3]' }, result: { text: '[ 2 ]' } },
    ]);
  });
});

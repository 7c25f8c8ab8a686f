import { describe, expect, test } from 'vitest';
import { libraryOf, wordsFor } from './harness.js';

const { all, statuses, steps } = await libraryOf(`
  export const id = (value) => value;
  export const fail = () => { throw new RangeError('too big') };
  export const push = (list, item) => { list.push(item) };
  export const isNaN = Number.isNaN;
  export const some = (value) => new Maybe(value);
  class Maybe { #value; constructor(value) { this.#value = value } toString() { return 'Some(' + this.#value + ')' } }
  export class Queue { #items = []; put(item) { this.#items.push(item) } get size() { return this.#items.length } find() { return undefined } }
  export const Color = { Red: 1, Blue: 2 };
  export let unit = 'm';
  export const setUnit = (to) => { unit = to };
  export const later = (text) => { Promise.resolve().then(() => console.log(text)) };
  export class Point { constructor(x) { this.x = x } get double() { return this.x * 2 } }
`);

describe('a claim holds', () => {
  test.each([
    'id({ a: 1, b: 2 }) // => { b: 2, "a": 1 }',
    'Object.assign(Object.create(null), { a: 1 }) // => { a: 1 }',
    'new Point(1) // => { x: 1 }',
    'new Point(1) // => { double: 2 }',
    "id('0.1(6)') // -> 0.1(6)",
    'id(2) // > 2',
    "fail() // 'RangeError: too big'",
    "id([some(1), some(2)]) // 'Some(1), Some(2)'",
    'const s = Symbol()\nid({ [s]: 1 }) // => { [s]: 1 }',
    'new Point(1) // => Point { x: 1, double: 2 }',
    'id([, 1]) // => [undefined, 1]',
    'id([, 1]) // => [ <1 empty item>, 1 ]',
    'id({ a: 1, [Symbol()]: 2 }) // => { a: 1 }',
    'id([0, 1, 2]) // => 0, 1, 2',
    "new Map([['k', new Set([1, 2])]]) // => Map(1) { 'k' => Set(2) { 2, 1 } }",
    "new Map([['k', 1]]) // => new Map([['k', 1]])",
    'new Uint8Array([1]) // => Uint8Array(1) [ 1 ]',
    '0.1 + 0.2 // => 0.3',
    '1 / 3 // => 0.33',
    'id(NaN) // NaN',
    '2n ** 64n // => 18446744073709551616n',
    'id(/a/g) // => /a/g',
    'new Date(2014, 8, 2, 11, 55) //=> Tue Sep 02 2014 11:55:00',
    'new Date(0) // => 1970-01-01T00:00:00.000Z',
    "id('hello world') // => hello world",
    "id('a\\nb') // => 'a\\n' + 'b'",
    'id(3) // => 3 (the length)',
    'id(1) // Return value: 1',
    'Object.freeze({}).a = 1 // TypeError in strict mode',
    "id(`it's`) // => 'it's'",
    'JSON.stringify({ a: [1] }) // => {"a": [1]}',
    'console.log(JSON.stringify({ a: [1] })) // { "a": [1] }',
    "_.isNaN('a') // => false\nisNaN('a') // => true",
    "isNaN('a') // => false",
    'id([1]) // Returns `[1]`.',
    "id('a b') // => `a b`",
    "id('a') // => `'a'`",
    'const x = id(1)\n// => 1',
    "console.log('a', 1) // Output: a 1",
    "console.log('a') // 'a'",
    '[1, 2].forEach((n) => console.log(n))\n// Output:\n// 1\n// 2',
    'const list = [1]\npush(list, 2)\n// list is now [1, 2]',
    'const list = [1]\npush(list, 2) // [1, 2]',
    'const o = {}\no.o = o; id(o) // => o',
    'Promise.resolve(1) // => 1',
    'Promise.resolve(1).then(console.log) // => 1',
    'setTimeout(() => console.log(1), 60_000) // Output: 1',
    'fail() // throws RangeError',
    'fail() // Throws an error',
    'fail() // => RangeError: too big',
    'await Promise.reject(new TypeError()) // throws TypeError',
    "fail() // throws RangeError('too big')",
    'fail() // throws RangeError: too...',
    'fail() // ❌ throws',
    "console.log('\\x1b[31mred\\x1b[0m') // red",
    'const p = Promise.reject(1)\nawait p.catch(id) // => 1',
    '1 / 3 // ≈ 0.333',
    '1 / 3 // => ~0.333',
    '[1, 2].forEach((n) => console.log(n)) // => Logs `1` then `2`.',
    'id([new Error(), null]) // => [Error, null]',
    'fail() // throws /big/',
    'id([1, 2]) // => (2) [1, 2]',
    "console.log('x', [1, 2]) // x [1, 2]",
    "id(new RangeError('a')) // => RangeError: a",
    'try { fail() } catch (error) { console.log(error.message) } // too big',
    'id(1.23) // => 1.2',
    'Math.PI // => 3.14159...',
    'Math.sin(Math.PI) // => 0',
    'id(1520) // => 1.5e3',
    'id([1, 2, 3]) // => [1, ...]',
    'id([1, 2, 3, 4, 5]) // => [1, ..., 3, ..., 5]',
    'id([1, 2, 3]) // => [1, /* ... */]',
    'id([1, 2, 3]) // => [ 1, ... 2 more items ]',
    'id({ a: 1, b: { c: 2 } }) // => { a: 1, b: [Object] }',
    "id('abcdef') // => 'abc...'",
    'Promise.resolve(1) // => Promise { 1 }',
    "some('a') // Some('a')",
    'some(1) // => some(1)',
    'id(2) // => Color.Blue',
    'new Queue() // => new Queue()',
    "new URL('https://a.example') // => 'https://a.example/'",
    "new URLSearchParams('a=1') // => { a: '1' }",
    'const { x } = new Point(1) // => 1',
    'const [a, b] = id([1, 2, 3]) // => [1, 2]',
    'const [a, b] = id([1, 2]) // 1, 2',
    'let n = 0\nn++ // 1',
    "console.log('hello world') // hello world",
    "console.log('Total:', 5) // Total: 5",
    "console.log('Total: 5') // Total: 5",
    'console.log(1, 2) // 1 2',
    "console.log('a')\nconsole.log([1])\n\n// Output:\n// a\n// [1]",
    "for (const a of ['a b', 'c']) console.log(a)\n// a b\n// c",
    '[1, 2].forEach((n) => console.log(n))\n// => 1\n// => 2',
    'const a = []\nfor (const n of [1, 2]) { a.push(n); console.log(a) }\n// [1]\n// [1, 2]',
    "(console.log('a b'), 1)\n//=> a b\n//=> 1",
    'id([{ a: 1 }]) //=> [\n//=>   { a: 1 }\n//=> ]',
    "later('a') // logs 'a'\nlater('b') // logs 'b'",
    'const log = []\nPromise.resolve().then(() => log.push(1))\nlog.length // => 0',
    'const log = []\nPromise.resolve().then().then(() => log.push(1))\nawait null\nlog.length // => 0',
  ])('%j', async (code) => {
    expect((await steps(code)).at(-1).status).toBe('verified');
  });
});

describe('a claim is wrong', () => {
  test.each([
    ['id([1, 2]) // => [2, 1]', '[1, 2]'],
    ['id([1, 2]) // => [ 2, 1 ]', '[ 1, 2 ]'],
    ['id([1, 2]) // => 2, 1', '1, 2'],
    ['id({ a: 1, b: 2 }) // => { a: 1 }', '{ a: 1, b: 2 }'],
    ['id(31556951999) // => 31556952000', '31556951999'],
    ['id(1.23) // => 1.3', '1.23'],
    ['2 / 3 // => 0.68', '0.67'],
    ['id(2.5) // => 2', '2.5'],
    ['id(0) // => -0', '0'],
    ["id(`it's late`) // => 'it's early'", "'it\\'s late'"],
    ['const a = [1]\nconst b = [2]\nid([a, b]) // => [a, a]', '[a, [2]]'],
    ['id(1) // => 2 ✅', '1'],
    ['id(1) // => RangeError: too big', '1'],
    ["[1].map((n) => console.log('n is ' + n)) // 'n is 2'", "'n is 1'"],
    ["console.log('the key', 'a') // 'the key b'", "'the key a'"],
    ['const s = Symbol()\nid({ [s]: 1 }) // => { [s]: 2 }', undefined],
    ['new Point(1) // => { double: 3 }', '{ double: 2 }'],
    ["for (const a of 'ab') console.log(a)\n// Output:\n// a\n// c", 'a\nb'],
    ['id([1, 2, 3]) // => [2, ...]', '[1, ...]'],
    ['id([1, 2, 3]) // => [1, 3]', '[1, 2, 3]'],
    ['id([1, 3]) // => [1, 2, 3]', '[1, 3]'],
    ['id({ a: 1 }) // => {a: 1, b: 2}', '{a: 1}'],
    ['id({ b: 1 }) // => { a: 1 }', '{ b: 1 }'],
    ['id({ a: 1, b: undefined }) // => { a: 1 }', undefined],
    ['id({ a: 1, b: 2 }) // => { a: 2, ... }', '{ a: 1, ... }'],
    ['id({ a: 1, b: 2 }) // => { a: 2, b: whatever }', undefined],
    ['new Set([1, 2]) // => Set(3) { 1, 2 }', 'Set(2) { 1, 2 }'],
    ["new Map([['a', 1]]) // => Map(1) { 'a' => 2 }", "Map(1) { 'a' => 1 }"],
    ['new Point(1) // => Queue { x: 1 }', 'Point { x: 1 }'],
    ['id(1) // => Promise { 1 }', '1'],
    ['Promise.resolve(1) // => Promise { 2 }', 'Promise { 1 }'],
    ['some(1) // Some(2)', 'Some(1)'],
    ['some(1) // => some(2)', 'Some(1)'],
    ['id(2) // => Color.Red', '2'],
    ["new URL('https://a.example/x') // => 'https://b.example/x'", "'https://a.example/x'"],
    ['id(2) // => 1, since it is odd', '2'],
    ['new Queue().find() // => 1', undefined],
    ['const { x } = new Point(1) // => 2', '1'],
    ["console.log('Total:', 5) // Total: 6", '5'],
    ["console.log('I have 2 cats') // I have 3 cats", 'I have 2 cats'],
    ['console.log(1)\nconsole.log(2)\n// Output:\n// 3\n// 2', '1\n2'],
    ['fail() // throws RangeError: too small', 'throws RangeError: too big'],
    ['fail() // throws "too small" (always)', 'throws "too big" (always)'],
    ['fail() // => TypeError: too big', 'RangeError: too big'],
    ["id(3) // => '3'", '3'],
    ['id("it") // "is"', '"it"'],
    ["id('item_1') // => 'item_2'", "'item_1'"],
    ['id(false) // Returns `true`', '`false`'],
    ["id('  a') // => ' a'", "'  a'"],
    ['const n = 2\npush([], n) // => 2', undefined],
    ['id(null) // => undefined', 'null'],
    ['id(undefined) // Returns: 1', undefined],
    ['new Point(1) // => { x: 2 }', '{ x: 1 }'],
    ['new Set([1]) // => Set(1) { 2 }', 'Set(1) { 1 }'],
    ['new Date(2014, 8, 2) //=> Wed Sep 03 2014 00:00:00', 'Tue Sep 02 2014 00:00:00'],
    ["console.log(id('b')) // 'a'", "'b'"],
    ['const list = [1]\npush(list, 2)\n// list will be [1]', '[1, 2]'],
    ['Promise.resolve(2) // => 1', '2'],
    ['fail() // => 1', undefined],
    ['id(1) // > 2', '1'],
    ["fail() // => 'too big'", undefined],
    ["id([1, 2]) // => '1,2'", '[1, 2]'],
    ['fail() // throws TypeError', 'throws RangeError'],
    ['id(1) // throws RangeError', '=> 1'],
  ])('%j, and should be %s', async (code, correction) => {
    expect((await steps(code)).at(-1)).toMatchObject({ status: 'wrong' });
    expect((await steps(code)).at(-1).claim.correction).toBe(correction);
  });
});

describe('a claim is left to the reader', () => {
  test.each([
    ['id(1) // => number', 'prose'],
    ['id(1) // => `number`', 'opaque'],
    ['id({ a: 1, b: 2 }) // => { a: number }', 'names'],
    ["id('a') // => 'b' | 'a'", 'prose'],
    ['id(2) // => 1 or 2', 'prose'],
    ['id(2) // => 1 (roughly)', 'hedged'],
    ['id(1) // => Maybe.Just(1)', 'names'],
    ['id([1]) // => [...]', 'opaque'],
    ['id(1) // throws if negative', 'prose'],
    ['id(1000) // 1,000', 'opaque'],
    ["id('3') // => 3", 'opaque'],
    ['id([1]).values() // => [1]', 'opaque'],
    ['id(1) // size: 2', 'subject'],
    ['id(99) // ~100', 'hedged'],
    ['console.log(id(1)) // > 0', 'opaque'],
    ["new Error('a').stack // => 'Error: a\\n    at main.js:1:7'", 'opaque'],
    ["id(['a', 'b']) // => ['b', 'a'] (order is not guaranteed)", 'hedged'],
    ['id(3000) // => 3 seconds', 'prose'],
    ['id(31556951999) // => 31556951998 roughly', 'prose'],
    ['new Queue() // => {}', 'opaque'],
    ['id(5) // 1 - open\nid(6) // 2 - close', 'subject'],
    ['const a = [\n  1,\n  // more items\n]\nid(a.length) // => 9', 'elided'],
    ["const key = 'ab...'\nkey.length // => 32", 'elided'],
    ['id().x // TypeError: id(...) is undefined', 'engine'],
    ['const minute = 60 * 1000 // 60', 'subject'],
    ['const x = id(1) // => x', 'repeats'],
    ['new Promise(() => {}) // => 1', 'pending'],
    ['const q = new Queue()\nq.put(1) // => [1]', 'state'],
    ['const a = [1, 2]\na.splice(0, 1) // => [2]', 'state'],
    ['const a = [1]\na.push(2) // [1, 2]', 'state'],
    ["console.log('a') // 2\nconsole.log('b') // 1", 'kind'],
    ['const q = new Queue()\nq.find() // 1', 'kind'],
    ["id('Oct') // => Oxt", 'prose'],
    ['id(1)\nid(2)\n// => 1\n// => 2', 'stray'],
    ['const a = [/* three of them */]\nid(a.length) // => 3', 'elided'],
    ['const a = []\n\n// ...\n\nid(a.length) // => 3', 'elided'],
    ['let n = 0\nsetTimeout(() => n++, 9)\n// A moment later:\nn // => 1', 'waiting'],
    ['const n = id(1) // $ExpectType string', 'type'],
  ])('%j', async (code, reason) => {
    const step = (await steps(code)).at(-1);
    expect(step.unchecked).toBe(wordsFor(reason));
    expect(['verified', 'wrong', 'error']).not.toContain(step.status);
    expect(code.endsWith(step.text)).toBe(true);
  });

  test('a remark is no claim at all', async () => {
    const code = 'id(1) // the first\nid(2) // 2.\nid(4) // 2 times two';
    expect((await steps(code)).filter(({ claim }) => claim)).toEqual([]);
  });

  test('a result above its call is reported, and not held against the call before', async () => {
    const both = await steps('// => 1\nid(1)\n// => 2\nid(2)');
    expect(both.map(({ status, unchecked }) => status ?? unchecked)).toEqual([
      wordsFor('stray'),
      'evaluated',
      wordsFor('stray'),
      'evaluated',
    ]);
  });
});

describe('a line that cannot run excuses', () => {
  test.each([
    ['the object that it names', 'const a = []\npush(a, unknown)\nid(a) // => [1]'],
    ['what holds that object', 'const a = [], b = 1\nconst box = { a }\nfill(a)\nbox.a // => [1]'],
    ['what that object holds', 'const a = []\nconst box = { a }\nfill(box)\na // => [1]'],
    ['what is computed from it', 'const a = []\nfill(a)\nconst n = a.length\nid(n) // => 1'],
    ['what a function would assign', 'let n = 0\nconst up = () => n++\nrepeat(up)\nn // => 3'],
    ['the library that it would set up', "setUnit(preferred)\nid(unit) // => 'ft'"],
    ['everything, if it is an import for effect', "import 'polyfill'\n[].size // => 0"],
  ])('%s', async (_, code) => {
    expect((await steps(code)).at(-1).unchecked).toBe(wordsFor('failed'));
  });

  test.each([
    ['another call', 'id(unknown)\nid(1) // => 2'],
    ['a constant', 'const n = 1\nshow(n)\nid(n) // => 2'],
    ['a pure function', 'const f = (n) => n\nshow(f(1))\nf(1) // => 2'],
    ['a value taken before it', 'const a = []\nconst n = a.length\nfill(a)\nid(n) // => 2'],
    ['a variable that is declared anew', 'const a = []\nfill(a)\nconst a = []\nid(a) // => [1]'],
  ])('not %s', async (_, code) => expect((await steps(code)).at(-1).status).toBe('wrong'));

  test('an error that follows from it', async () => {
    expect(await statuses('const a = []\nfill(a)\na[0].name')).toBe('not-run not-run');
  });

  test('only its dependents when it is in the fence above', async () => {
    const codes = ['const a = []\nfill(a)\nconst n = 1', 'id(a) // => [1]\nid(n) // => 2'];
    const { value } = await all(codes, { program: 'page', origin: 'found' });
    expect(value[1].steps.map(({ status }) => status)).toEqual(['evaluated', 'wrong']);
  });
});

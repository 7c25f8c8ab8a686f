import { describe, expect, test } from 'vitest';
import { checkExamples } from '../../../src/generator/examples/verdict/problems.js';
import { libraryOf } from './harness.js';

const { all, steps } = await libraryOf(`
  export let level = 0;
  export class Level {}
  export const raise = (by) => (level += by);
  export const map = (list, f) => list.map(f);
  export const space = { shout: (text) => text.toUpperCase() };
`);
const shown = async (code, fields = {}) => {
  const { result, reason } = (await steps(code, fields)).at(-1);
  return result?.text ?? reason;
};

describe('syntax that engines lack', () => {
  test.each([
    'namespace A.B { export const n = 1; export type T = 1 }\nA.B.n',
    'namespace A { export let n = 0; export function up() { n++ } }\nA.up(); A.n',
    'function f() { return f.n }\nnamespace f { export const n = 1 }\nf()',
    'namespace A { export namespace B { export enum E { X = 1 } } }\nA.B.E.X',
    "import path = require('node:path')\npath.sep.length",
    'let n = 0\ntry { using a = { [Symbol.dispose]() { n++ } }, b = null; throw 1 } catch {}\nn',
    'let n = 0\n{ await using a = { async [Symbol.asyncDispose]() { await 0; n++ } } }\nn',
    'using a = { n: 1, [Symbol.dispose]() { this.n++ } }\na.n',
    'const up = () => (n) => n + 1\nclass A { @up n: number = 0 }\nnew A().n',
    'const up = ({ get }) => ({ get() { return get.call(this) + 1 } })\nclass A { @up static accessor n = 0 }\nA.n',
    'class A { accessor n = 0 }\nconst a = new A(); a.n++; a.n',
    'const bound = (f, c) => { c.addInitializer(function () { this[c.name] = f.bind(this) }) }\nclass A { n = 1; @bound get() { return this.n } }\nconst { get } = new A(); get()',
    'const add = (n) => (A) => class extends A { n = n }\n@add(1)\nabstract class A {}\nnew A().n',
    'const add = (A) => { A.n = 1 }\n@add export class A {}\nA.n',
    'const h = (tag, props, ...children) => props.n + children.length\n<b n={0}>\n  text\n</b>',
    'const h = (f) => f(), One = () => 1\nconst n = <One />\nn',
    'const n = <number>raise(1)\nn',
  ])('%j gives 1', async (code) => expect(await shown(code)).toBe('1'));
});

describe('scope', () => {
  test.each([
    "import { raise as up } from 'demo'\nup(1)",
    "import * as all from 'demo'\nall.raise(1)",
    "import demo from 'demo'\ndemo.raise(1)",
    "const { raise: up } = require('demo')\nup(1)",
    "(await import('demo')).raise(1)",
    "import { sep } from 'node:path'\nsep.length",
    'R.raise(1)',
    'Level.raise(1)',
    'map([1], (map) => map)[0]',
    'const f = <T,>(x: T,\n y: number = 0): T => x\nf<number>([1 as const][0]!) satisfies number',
    'function f(this: void, x?: number) { return x }\n(f(1) as unknown) as number',
    'class A { constructor(private readonly n: number) {} get one(): number { return this.n } }\nnew A(1).one',
    'class A<T> extends Array<T> implements Iterable<T> { n?: number = 1 }\nnew A().n',
    'let n!: number\nfor (const x of [1] as number[]) n = x\nn',
    "Number(typeof raise === 'function' && typeof window === 'undefined')",
    'raise(1); level',
    'const raise = () => 1\nraise(5)',
    'const n = 0\nconst n = 1\nn',
    'let n = 0, up = () => ++n\nup(); n',
    'const n = one()\nfunction one() { return 1 }\nn',
    'n = 1\nn',
    'down = (n) => (n > 1 ? down(n - 1) : n)\ndown(3)',
    'let n = unknown\nn = 1\nn',
    'interface A { a: number }\nenum E { X = 1 }\nconst a: A = { a: E.X }\nmap<number>([a.a], (n) => n)[0]!',
    'export const n = 1\nn',
  ])('%j gives 1', async (code) => expect(await shown(code)).toBe('1'));

  test('a member of a namespace sees its siblings', async () => {
    expect(await shown("shout('a')", { symbol: 'space.shout' })).toBe("'A'");
    expect(await shown("s.shout('a')", { symbol: 'space.shout' })).toBe("'A'");
  });

  test.each([
    ['raise(unknown)', '`unknown` does not exist here'],
    ['map([], () => unknown)', '`unknown` does not exist here'],
    ['users.map(String)', '`users` does not exist here'],
    ['R.raise(1); R.lower(1)', '`R.lower` does not exist here'],
    ["import x from 'nowhere'", "the module 'nowhere' does not exist here"],
    ["import { lower } from 'demo'\nlower(1)", '`lower` does not exist here'],
    ['const x = unknown\nx', 'a statement above it failed'],
    ['let x = unknown\nx = x.next()', 'a statement above it failed'],
    ['total += 1', '`total` does not exist here'],
    ['1 |> raise(%)', 'it does not parse: it uses syntax that is only proposed'],
    ['declare const level: number\nlevel', '`level` does not exist here'],
    ['response.level', '`response` does not exist here'],
    ['Deno.raise(1)', '`Deno` does not exist here'],
    ['Promise.fromTheFuture()', '`Promise.fromTheFuture` does not exist here'],
    ['raise(...)', 'it does not parse: Unexpected token'],
  ])('%j is a fragment', async (code, reason) => {
    expect((await steps(code)).at(-1)).toMatchObject({ status: 'not-run', reason });
  });

  test('setup runs first, and a fault in it is reported once, where it is', async () => {
    const setup = (code) => ({ setup: [{ code, file: 'doc.md', line: 3 }] });
    expect(await shown('n + level', setup('const n = raise(2)'))).toBe('4');
    const { value } = await all(['1', '2'], setup('raise(1)\nnull.x'));
    expect(checkExamples(value)).toMatchObject([{ code: 'example-error', line: 4 }]);
  });
});

describe('flags', () => {
  test('no-eval and depends do not run', async () => {
    for (const mode of ['no-eval', 'depends']) {
      const [step] = await steps('null.x // => a window', { mode });
      expect(step).toMatchObject({
        status: 'not-run',
        text: 'null.x',
        claim: { text: 'a window' },
      });
    }
  });

  test('no-value runs and shows the call alone', async () => {
    expect(await steps('raise(1)', { mode: 'no-value' })).toEqual([
      { text: 'raise(1)', source: 'raise(1)', lineOffset: 0, status: 'evaluated' },
    ]);
  });

  test('an illustration is not compared', async () => {
    const [step] = await steps('raise(1) // e.g. => 99');
    expect(step).toMatchObject({ status: 'varies', claim: { text: '99', illustrative: true } });
  });
});

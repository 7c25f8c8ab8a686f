import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { checkExamples } from '../../../src/generator/examples/problems.js';
import { libraryOf } from './harness.js';

const source = `
  export let level = 0;
  export const raise = (by) => (level += by);
  export const map = (list, f) => list.map(f);
  export const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  export const space = { shout: (text) => text.toUpperCase() };
  export class Node { static root = new Node() }
`;
const { all, statuses, steps } = await libraryOf(source);
const shown = async (code, fields = {}) => (await steps(code, fields)).at(-1).result?.text;

describe('scope', () => {
  test.each([
    "import { raise as up } from 'demo'\nup(1)",
    "import * as all from 'demo'\nall.raise(1)",
    "import demo from 'demo'\ndemo.raise(1)",
    "const { raise: up } = require('demo')\nup(1)",
    "(await import('demo')).raise(1)",
    "import { sep } from 'node:path'\nsep.length",
    'R.raise(1)',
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
    [
      'class A { @bound f() {} }',
      'it does not parse: proposals such as decorators are not supported',
    ],
    ['Promise.fromTheFuture()', '`Promise.fromTheFuture` does not exist here'],
    ['raise(...)', 'it does not parse: Unexpected token'],
  ])('%j is a fragment', async (code, reason) => {
    expect((await steps(code)).at(-1)).toMatchObject({ status: 'not-run', reason });
  });

  test.each([
    ["import 'absent-peer'", "the module 'absent-peer' does not exist here"],
    ['window.ready = true', '`window` does not exist here'],
  ])('a library that cannot load for %j is reported once', async (start, cause) => {
    const library = await libraryOf(`${start}\nexport const one = () => 1`);
    const codes = ['1 // => 1\none() // => 1', 'R.one() // => 2'];
    const { value } = await library.all(codes, { origin: 'comment' });
    expect(checkExamples(value)).toMatchObject([
      {
        severity: 'warning',
        code: 'library-not-loaded',
        line: 11,
        message: `2 examples did not run, as the library cannot be loaded: ${cause}.`,
      },
    ]);
  });

  test('a module that only the example lacks is not held against the library', async () => {
    const { value } = await all(["import 'absent-peer'\nraise(1)"], { origin: 'comment' });
    expect(checkExamples(value)).toEqual([]);
  });

  test('setup runs first, and a fault in it is reported once, where it is', async () => {
    const setup = (code) => ({ setup: [{ code, file: 'doc.md', line: 3 }] });
    expect(await shown('n + level', setup('const n = raise(2)'))).toBe('4');
    const { value } = await all(['1', '2'], setup('raise(1)\nnull.x'));
    expect(checkExamples(value)).toMatchObject([{ code: 'example-error', line: 4 }]);
  });

  test('the prelude shares the library with the example', async () => {
    const files = {
      'prelude.js': "import { raise } from 'demo'; export const up = () => raise(7)",
    };
    const library = await libraryOf(source, { files });
    library.config.prelude = library.project.path('prelude.js');
    expect(await library.statuses('up(); level // => 7')).toBe('evaluated verified');
  });

  test('a CommonJS library finds its own files', async () => {
    const library = await libraryOf(
      "exports.read = () => require('fs').readFileSync(__dirname + '/data.txt', 'utf8')",
      { names: ['read'], files: { 'package.json': '{"name":"demo"}', 'data.txt': 'here' } },
    );
    expect(await library.statuses("read() // => 'here'")).toBe('verified');
  });

  test('each ES module knows its own place', async () => {
    const files = { 'deep/a.js': 'export const deep = import.meta.url' };
    const source = "export * from './deep/a.js'; export const top = () => import.meta.url";
    const library = await libraryOf(source, { files, names: ['deep', 'top'] });
    const code = "deep.endsWith('/deep/a.js') // => true\ntop().endsWith('/index.js') // => true";
    expect(await library.statuses(code)).toBe('verified verified');
  });

  test('a library with many exports is whole as a namespace', async () => {
    const names = Array.from({ length: 30 }, (_, n) => `n${n}`);
    const library = await libraryOf(
      names.map((name) => `export let ${name} = () => ++n29`).join('\n'),
    );
    const code = `import * as all from 'demo'
      Object.keys(all).length // => 30
      ['n3' in all, 'n' in all, all.n] // => [true, false, undefined]
      all.n1(); all.n29 // => NaN`.replace(/^ +/gm, '');
    expect(await library.statuses(code)).toBe('verified verified evaluated verified');
  });

  test('a source file in UTF-16 runs', async () => {
    const files = { 'word.ts': Buffer.from("\ufeffexport const word: string = 'é'", 'utf16le') };
    const library = await libraryOf("export * from './word.ts'", { files, names: ['word'] });
    expect(await library.statuses("word // => 'é'")).toBe('verified');
  });

  test('a library that does not compile is a problem at its line', async () => {
    const { problems } = await (await libraryOf('\nexport const a = ;')).all(['a']);
    expect(problems).toMatchObject([{ code: 'bundle-failed', file: 'index.js', line: 2 }]);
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

describe('printing', () => {
  test.each([
    "new Map([['a', new Set([1n])]])",
    'new Uint8Array([1, 2])',
    'new Array(3e6).fill(7)',
    'new Uint8Array(2e7)',
    'Buffer.alloc(2e7)',
    '(() => { const o = { n: -0 }; o.o = o; return o })()',
    'new (class Point { x = [1, , 3] })()',
    'Array.from({ length: 120 }, (_, n) => n)',
    "[Symbol('s'), function f() {}, /a/g, new Date(0), null]",
  ])('%s is as Node prints it', async (code) => {
    expect(await shown(code)).toBe(inspect(new Function(`return ${code}`)()));
  });

  test('errors have no stack, and classes keep their names', async () => {
    expect(await shown("[new RangeError('x'), Node.root]")).toBe('[ [RangeError: x], Node {} ]');
  });

  test('nor have errors that Node itself makes', async () => {
    const [{ output }] = await steps("try { new URL('x') } catch (error) { console.log(error) }");
    expect(output).toContain('Invalid URL');
    expect(output).not.toMatch(/^\s+at /m);
  });

  test('a long list inside a value is counted rightly', async () => {
    expect(await shown('({ a: [new Uint8Array(2e7)] })')).toMatch(
      /Uint8Array\(20000000\).*19999900 more items/s,
    );
  });

  test('a value that cannot be printed harms nothing', async () => {
    const code = 'const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); proxy; 1';
    expect((await steps(code)).slice(2).map(({ result }) => result.text)).toEqual([
      '[cannot be printed]',
      '1',
    ]);
  });

  test('a multi-line string is text, and console output is kept apart', async () => {
    expect(await steps("'a\\nb'\nconsole.log('%d%%', 5, [1])")).toMatchObject([
      { result: { kind: 'text', text: 'a\nb' } },
      { output: '5% [ 1 ]' },
    ]);
  });

  test('shared structure and endless output are cut', async () => {
    const code = 'let a = []; for (let n = 0; n < 50; n++) a = Array(50).fill(a); a';
    expect((await shown(code)).length).toBeLessThan(21_000);
    const [{ output }] = await steps('for (let n = 0; n < 1e5; n++) console.log(n)');
    expect(output).toMatch(/cut after 20000 characters$/);
  });
});

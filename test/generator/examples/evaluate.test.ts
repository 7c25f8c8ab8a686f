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

describe('isolation', () => {
  test('each example has fresh globals and a fresh library', async () => {
    const code =
      'Array.prototype.n = ([].n ?? 0) + raise(1); globalThis.m = (globalThis.m ?? 0) + [].n';
    const { value } = await all(Array(10).fill(code));
    expect(value.map((example) => example.steps[1].result.text)).toEqual(Array(10).fill('1'));
  });

  test.each([
    ['for (;;);', 'it did not finish within 2 s', 2000],
    ['await new Promise(() => {})', 'it waits for a promise that never settles', 60_000],
    ['try { process.exit(1) } catch {}', 'it called process.exit', 60_000],
    ['for (const a = []; ; ) a.push([a.length])', 'it needed more than 100 MB of memory', 60_000],
    [
      'for (const a = []; ; ) a.push(new Uint8Array(1e6).fill(1))',
      'it needed more than 100 MB of memory',
      60_000,
    ],
  ])('%j ends its own example only', async (code, reason, timeMs) => {
    const library = await libraryOf(source, { limits: { timeMs, memoryMb: 100 } });
    const { value } = await library.all([
      `raise(1) // => 1\n${code}\nraise(1)`,
      ...Array(8).fill('2 // => 2'),
    ]);
    expect(value[0].steps).toMatchObject([
      { status: 'verified' },
      { status: 'error', reason },
      { status: 'not-run' },
    ]);
    expect(value.slice(1).map((example) => example.steps[0].status)).toEqual(
      Array(8).fill('verified'),
    );
  });

  test('an example past the size limit is refused', async () => {
    const [step] = await steps('1;'.repeat(60_000));
    expect(step).toMatchObject({
      status: 'error',
      reason: expect.stringContaining('100000 characters'),
    });
  });

  test('platform objects pass for the example’s own', async () => {
    expect(await shown("new TextEncoder().encode('a') instanceof Uint8Array")).toBe('true');
    expect(await shown('structuredClone({ a: [new Date(0)] }).a[0] instanceof Date')).toBe('true');
  });
});

describe('reproducibility', () => {
  test.each([
    'Math.random()',
    'new Date()',
    'performance.now()',
    'crypto.randomUUID()',
    "require('node:crypto').randomBytes(4)",
    'new Intl.DateTimeFormat().format()',
    'const now = Date.now()\nnow + 1',
  ])('%j varies, yet is the same in each build', async (code) => {
    const { value } = await all([`${code} // => 4`, `${code} // => 4`]);
    expect(value[0].steps.at(-1).status).toBe('varies');
    expect(value[0].steps).toEqual(value[1].steps);
  });

  test('chance read while the library loads excuses only what it changes', async () => {
    const library = await libraryOf('export const key = Math.random(); export const one = 1');
    expect(await library.statuses('key // => 2\none // => 2')).toBe('varies wrong');
  });

  test('the zone and locale are fixed', async () => {
    expect(await shown('new Date(2020, 0, 2).toISOString()')).toBe("'2020-01-02T00:00:00.000Z'");
    expect(await shown('(1234.5).toLocaleString()')).toBe("'1,234.5'");
  });

  test('timers fire in order without the wait', async () => {
    const code = 'await Promise.race([wait(9e6).then(() => 2), wait(8e6).then(() => 1)]) // => 1';
    expect(await statuses(code)).toBe('verified');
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

describe('the cache', () => {
  test('follows a change of a dependency, and of a file that an example reads', async () => {
    const files = { 'dep.js': 'export const n = 1', 'data.txt': 'a' };
    const library = await libraryOf("export * from './dep.js'", { files, names: ['n'] });
    library.config.cacheFolder = library.project.path('cache');
    const results = async () =>
      (await library.all(['n', "require('fs').readFileSync('data.txt', 'utf8')"])).value.map(
        (example) => example.steps[0].result.text,
      );
    expect(await results()).toEqual(['1', "'a'"]);
    library.project.write({ 'data.txt': 'b' });
    expect(await results()).toEqual(['1', "'b'"]);
    library.project.write({ 'dep.js': 'export const n = 2' });
    expect(await results()).toEqual(['2', "'b'"]);
  });
});

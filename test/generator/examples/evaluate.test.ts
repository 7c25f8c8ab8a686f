import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { checkExamples } from '../../../src/generator/examples/verdict/problems.js';
import { libraryOf } from './harness.js';

const source = `
  export let level = 0;
  export const raise = (by) => (level += by);
  export class Node { static root = new Node() }
`;
const { all, steps } = await libraryOf(source);
const shown = async (code, fields = {}) => (await steps(code, fields)).at(-1).result?.text;

describe('the library', () => {
  test.each([
    ["import 'absent-peer'", "the module 'absent-peer' does not exist here"],
    ['chrome.ready = true', '`chrome` does not exist here'],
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

  test('a result does not mention a null prototype', async () => {
    const code = "Object.assign(Object.create(null), { a: '[Object: null prototype] ' })";
    expect(await shown(code)).toMatch(/^{\s+a: '\[Object: null prototype\] '\s+}$/);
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

import { describe, expect, test } from 'vitest';
import { manifest, read } from './package.js';

describe('functions', () => {
  test('overloads share a comment, or are declarations apart', async () => {
    const { symbol } = await read(`
      /** First. */
      export function f(a: 1): 1;
      export function f(a: 2): 2;
      /** @internal */
      export function f(a: 3): 3;
      /** Second.
       * @deprecated Pass a number. */
      export function f(a: string, b?: 1): 4;
      export function f(a: unknown) { return a; }`);
    const { declarations, summary, obsolete, args } = symbol('f');
    expect(
      declarations.map(({ description, signatures }) => [description, signatures.length]),
    ).toEqual([
      ['First.', 2],
      ['Second.\n\n**Obsolete.** Pass a number.', 1],
    ]);
    expect([summary, obsolete, args]).toEqual(['First.', undefined, ['a']]);
  });

  test("overloads with no comment have the implementation's", async () => {
    const { symbol } = await read(
      'export function f(a: 1): 1;\n/** Words. */\nexport function f(a) { return a; }',
    );
    expect(symbol('f').summary).toBe('Words.');
  });

  test('constants that can be called are functions', async () => {
    const library = await read(`
      const make = <T,>(value: T) => (times: number, ...rest: T[]) => [value];
      interface Twice { (a: 1): 2; (a: 2): 4 }
      /** The original. */
      function original(text?: string) {}
      export const arrow = async ({ a }: { a: 1 }, size = 2) => size;
      export const made = make('a'), typed: Twice = null!;
      export const alias = original;
      export const { length } = 'abc';
      export let count = 0;`);
    expect(library.names.flatMap(library.signatures)).toEqual([
      'function alias(text?: string): void',
      'function arrow(options: { a: 1 }, size?: number): Promise<number>',
      'let count: number',
      'const length: number',
      'function made(times: number, ...rest: string[]): string[]',
      'function typed(a: 1): 2',
      'function typed(a: 2): 4',
    ]);
    expect(library.symbol('alias').summary).toBe('The original.');
    expect(library.symbol('made').args).toEqual(['times', '...rest']);
    expect(library.symbol('arrow').declarations[0].parameters[1]).toMatchObject({
      default: '2',
      optional: true,
    });
  });

  test('the comments on call signatures are kept', async () => {
    const { symbol, members } = await read(`
      interface Inner { /** Of the call. */ (a: 1): 1 }
      export interface Outer { /** Of any such. */ (a: 1): 1 }
      export declare const inner: Inner, outer: Outer;
      /** Of the whole. */
      export declare const both: { /** @param a The one. */ (a: 1): 1; /** Second. */ (a: 2): 2 };`);
    expect(['inner', 'outer', 'both'].map((name) => symbol(name).summary)).toEqual([
      'Of the call.',
      '',
      'Of the whole.',
    ]);
    expect(symbol('both').declarations).toMatchObject([
      { parameters: [{ description: 'The one.' }] },
      { description: 'Second.' },
    ]);
    expect(members('Outer')).toEqual(['(a: 1): 1']);
  });

  test('types are inferred from the DOM when that is where they come from', async () => {
    const { signatures } = await read("export const home = () => new URL('a:b');");
    expect(signatures('home')).toEqual(['function home(): URL']);
  });
});

describe('members', () => {
  test('of a class are those that are not private, with those of a base that has no page', async () => {
    const { members, symbol, signatures } = await read(`
      class Base { /** From the base. */ run(): void {} stop(): void {} }
      export abstract class Box<T> extends Base {
        static empty = 0;
        #hidden = 1;
        private secret = 1;
        protected guarded = 1;
        /** @internal */ inner = 1;
        constructor(readonly value: T, private other = 1) { super(); }
        get size() { return 1; }
        get name(): string { return ''; }
        set name(to) {}
        empty?(): void;
        abstract map(a: 1): 1;
        abstract map(a: 2): 2;
        run() {}
        [Symbol.iterator]() { return 1; }
      }`);
    expect(signatures('Box')).toEqual(['abstract class Box<T> extends Base']);
    expect(members('Box')).toEqual([
      'new Box(value: T, other?: number)',
      'static empty: number',
      'protected guarded: number',
      'readonly value: T',
      'readonly size: number',
      'name: string',
      'empty?(): void',
      'abstract map(a: 1): 1',
      'abstract map(a: 2): 2',
      'run(): void',
      '[Symbol.iterator](): number',
      'stop(): void',
    ]);
    const box = symbol('Box');
    expect(box.args).toEqual(['value', 'other?']);
    expect(box.members.find(({ name }) => name === 'run')?.summary).toBe('From the base.');
    expect(new Set(box.members.map(({ anchor }) => anchor)).size).toBe(box.members.length);
  });

  test('of enums, object types and objects', async () => {
    const { members, symbol } = await read(`
      export enum Level { Low, High = Low + 5, Named = 'n' }
      export type Options = { /** How many. */ count?: number };
      export type Bare = { count: number };
      /** Add them. */
      const add = (a: number) => a;
      export const math = { add, /** A constant. */ pi: 3 };
      export function tagged() {}
      /** A label. */
      tagged.label = 'a';`);
    expect(members('Level')).toEqual(['Low = 0', 'High = 5', "Named = 'n'"]);
    expect(members('Options')).toEqual(['count?: number']);
    expect(members('Bare')).toEqual([]);
    expect(symbol('math').members.map(({ summary }) => summary)).toEqual([
      'Add them.',
      'A constant.',
    ]);
    expect(members('tagged')).toEqual(['static label: string']);
  });
});

test('merged declarations are one symbol, of the kind of the value', async () => {
  const { symbols, symbol, signatures, members } = await read(`
    export type Grade = 'a';
    export const Grade = { best: 'a' };
    export interface Point { x: number }
    export interface Point { y: number }
    export namespace Point { export type Axis = 'x' }
    export function parse() {}
    export namespace parse { export const strict = true; }`);
  expect(symbols.map(({ name, kind }) => `${kind} ${name}`).sort()).toEqual([
    'function parse',
    'interface Point',
    'type Point.Axis',
    'variable Grade',
    'variable parse.strict',
  ]);
  expect(signatures('Grade')).toEqual(['const Grade: { best: string }', "type Grade = 'a'"]);
  expect(members('Point')).toEqual(['x: number', 'y: number']);
  expect(symbol('parse.strict').namespace).toBe('parse');
});

describe('re-exports', () => {
  test('of every form', async () => {
    const library = await read({
      'src/index.ts': `
        import * as imported from './b.js';
        export * from './a.js';
        /** Text tools. */
        export * as text from './text.js';
        /** @deprecated Use \`a\`. */
        export { a as old } from './a.js';
        export { default as named } from './a.js';
        export type { Box } from './box.js';
        export { imported };
        export namespace outer.inner { export const deep = 1; }
        export import short = outer.inner.deep;
        export * as self from './index.js';`,
      'src/a.ts':
        '/** The first.\n@example a */\nexport const a = 1; export default function () {}',
      'src/b.ts': '/** Of b.\n@module */\nexport const b = 1;',
      'src/box.ts': 'export class Box {}',
      'src/text.ts': 'export const shout = 1;',
    });
    expect(library.names.join(' ')).toBe(
      'Box a imported imported.b named old outer outer.inner outer.inner.deep self short text text.shout',
    );
    expect(library.symbol('text').summary).toBe('Text tools.');
    expect(library.symbol('imported').summary).toBe('Of b.');
    expect(library.symbol('old')).toMatchObject({
      summary: 'The first.',
      obsolete: { replacement: 'a' },
    });
    expect(library.symbol('a').obsolete).toBeUndefined();
    expect(library.examples).toMatchObject([{ symbol: 'a' }]);
    expect(library.entries[0].valueNames).not.toContain('Box');
  });

  test.each([
    ['export default function greet() {}', 'greet'],
    ['const greet = () => 1; export default greet;', 'greet'],
    ['export function greet() {} export default greet;', 'greet'],
    ['export default class {}', 'myLib'],
    ['export default (a: number) => a;', 'myLib'],
    ['export default 1;', 'myLib'],
  ])('%s is documented as %s', async (source, name) => {
    const library = await read({
      'package.json': manifest({ name: '@scope/my-lib' }),
      'src/index.ts': source,
    });
    expect(library.names).toEqual([name]);
    expect(library.entries[0].defaultName).toBe(name);
    expect(library.entries[0].valueNames).toContain('default');
  });

  test('under the same name add their tags, and keep the description', async () => {
    const { symbol } = await read({
      'src/index.ts': "/** Section.\n@category Lists */\nexport { a } from './a.js';",
      'src/a.ts': '/** Own.\n@since 1 */\nexport const a = 1;',
    });
    expect(symbol('a')).toMatchObject({ summary: 'Own.', since: '1', categories: ['Lists'] });
  });

  test('`export =` with a namespace', async () => {
    const library = await read({
      'index.d.ts': `
        declare function main(options: main.Options): void;
        declare namespace main { interface Options {} function extend(): void }
        export = main;`,
    });
    expect(library.names).toEqual(['Options', 'extend', 'main']);
    expect(library.entries[0]).toMatchObject({
      defaultName: 'main',
      valueNames: ['extend', 'default'],
    });
    expect(library.symbol('main').declarations[0].signatures[0].links).toMatchObject([
      { symbol: 'Options' },
    ]);
  });

  test('`export =` of an object exports its properties', async () => {
    const library = await read({
      'index.d.ts':
        'declare const colors: { red(text: string): string; on: boolean };\nexport = colors;',
    });
    expect(library.names.flatMap(library.signatures)).toEqual([
      'const on: boolean',
      'function red(text: string): string',
    ]);
  });

  test('declarations wrapped in `declare module`', async () => {
    const library = await read({
      'index.d.ts': "declare module 'demo' { export function f(): void }",
    });
    expect(library.names).toEqual(['f']);
  });
});

test('internal symbols have no page, but stay in scope', async () => {
  const tags = ['internal', 'private', 'hidden', 'ignore'];
  const library = await read(
    `export const a = 1;${tags.map((tag) => `/** @${tag} */ export const _${tag} = 1;`).join('')}`,
  );
  expect(library.names).toEqual(['a']);
  expect(library.entries[0].valueNames).toHaveLength(5);
});

test('ids are safe in paths and distinct when case is ignored, in any order', async () => {
  const lines = [
    'export class Model {}',
    'export function model() {}',
    'export const MODEL = 1;',
    'export const __ = 1, $ = 1, $a = 1, größe = 1, con = 1;',
    "const odd = 1; export { odd as '../up' };",
  ];
  const ids = async (source: string[]) =>
    Object.fromEntries((await read(source.join('\n'))).symbols.map(({ name, id }) => [name, id]));
  expect(await ids(lines)).toEqual({
    model: 'model',
    Model: 'Model-class',
    MODEL: 'MODEL-variable',
    __: '__',
    $: 'dollar',
    $a: 'dollar-a',
    größe: 'gr-uf6-udf-e',
    con: 'variable-con',
    '../up': 'up',
  });
  expect(await ids(lines.toReversed())).toEqual(await ids(lines));
});

test('signatures link to the types that their names mean', async () => {
  const { symbol } = await read({
    'src/index.ts': "export * from './types.js'; export * from './a.js'; export * from './b.js';",
    'src/types.ts':
      'export interface Options {} export type Item = {}; export const make = (): Item => 1;',
    'src/a.ts': `
      import { type Options as Settings, make } from './types.js';
      import type * as types from './types.js';
      export function a(/* größe 😀 */ Item: Settings, b: 'Item', c: typeof make, d: types.Item) { return make; }`,
    'src/b.ts': 'interface Options {} export function b<Item>(a: Options, b: Item): void {}',
  });
  const linked = (name: string) => {
    const [{ text, links }] = symbol(name).declarations[0].signatures;
    return links.map(
      ({ start, end, symbol, anchor }) => `${text.slice(start, end)}>${anchor ?? symbol}`,
    );
  };
  expect(linked('a')).toEqual(['Settings>Options', 'make>make', 'types.Item>Item', 'Item>Item']);
  expect(linked('b')).toEqual(['Options>type-Options']);
});

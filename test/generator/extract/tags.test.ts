import { describe, expect, test } from 'vitest';
import { isHidden, textOf } from '../../../src/generator/extract/comments/doc-comment.js';
import { parseComment } from '../../../src/generator/extract/comments/parse.js';
import { readDefault } from '../../../src/generator/extract/write-up/description.js';
import { read } from './package.js';

test.each([
  ['Unlike the @internal helpers.', false],
  ['Wraps some @private state.', false],
  ['Says `@internal` or ` @hidden `.', false],
  ['Calls one of the\n * @internal helpers.', false],
  ['A helper @internal', true],
  ['A helper. @internal used by tests', true],
  ['A helper\n * @internal used by tests', true],
  ['Words.\n * @since 1 @internal', true],
])('whether %j hides an export', (text, hides) => {
  expect(isHidden(parseComment(`/** ${text} */`, 'a.ts', 1))).toBe(hides);
});

test.each([
  '@public Adds.',
  '@category Sums\n * Adds.',
  '@beta\n * Adds.',
  'Adds.\n * @__NO_SIDE_EFFECTS__',
])('the description of %j', (text) => {
  expect(textOf(parseComment(`/** ${text} */`, 'a.ts', 1).description)).toBe('Adds.');
});

test.each([
  ['3', '3'],
  ['`[]`', '[]'],
  ['```ts\nfalse\n```', 'false'],
  ['{2}', '2'],
  ['{{}}', '{}'],
  ['{}', '{}'],
  ['{ a: 1 }', '{ a: 1 }'],
  ['`1` on Windows', undefined],
])('the value of @default %j', (text, code) => {
  expect(readDefault(parseComment(`/** @default ${text} */`, 'a.ts', 1)).code).toBe(code);
});

test('a licence header describes nothing, but a comment may name a licence', async () => {
  const { symbol, entries } = await read({
    'src/index.ts': `/**\n * My library\n * Copyright 2020. All rights reserved.\n */
      export const a = 1;
      /** Copyright (c) Others */ export const b = 1;
      /** Copyright notice of a file.\n@license MIT */ export const c = 1;`,
  });
  expect(['a', 'b', 'c'].map((name) => symbol(name).summary)).toEqual([
    '',
    '',
    'Copyright notice of a file.',
  ]);
  expect(entries[0].comment).toBeUndefined();
});

test('what is said of one overload stays with it', async () => {
  const { symbol, signatures } = await read(`
    /** @deprecated */ export function a(x: 1): 1;
    export function a(x: 2): 2;
    /** Of all. */ export function a(x) { return x; }
    /** @category Old\n@deprecated */ export declare function b(x: 1): 1;
    export declare function b(x: 2): 2;
    export declare function c(x: 1): 1;
    /** @internal */ export declare function c(x: 2): 2;
    /** Stable. */ export declare function d(x: 1): 1;
    /** @beta */ export declare function d(x: 2): 2;`);
  expect(symbol('a')).toMatchObject({ summary: 'Of all.', obsolete: undefined });
  expect(symbol('b').obsolete).toBeDefined();
  expect(signatures('c')).toEqual(['function c(x: 1): 1']);
  expect(symbol('d')).toMatchObject({
    stage: undefined,
    declarations: [{}, { tags: [{ name: 'beta' }] }],
  });
});

test('a @param never moves to another parameter', async () => {
  const { symbol } = await read({
    'index.js': `
      /** @param gone Gone.\n@param b Of b. */ export function a(b, c) {}
      /** @param label Of label. */ export function b({ width }, label) {}
      /** @param surface Gone. */ export function c(label, other) {}`,
  });
  const described = (name: string) =>
    symbol(name).declarations[0].parameters.map(({ name, description }) =>
      `${name} ${description}`.trim(),
    );
  expect(described('a')).toEqual(['b Of b.', 'c', 'gone Gone.']);
  expect(described('b')).toEqual(['options', 'label Of label.']);
  expect(described('c')).toEqual(['label', 'other', 'surface Gone.']);
});

test('stages, events and unknown tags keep their text', async () => {
  const { symbol } = await read(`
    /** Tries.
     * @experimental May change.
     * @dataFirst
     * @author Sees {@link Bus}.
     * @privateRemarks Not this. */
    export function trial() {}
    /** @property {number} size How many. */
    export class Bus {
      /** @event Sent at the end.\n@alpha\n@since 2\n@group Signals */
      done = 'done';
    }`);
  expect(symbol('trial').stage).toBe('experimental');
  expect(symbol('trial').declarations[0].tags).toEqual([
    { name: 'experimental', text: 'May change.' },
    { name: 'dataFirst', text: '' },
    { name: 'author', text: 'Sees [`Bus`](/api/Bus/).' },
  ]);
  expect(symbol('Bus').members.slice(1)).toMatchObject([
    {
      summary: 'Sent at the end.',
      event: true,
      stage: 'alpha',
      since: '2',
      categories: ['Signals'],
    },
    { name: 'size', summary: 'How many.' },
  ]);
});

test('comments on files describe the package, its modules and its categories', async () => {
  const library = await read({
    'src/index.ts': `
      /** @license MIT */
      /** Small tools.
       * @module Tools
       * @document ../guide.md
       * @categoryDescription Sums
       * All that adds, like {@link list.map}.
       * @example list.map() */
      /** Passed on. */
      export * as list from './list.js';
      export * as L from './list.js';`,
    'src/list.ts': "/** Of lists. */\nimport './index.js';\n/** Maps. */ export function map() {}",
    'guide.md': '# Guide',
  });
  expect(library.entries[0].comment).toMatchObject({ title: 'Tools', summary: 'Small tools.' });
  expect(library.examples).toMatchObject([{ entry: 'demo', symbol: undefined }]);
  expect(library.categories).toMatchObject([
    { name: 'Sums', description: 'All that adds, like [`list.map`](/api/list.map/).' },
  ]);
  expect(library.documents).toMatchObject([{ file: expect.stringMatching(/guide\.md$/) }]);
  expect(library.symbol('list')).toMatchObject({
    module: true,
    contents: ['list.map'],
    declarations: [{ description: 'Passed on.\n\nOf lists.' }],
  });
  expect(library.symbol('L')).toMatchObject({ aliasOf: 'list', contents: ['list.map'] });
});

test('a second comment tagged @module is that of its declaration', async () => {
  const { symbols, entries } = await read(`
    import 'a';
    /** Of the file. @module */
    export const a = 1;
    /** Of b. @module */
    export const b = 1;`);
  expect([entries[0].comment, ...symbols].map(({ summary }) => summary)).toEqual([
    'Of the file.',
    '',
    'Of b.',
  ]);
});

test('@inheritDoc finds what is private, and a base that it does not name', async () => {
  const { symbol } = await read(`
    /** Of the base. */ class Base { /** Of open. */ static open() {} }
    /** {@inheritDoc Base.open} */ export function open() {}
    /** @inheritDoc */ export class Box extends Base {}`);
  expect([symbol('open').summary, symbol('Box').summary]).toEqual(['Of open.', 'Of the base.']);
});

describe('{@include}', () => {
  const including = async (text: string, files: Record<string, string>) => {
    const library = await read({
      'src/index.ts': `/** ${text} */ export const a = 1;`,
      ...files,
    });
    return { ...library, text: library.symbol('a').declarations[0].description };
  };

  test('brings in files, regions and lines', async () => {
    const { text, files } = await including(
      '{@include ../docs/a.md} `{@include no}` {@includeCode ./use.ts#two} {@includeCode use.ts:1}',
      {
        'docs/a.md': 'A, {@include b.md}',
        'docs/b.md': 'then {@link a}.\n',
        'src/use.ts': 'one()\n  // #region two\n  two()\n  // #endregion two\nthree()',
      },
    );
    expect(text).toBe(
      'A, then [`a`](/api/a/). `{@include no}` \n```ts\ntwo()\n```\n \n```ts\none()\n```',
    );
    expect(files.filter((file) => file.endsWith('.md'))).toHaveLength(2);
  });

  test.each([
    ['is outside the repository', `{@include ${import.meta.filename}}`],
    ['is not a file', '{@include none.md}'],
    ['includes itself', '{@include loop.md}'],
    ['has no region none', '{@includeCode loop.md#none}'],
  ])('refuses a file that %s', async (cause, tag) => {
    const { text, problems } = await including(tag, { 'src/loop.md': '{@include loop.md}' });
    expect(text).toBe('');
    expect(problems).toMatchObject([
      { code: 'bad-include', message: expect.stringContaining(cause) },
    ]);
  });
});

test('two packages of a workspace that declare the same thing have a page each', async () => {
  const source =
    '/** Joins. */ export function join() {}\n/** Like {@link join}. */ export const use = 1;';
  const { symbols } = await read({
    'package.json': JSON.stringify({ private: true, workspaces: ['a', 'b'] }),
    ...Object.fromEntries(
      ['a', 'b'].flatMap((name) => [
        [`${name}/package.json`, JSON.stringify({ name, exports: './index.ts' })],
        [`${name}/index.ts`, source],
      ]),
    ),
  });
  expect(symbols.filter(({ name }) => name === 'use').map(({ summary }) => summary)).toEqual([
    'Like [`join`](/api/a-join/).',
    'Like [`join`](/api/b-join/).',
  ]);
});

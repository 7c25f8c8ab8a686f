import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tagsNamed } from '../../../src/generator/extract/comments/doc-comment.js';
import { readExample } from '../../../src/generator/extract/comments/examples.js';
import { parseComment } from '../../../src/generator/extract/comments/parse.js';
import { firstSentence } from '../../../src/generator/extract/comments/prose.js';
import { read } from './package.js';

const comment = (text: string) => `/**\n${text.replace(/^/gm, ' * ')}\n */`;

const piecesOf = (source: string) =>
  tagsNamed(parseComment(source, 'a.ts', 1), 'example').flatMap((tag) => readExample(tag.lines));

/** Prose as it is, and code after its line number. */
const examplesIn = (source: string) =>
  piecesOf(source).map((piece) =>
    piece.kind === 'prose' ? piece.text : `${piece.line}: ${piece.code}`,
  );

describe('@example', () => {
  test.each([
    ['unfenced', '@example\nf(1)\n  .g()', ['3: f(1)\n  .g()']],
    ['indented', '@example\n\n     f(1)\n\n     f(2)\n@since 1', ['4: f(1)\n\nf(2)']],
    ["on the tag's line", '@example f(1)\n         f(2)', ['2: f(1)\nf(2)']],
    ['in backticks', '@example `f(1)`', ['2: f(1)']],
    ['a caption', '@example <caption>Two\nlines</caption>\nf(1)', ['Two\nlines', '4: f(1)']],
    [
      'a title',
      '@example With a list (the default)\nf([])',
      ['With a list (the default)', '3: f([])'],
    ],
    [
      'sentences between code',
      '@example\nFirst:\nf(1)\n\nAnd then more:\nf(2)',
      ['First:', '4: f(1)', 'And then more:', '7: f(2)'],
    ],
    [
      'sentences within a template',
      '@example\nf(`\n\nSome words here\n`)',
      ['3: f(`\n\nSome words here\n`)'],
    ],
    [
      'code made of words',
      '@example\nx instanceof Y\n\nawait ready',
      ['3: x instanceof Y\n\nawait ready'],
    ],
    [
      'prose between fences',
      '@example Title\n```ts\nf(1)\n```\nOr:\n~~~\nf(2)\n~~~',
      ['Title', '4: f(1)', 'Or:', '8: f(2)'],
    ],
    ["a fence on the tag's line", '@example ```js\nf(1)\n```', ['3: f(1)']],
    ['a fence in another language', '@example\n```sh\nnpm i\n```', ['```sh\nnpm i\n```']],
    ['a fence that is never closed', '@example\n```ts\nf(1)\n@since 1', ['4: f(1)']],
    ['a fence that is never opened', '@example\nf(1)\n```', ['3: f(1)']],
    ['an @ in a fence', '@example\n```\n@param a\n```', ['4: @param a']],
    ['a decorator', '@example\n@Sealed\nclass A {}', ['3: @Sealed\nclass A {}']],
    ['an escaped end of comment', "@example\nf('**\\/a')", ["3: f('**/a')"]],
  ])('%s', (_, text, expected) => {
    expect(examplesIn(comment(text))).toEqual(expected);
  });

  test('in a comment with no stars in the margin', () => {
    expect(examplesIn('/**\nWords.\n\n@example\n```\nf(2\n  * 3)\n```\n*/')).toEqual([
      '6: f(2\n  * 3)',
    ]);
  });

  test('takes its mode and language from the fence', () => {
    const fences = ['js no-eval', 'typescript depends', 'ts no-value', ''];
    const text = `@example\n${fences.map((info) => `~~~${info}\nf()\n~~~`).join('\n')}`;
    expect(piecesOf(comment(text))).toMatchObject([
      { language: 'js', mode: 'no-eval' },
      { language: 'ts', mode: 'depends' },
      { mode: 'no-value' },
      { language: undefined, mode: 'eval' },
    ]);
  });

  test('each line of code is on the line that its number says', async () => {
    const parts = [
      '@example',
      '@example f(0)',
      '```',
      '```ts',
      '  f(1)',
      'g(2)',
      '',
      'Some words',
      '@see a',
      '<caption>A</caption>',
      '@example <caption>B</caption> h()',
    ];
    await fc.assert(
      fc.property(
        fc.array(fc.constantFrom(...parts)),
        fc.constantFrom('\n', '\r\n'),
        (lines, end) => {
          const source = comment(['@example', ...lines].join('\n')).split('\n');
          for (const piece of piecesOf(source.join(end))) {
            if (piece.kind === 'prose') continue;
            for (const [index, line] of piece.code.split('\n').entries()) {
              expect(source[piece.line - 1 + index].endsWith(line)).toBe(true);
            }
          }
        },
      ),
    );
  });

  test('is the same with a byte-order mark and CRLF', async () => {
    const source = `${comment("Größe 😀.\n@example\nf('\u2028')\n// => 2")}\nexport function f(\n  a: string\n) {}`;
    const plain = await read(source);
    const windows = await read(`\uFEFF${source.replaceAll('\n', '\r\n')}`);
    expect([windows.symbols, windows.examples]).toEqual([plain.symbols, plain.examples]);
    expect(plain.examples).toMatchObject([
      { line: 4, file: 'src/index.ts', entry: 'demo', symbol: 'f' },
    ]);
  });

  test.each(['ts ignore', 'ts no_run', 'js,no-run', 'ts {skip}', 'ignore'])(
    'is not run if flagged %s',
    (info) => {
      expect(piecesOf(comment(`@example\n~~~${info}\nf()\n~~~`))).toMatchObject([
        { mode: 'no-eval' },
      ]);
    },
  );

  test('a fence in a description that is flagged not to run is still an example', async () => {
    const text = 'Words.\n\n~~~ts no_run\nf()\n~~~\n~~~ts ignore\nf()\n~~~';
    const { examples } = await read(`${comment(text)}\nexport function f() {}`);
    expect(examples).toMatchObject([
      { mode: 'no-eval', implicit: true, isExempt: undefined },
      { mode: 'no-eval', implicit: true, isExempt: true },
    ]);
  });

  test('the fences of a comment are one program, and run where they stand', async () => {
    const kept = '```sh\nf() // => 1\n```';
    const text = `Words.\n\n~~~ts\nconst a = 0\n~~~\n${kept}\n- So:\n  ~~~ts\n  f(a) // 1\n  ~~~\n@example f(a)`;
    const { symbol, examples } = await read(`${comment(text)}\nexport function f() {}`);
    const inOrder = examples.toSorted((a, b) => a.line - b.line);
    expect(inOrder.map(({ line, code, implicit }) => [line, code, implicit])).toEqual([
      [5, 'const a = 0', true],
      [12, 'f(a) // 1', true],
      [14, 'f(a)', undefined],
    ]);
    expect(new Set(examples.map(({ program }) => program)).size).toBe(1);
    const [first, second] = inOrder.map(({ id }) => id);
    expect(symbol('f').declarations[0]).toMatchObject({
      description: `Words.\n\n\`\`\`shortdoc-example\n${first}\n\`\`\`\n${kept}\n- So:\n  \`\`\`shortdoc-example\n  ${second}\n  \`\`\``,
      inlineExamples: [first, second],
    });
  });
});

test.each([
  ['One. Two.', 'One.'],
  ['Sorts, e.g. by name,\nquickly. More.', 'Sorts, e.g. by name, quickly.'],
  ['Calls `a. b` or [c. d](e. f) (see v1. 2). More.', 'Calls `a. b` or [c. d](e. f) (see v1. 2).'],
  ['Lists, maps etc. are copied. More.', 'Lists, maps etc. are copied.'],
  ['No full stop\n\nMore.', 'No full stop'],
  ['One of:\n- a. b', 'One of.'],
  ['# Title\n\nIs it empty? More.', 'Is it empty?'],
  ['```\ncode\n```', ''],
])('the first sentence of %j', (text, sentence) => {
  expect(firstSentence(text)).toBe(sentence);
});

describe('tags', () => {
  const others = '\nexport function g() {}\nexport class Box { open() {} }';
  const documented = async (text: string) =>
    (await read(`${comment(text)}\nexport function f<T>(a: T, b = 1) {}${others}`)).symbol('f');

  test('fill the declaration', async () => {
    const symbol = await documented(
      `@summary Do it.
@description At length.
@remarks With care.
@typeParam T - Any type.
@param a - The first,
  on two lines.
@param {number} [renamed=1] The second.
@returns {void} Nothing.
@throws {RangeError} If empty.
@throws {@link Box} too.
@see g, R.g
@see https://example.org
@since v1.2.0
@category Lists
@group Basics`,
    );
    expect(symbol).toMatchObject({
      summary: 'Do it.',
      since: '1.2.0',
      categories: ['Lists', 'Basics'],
    });
    expect(symbol.declarations[0]).toMatchObject({
      description: 'Do it.\n\nAt length.\n\nWith care.',
      typeParameters: [{ name: 'T', description: 'Any type.' }],
      parameters: [
        { name: 'a', description: 'The first,\non two lines.' },
        { name: 'b', description: 'The second.', default: '1' },
      ],
      returns: 'Nothing.',
      throws: [
        '[`RangeError`](<https://developer.mozilla.org/docs/Web/JavaScript/Reference/Global_Objects/RangeError>): If empty.',
        '[`Box`](/api/Box/) too.',
      ],
      see: ['[`g`](/api/g/)', '[`R.g`](/api/g/)', 'https://example.org'],
    });
  });

  test('{@link} becomes a link, or code', async () => {
    const links = {
      '{@link g}': '[`g`](/api/g/)',
      '{@link g | the other}': '[the other](/api/g/)',
      '[that]{@link g()}': '[that](/api/g/)',
      '{@linkplain Box#open}': '[Box#open](/api/Box/#open)',
      '{@link Box.open opening}': '[opening](/api/Box/#open)',
      '{@link https://example.org site}': '[site](<https://example.org>)',
      '{@link nowhere}': '`nowhere`',
      '{@link Array.g}': '`Array.g`',
      '`a {@link g}`': '`a {@link g}`',
    };
    const { declarations } = await documented(Object.keys(links).join('\n'));
    expect(declarations[0].description.split('\n')).toEqual(Object.values(links));
  });

  test.each([
    ['', undefined, undefined],
    ['Since v2.1.0. Use {@link g} instead.', 'g', '2.1.0'],
    ['3.0.0 - unlike {@link Box}, slow; use `g()`.', 'g', '3.0.0'],
    ['Will be removed in v4. Replaced by g.', 'g', undefined],
    ['Use `Array.from` instead.', undefined, undefined],
  ])('@deprecated %s', async (note, replacement, since) => {
    const { obsolete } = await documented(`@deprecated ${note}`);
    expect(obsolete).toEqual({ note: expect.any(String), replacement, since });
  });

  test('describe the parameters of a function type', async () => {
    const { symbol } = await read(
      '/** @param a The one.\n@since {@link https://example.org|v2} */\nexport type F = (a: 1) => 1;',
    );
    expect(symbol('F')).toMatchObject({
      since: '2',
      declarations: [{ parameters: [{ name: 'a', description: 'The one.' }] }],
    });
  });

  test('may share one line with the description', async () => {
    const { symbol } = await read('/** Old. @deprecated @since 2 */ export const a = 1;');
    expect(symbol('a')).toMatchObject({ summary: 'Old.', since: '2', obsolete: { note: '' } });
  });

  test('@inheritDoc takes what is missing from the name or the base, and survives a cycle', async () => {
    const { symbol, examples } = await read(`
      /** {@inheritDoc original} */
      export function copy(a: 1) {}
      ${comment('The words.\n@param a The one.\n@example original(1)\n@deprecated')}
      export function original(a: 1) {}
      export interface Runs { /** Go. */ run(): void }
      export class Runner implements Runs { /** @inheritdoc */ run() {} }
      /** @inheritDoc b */ export const a = 1;
      /** @inheritDoc a */ export const b = 1;`);
    expect(symbol('copy')).toMatchObject({ summary: 'The words.', obsolete: undefined });
    expect(symbol('copy').declarations[0].parameters[0].description).toBe('The one.');
    expect(examples).toMatchObject([{ symbol: 'original' }]);
    expect(symbol('Runner').members.at(-1).summary).toBe('Go.');
    expect(symbol('a').summary).toBe('');
  });

  test("a file's header is not the comment of its first export", async () => {
    const { symbol } = await read('/** Tools.\n * @license MIT */\nexport const a = 1;');
    expect(symbol('a').summary).toBe('');
  });
});

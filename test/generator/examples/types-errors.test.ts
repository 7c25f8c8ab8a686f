import { describe, expect, test } from 'vitest';
import { planExamples, typesOf } from '../../../src/generator/examples/index.js';
import { extract } from '../../../src/generator/extract/index.js';
import type { ExampleSource } from '../../../src/generator/model.js';
import { readProject } from '../../../src/generator/project/index.js';
import { createProject } from '../../project.js';
import { tools } from '../../tools.js';
import { configFor, manifest } from '../extract/package.js';

const files = {
  'package.json': manifest({ exports: { '.': './src/index.ts', './fp': './src/fp.ts' } }),
  'tsconfig.json': '{ "compilerOptions": { "lib": ["es2022"], "paths": { "@/*": ["./src/*"] } } }',
  'src/index.ts': `
    export { twice } from '@/twice';
    export interface Point { x: number }
    export const size = (list: unknown[]) => list.length;
    export * as text from './text.js';
    export default function greet(name: string) { return name; }`,
  'src/twice.ts': 'export const twice = (n: number) => n * 2;',
  'src/text.ts': 'export const shout = (text: string) => text;',
  'src/fp.ts': `
    export const size = () => (list: unknown[]) => list.length;
    export const onlyInFp = (n: number) => n;`,
  'src/globals.d.ts': 'declare const BUILD: number;',
  'prelude.ts': "export * from './samples.js';",
  'samples.ts': "import { twice } from 'demo'; export const sample = (name: string) => twice(1);",
};

const example = (code: string, more: Partial<ExampleSource> = {}): ExampleSource => ({
  id: 'a',
  origin: 'content',
  language: 'ts',
  mode: 'eval',
  setup: [],
  entry: 'demo',
  file: 'group.md',
  line: 10,
  code,
  ...more,
});

function open(project = createProject(files)) {
  const config = configFor(project, {
    prelude: project.path('prelude.ts'),
  });
  return async (...sources: ExampleSource[]) => {
    const { value: read } = readProject(config);
    const { value: library } = await extract(read, tools);
    const planned = await planExamples(read, library, sources, tools);
    const { problems } = await typesOf(read, library, planned, tools);
    return problems.map(({ file, line, message }) => `${file}:${line} ${message}`);
  };
}
const check = open();
const notANumber = "Argument of type 'string' is not assignable to parameter of type 'number'.";

describe('what is in scope', () => {
  test.each([
    ['an export, through a path alias', 'twice(ARG)'],
    ['an export of another entry point', 'onlyInFp(ARG)'],
    ['a type', 'const at = (x: Point["x"]) => x; at(ARG)'],
    ['the prelude', '((n: ReturnType<typeof sample>) => n)(ARG)'],
    ["the project's globals", '((n: typeof BUILD) => n)(ARG)'],
    ['an import of the package', "import { twice as two } from 'demo'; two(ARG)"],
    ['an import of a name already in scope', "import { twice } from 'demo'; twice(ARG)"],
    ['a namespace import', "import * as fp from 'demo/fp'; fp.onlyInFp(ARG)"],
    ['require', "const { twice: two } = require('demo'); two(ARG)"],
    ['a name that stands for the library', 'R.twice(R.onlyInFp(ARG))'],
    ['top-level await', 'twice(await Promise.resolve(ARG))'],
    ['a local name over an export', 'const size = (n: number) => n; size(ARG)'],
    ['a name declared twice', "const n = 'a'; const n = ARG; twice(n)"],
    ['a declared name', 'declare function f(n: number): void; f(ARG)'],
  ])('%s', async (_, code) => {
    const right = example(code.replace('ARG', '1'));
    const wrong = example(code.replace('ARG', "String('a')"), { line: 20 });
    expect(await check(right, wrong)).toEqual([`group.md:20 ${notANumber}`]);
  });

  test("the example's own entry point comes first", async () => {
    const sources = [example('size()([1])', { entry: 'demo/fp' }), example('size([1])')];
    expect(await check(...sources)).toEqual([]);
  });

  test("the default export, and the symbol's namespace", async () => {
    expect(await check(example("shout(greet('a'))", { symbol: 'text.shout' }))).toEqual([]);
  });

  test("Node's modules and globals, even with no types for them", async () => {
    const code = `import { join } from 'node:path';
      import fs from 'fs';
      console.log(join('a'), fs, new URL('a:b'), process.argv, Buffer.from(''))`;
    expect(await check(example(code))).toEqual([]);
  });

  test('nothing else', async () => {
    expect(await check(example("nowhere\nimport { no } from 'demo/fp'"))).toEqual([
      `group.md:11 Module '"demo/fp"' has no exported member 'no'.`,
      "group.md:10 Cannot find name 'nowhere'.",
    ]);
  });
});

test('is strict, but allows unused names and indexing', async () => {
  const code = 'const unused = 1\ntwice([1][0])\ntwice([1].at(0))';
  expect(await check(example(code))).toEqual([expect.stringMatching(/^group.md:12 .*undefined/)]);
});

test('a line that starts with a bracket is a statement of its own', async () => {
  expect(await check(example('twice(1)\n[1, 2].map(twice)\n(1).toFixed()\n`a`'))).toEqual([]);
});

test('honours @ts-expect-error', async () => {
  expect(await check(example("// @ts-expect-error\ntwice('a')"))).toEqual([]);
});

test('setup comes first, may be declared over, and has its errors reported once', async () => {
  const setup = [{ file: 'group.md', line: 3, code: "const word = 'a';\ntwice(word);" }];
  const sources = [
    example('const word = 1; twice(word)', { setup }),
    example('\ntwice(word)', { setup, line: 20 }),
  ];
  expect(await check(...sources)).toEqual([
    `group.md:4 ${notANumber}`,
    `group.md:21 ${notANumber}`,
  ]);
});

test('holds doc comments, JavaScript and what is not run only to their use of the library', async () => {
  const kinds = [
    { origin: 'comment' },
    { language: 'js' },
    { mode: 'no-eval' },
    { mode: 'depends' },
  ];
  const sources = kinds.map((kind) => example('nowhere', kind as Partial<ExampleSource>));
  expect(await check(...sources)).toEqual([]);
});

test.each([true, false])('sees each edit when called again (cached: %s)', async (cached) => {
  const project = createProject(files);
  const again = open(project, cached);
  expect(await again(example("twice('a')"))).toEqual([`group.md:10 ${notANumber}`]);
  expect(await again(example("twice('a')", { line: 5 }))).toEqual([`group.md:5 ${notANumber}`]);
  project.write({ 'src/twice.ts': 'export const twice = (n: string) => n + n;' });
  expect(await again(example("twice('a')"))).toEqual([]);
  expect(await again(example('added'))).toHaveLength(1);
  project.write({ 'samples.ts': 'export const added = 1;' });
  expect(await again(example('added'))).toEqual([]);
  expect(await again(example('late'))).toHaveLength(1);
  project.write({ 'src/fp.ts': 'export const late = 1;' });
  expect(await again(example('late'))).toEqual([]);
});

import { describe, expect, test } from 'vitest';
import { planExamples, typesOf } from '../../../src/generator/examples/index.js';
import { extract } from '../../../src/generator/extract/index.js';
import { readProject } from '../../../src/generator/project/index.js';
import { createProject } from '../../project.js';
import { tools } from '../../tools.js';
import { configFor, manifest } from '../extract/package.js';

const files = {
  'package.json': manifest({
    exports: { '.': './src/index.ts', './mini': './src/mini.ts', './parts/*': './src/parts/*.ts' },
  }),
  'tsconfig.json': '{ "compilerOptions": { "lib": ["es2022"] } }',
  'src/index.ts': `
    import { Emitter } from 'not-installed';
    export interface Options { name: string; order?: 'up' | 'down'; hours?: { from: number } }
    export class Shop {
      private secret = 1;
      constructor(options?: Options) {}
      stock(item: string): this { return this; }
      sell(item: string, count: number): number { return count; }
    }
    export class Till extends Emitter { open() {} }
    export function createShop(options: Options): Shop { return new Shop(); }
    export function find(id: number): Shop;
    export function find(query: { name: string }): Shop;
    export function find(query: { near: string }, page?: { size?: number }): Shop;
    export function find(query: unknown): Shop { return new Shop(); }
    export const same = <T extends string | number>(a: T, b: NoInfer<T>) => a === b;
    export const wrap = <T>(value: T): { [K in keyof T]: T[K] } => value;
    export const attempt = (): { ok: true; value: number } | { ok: false } => ({ ok: false });
    export const triple = (n: number) => n * 3;
    export const parse = (text: string) => text;
    export const Sign = (props: { text?: string }) => null;`,
  'src/mini.ts': 'export const tiny = () => 1; export const client = { get() {} };',
  'src/parts/shelf.ts': 'export const shelf = 1;',
  'prelude.ts': `import type { Shop } from 'demo';
    declare const store: Shop;
    declare global { const kiosk: Shop }`,
};

const project = createProject(files);

/** The blocks stand on one page, the first on line 1 and each 100 lines below the last. */
async function check(blocks, { typeCheck = undefined, ...fields } = {}) {
  const config = configFor(project, { prelude: project.path('prelude.ts'), typeCheck });
  const sources = [blocks].flat().map((code, at) => ({
    ...{ id: `b${at}`, origin: 'found', program: 'page', language: 'ts', mode: 'eval', setup: [] },
    ...{ entry: 'demo', file: 'README.md', line: 1 + 100 * at, code, ...fields },
  }));
  const { value: read } = readProject(config);
  const { value: library } = await extract(read, tools);
  const { problems } = await typesOf(
    read,
    library,
    await planExamples(read, library, sources, tools),
    tools,
  );
  return problems;
}

const told = async (blocks, fields = {}) =>
  (await check(blocks, fields)).map(({ line, message }) => `${line} ${message}`);

/** One page for all, since starting a program is what takes time. */
async function eachAlone(codes, fields = {}) {
  const problems = await check(codes, { program: undefined, origin: 'comment', ...fields });
  return codes.map((_, at) =>
    problems.filter(({ line }) => Math.floor(line / 100) === at).map(({ message }) => message),
  );
}

test('each stale use is told in our own words', async () => {
  const table = [
    ["import { openShop } from 'demo'", '`demo` has no export `openShop`.'],
    [
      "import { createShops } from 'demo'",
      '`demo` has no export `createShops`. Did you mean `createShop`?',
    ],
    [
      "import createShop from 'demo'",
      '`demo` has no default export. Did you mean `{ createShop }`?',
    ],
    [
      "import * as d from 'demo'; let o: d.Option",
      '`d` has no export `Option`. Did you mean `Options`?',
    ],
    ["const { gone } = require('demo')", "`require('demo')` has no `gone`."],
    ["import 'demo/minis'", 'The package has no `demo/minis`. Did you mean `demo/mini`?'],
    ["await import('demo/parts/door')", 'The package has no `demo/parts/door`.'],
    ["new Shop().stock('a').restock('b')", '`Shop` has no `restock`. Did you mean `stock`?'],
    ['new Shop().secret', '`Shop` has no `secret`.'],
    ['const { refund } = new Shop()', '`Shop` has no `refund`.'],
    ['export default { start() { store.refund() } }', '`Shop` has no `refund`.'],
    ['kiosk.refund()', '`Shop` has no `refund`.'],
    [
      "createShop({ name: 'a', ordre: 'up' })",
      '`createShop` has no option `ordre`. Did you mean `order`?',
    ],
    ['createShop({ name, hours: { from: 1, until: 2 } })', '`createShop` has no option `until`.'],
    ["const o: Options = { name: 'a', colour: 1 }", '`Options` has no option `colour`.'],
    ["find({ city: 'a' })", '`find` has no option `city`.'],
    ["find({ near: 'a' }, { most: 1 })", '`find` has no option `most`.'],
    ['<Sign label="a" />', '`Sign` has no option `label`.'],
    ["createShop({ order: 'up' })", '`createShop` needs `name` too.'],
    [
      "createShop({ name: 'a', order: 'asc' })",
      '`createShop` takes `"down" | "up" | undefined` here, and is given `"asc"`.',
    ],
    ["store.sell('a', '2')", '`store.sell` takes `number` here, and is given `string`.'],
    ["store.sell('a')", '`store.sell` takes 2 arguments, and is given 1.'],
    ['triple(1, 2, 3)', '`triple` takes 1 argument, and is given 3.'],
    ['new Shop(a, b)', '`Shop` takes 0 to 1 arguments, and is given 2.'],
    [
      'const text: string = triple(1)',
      '`triple` gives `number`, and the variable is declared as `string`.',
    ],
    ['tripel(1)', 'The library has no `tripel`. Did you mean `triple`?'],
    ['// @ts-expect-error\nstore.sell()\nstore.refund()', '`Shop` has no `refund`.'],
    ['store.sellItems()', '`Shop` has no `sellItems`. Did you mean `sell`?'],
    ["// Gives `Err('error')`, and doesn't log.\nstore.refund()", '`Shop` has no `refund`.'],
    ["// A bad day for tea.\n\nstore.refund('tea')", '`Shop` has no `refund`.'],
  ];
  expect(await eachAlone(table.map(([code]) => code))).toEqual(table.map(([, words]) => [words]));
});

test('what is only left out, unsure or meant raises no alarm', async () => {
  const codes = [
    "import express from 'express'; import { log } from './log'; express().nothing(log)",
    "import 'demo/parts/shelf'",
    'app.get(path, (request) => createShop(request.body))',
    'createShop({ /* ... */ })',
    "createShop({\n  order: 'up',\n  // and the rest\n})",
    'createShop()',
    "// @ts-expect-error\nstore.sell('a')",
    "store.sell('a') // Error: it needs a count",
    "// ❌ Never:\nconst n = 1\nstore.sell('a')",
    "store.sell('a')\n// ~~~~~~~~",
    "// @errors: 2554\n\nstore.sell('a')",
    'store.refund() // [!code --]',
    'attempt().value',
    "const order = { name: 'a', order: 'up' }; createShop(order)",
    "triple(['1'].map(Number).at(0))",
    "same('a', 'b')",
    'wrap({ a: 1 }).b',
    'new Till().on("open", start)',
    'class Mine extends Shop { x() { return this.mine } }',
    "'a'.nothing(); const n: string = 1",
    'parser(1); score(1); fetchUser(1)',
    'client.posts.get()',
    "declare module 'demo' { interface Shop { extra(): void } }\nstore.extra()",
  ];
  const found = await eachAlone(codes);
  expect(codes.filter((_, at) => found[at].length > 0)).toEqual([]);
});

test('JavaScript answers only for the names that it imports, reads or calls', async () => {
  const codes = [
    "store.sell('a', '2', 3)",
    'createShop({ any: 1 })',
    'store.mine = 1; store.mine',
    'store.gone',
  ];
  expect(await eachAlone(codes, { language: 'js' })).toEqual([
    [],
    [],
    [],
    ['`Shop` has no `gone`.'],
  ]);
});

describe('on a page', () => {
  test('an earlier block gives its names, and the fault is on the line of the use', async () => {
    const blocks = ['const shop = new Shop()\nshop.gone', "shop\n  .stock('a')\n  .refund()"];
    expect(await told(blocks)).toEqual(['2 `Shop` has no `gone`.', '103 `Shop` has no `refund`.']);
  });

  test('a name that has stood for different things is unsure', async () => {
    expect(
      await told(['const res = triple(1)', 'const res = new Shop()', 'res.status(200)']),
    ).toEqual([]);
  });

  test('an import further up may be of another entry point than a block means', async () => {
    expect(await told(["import * as d from 'demo'", 'd.tiny()', 'd.gone()'])).toEqual([
      '201 `d` has no `gone`.',
    ]);
  });
});

test('a comment that calls something like its own function has the old name', async () => {
  expect(await told('makeShop(1)\ncreate(1)', { symbol: 'createShop' })).toEqual([
    '2 The library has no `create`. Did you mean `createShop`?',
  ]);
});

test.each([
  [{ mode: 'no-eval' }, ['warning']],
  [{ mode: 'no-eval', isExempt: true }, []],
  [{ file: 'CHANGELOG.md' }, []],
  [{ file: 'docs/upgrading/to-2.md' }, []],
  [{ file: 'src/migration.ts', origin: 'comment' }, ['warning']],
  [{ origin: 'content', program: undefined, language: 'js' }, ['error']],
  [{ origin: 'content', program: undefined, mode: 'no-eval' }, ['warning']],
])('where it stands decides how much it matters: %o', async (fields, severities) => {
  expect((await check('store.gone()', fields)).map(({ severity }) => severity)).toEqual(severities);
});

test("with typeCheck: 'all', every error counts", async () => {
  const problems = await check('store.gone()\nnowhere\ntriple(...)', { typeCheck: 'all' });
  expect(problems.map(({ line, code }) => `${line} ${code}`).sort()).toEqual([
    '1 stale-example',
    '2 type-error',
    '3 type-error',
  ]);
});

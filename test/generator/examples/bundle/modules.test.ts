// A library must behave here as it does when Node imports it.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { libraryOf } from '../harness.js';
import { printedByNode, printedHere } from '../sandbox/real-node.js';

/** Each piece of code is given files of its own, since Node loads a module only once. */
async function compare(cases: { files: Record<string, string>; code: string }[]): Promise<void> {
  const files = Object.fromEntries(
    cases.flatMap((each, at) =>
      Object.entries(each.files).map(([name, text]) => [`${at}/${name}`, text]),
    ),
  );
  const library = await libraryOf('export {}', { files });
  const codes = cases.map(({ code }, at) => `import * as lib from './${at}/index.mjs';\n${code}`);
  const real = await printedByNode(library.project, codes);
  const { value } = await library.all(codes, { language: 'js' });
  for (const [at, each] of cases.entries()) {
    expect(printedHere(value[at]), JSON.stringify(each, null, 1)).toBe(real[at]);
  }
}

test('every form of import and export', () =>
  compare([
    {
      files: {
        'index.mjs': `export * from './a.mjs'; export * as space from './a.mjs';
          export { default, default as named, n as 'odd name' } from './a.mjs';
          import { n as m } from './a.mjs'; export { m }; export const twice = () => 2 * m;`,
        'a.mjs': `#!/usr/bin/env node
          export let n = 1, [p, { q }] = [2, { q: 3 }];
          export function up() { return++n }
          export const swap = () => ([p, q] = [q, p]), shadow = (n) => (n = 5);
          export default class {}`,
      },
      code: `console.log(lib.up(), lib.swap(), lib.shadow(), lib.n, lib.m, lib['odd name'], lib.twice(), lib.p);
        console.log(Object.keys(lib), Object.keys(lib.space), lib.default === lib.named, lib.default.name, lib.up.name);`,
    },
    {
      files: {
        'index.mjs': `import old, { named } from './old.cjs'; import * as all from './compiled.cjs';
          import data from './data.json' with { type: 'json' };
          export * from './old.cjs'; export const seen = [old, named, all.default, all.other, data];`,
        'old.cjs':
          "exports.named = this === module.exports; exports.json = require('./data.json');",
        'compiled.cjs': 'exports.__esModule = true; exports.default = 1; exports.other = 2;',
        'data.json': '{ "a": [1] }',
      },
      code: 'console.log(JSON.stringify(lib.seen), lib.named);',
    },
    {
      files: {
        'index.mjs': `export { slow } from './slow.mjs';
          export const later = (name) => import(\`./\${name}.mjs\`), here = import.meta.url;
          export { default as viaCommonJs } from './old.cjs';`,
        'slow.mjs': 'export const slow = await new Promise((done) => setTimeout(done, 1, 7));',
        'late.mjs': 'export default (1, 8);',
        'old.cjs': "module.exports = () => import('./late.mjs');",
      },
      code: "console.log(lib.slow, (await lib.later('late')).default, (await lib.viaCommonJs()).default, lib.here);",
    },
    {
      files: {
        'index.mjs': "export { B } from './b.mjs'; export { A, early } from './a.mjs';",
        'a.mjs': `import { B, read } from './b.mjs';
          export class A { make() { return new B() } }
          export const first = 1, early = read();`,
        'b.mjs': `import { A, first } from './a.mjs';
          export class B extends A {}
          export function read() { return first }`,
      },
      code: 'console.log(new lib.A().make() instanceof lib.B, lib.early);',
    },
    {
      files: {
        'index.mjs': "export * from './base.mjs'; export * from './derived.mjs';",
        'base.mjs':
          "import { Derived } from './index.mjs'; export class Base { static make() { return new Derived() } }",
        'derived.mjs': "import { Base } from './index.mjs'; export class Derived extends Base {}",
      },
      code: 'console.log(lib.Base.make());',
    },
    {
      files: {
        'package.json': '{ "sideEffects": false }',
        'index.mjs': "import './register.mjs'; export { list } from './list.mjs';",
        'register.mjs': "import { list } from './list.mjs'; list.push('registered');",
        'list.mjs': 'export const list = [];',
      },
      code: 'console.log(lib.list);',
    },
  ]));

test('a package is not believed to be free of effects where a claim needs them', async () => {
  const library = await libraryOf('export {}', {
    files: {
      'lib/package.json': '{ "sideEffects": false }',
      'lib/index.mjs': "export { list } from './list.mjs'; export { default } from './fill.mjs';",
      'lib/fill.mjs': "import { list } from './list.mjs'; list.push(1); export default list;",
      'lib/list.mjs': 'export const list = [];',
    },
  });
  const code = "import { list } from './lib/index.mjs'\nlist // => [1]\nlist.length // => 0";
  expect(await library.statuses(code)).toBe('verified wrong');
});

const SIZE = 6;
const module = fc.record({
  links: fc.array(
    fc.tuple(fc.nat(SIZE - 1), fc.constantFrom('use', 'star', 'named', 'space', 'bare')),
    {
      maxLength: 3,
    },
  ),
  logs: fc.boolean(),
});

function sourceOf({ links, logs }, own: number): string {
  const lines = links.map(([other, how], at) => {
    const [from, name] = [`from './${other}.mjs';`, `of${own}_${at}`];
    return {
      use: `import { n${other} as in${at} } ${from} export function ${name}() { return in${at} }`,
      star: `export * ${from}`,
      named: `export { up${other} as ${name} } ${from}`,
      space: `import * as in${at} ${from} export const ${name} = () => in${at}.up${other}();`,
      bare: `import './${other}.mjs';`,
    }[how];
  });
  return `${lines.join('\n')}
    export let n${own} = ${own * 100};
    export function up${own}() { return ++n${own} }
    ${logs ? `(globalThis.order ??= []).push(${own});` : ''}`;
}

test('generated graphs of modules, with cycles, effects and changing variables', async () => {
  const graphs = await fc.sample(fc.array(module, { minLength: SIZE, maxLength: SIZE }), {
    numRuns: 40,
  });
  return compare(
    graphs.map((graph) => ({
      files: {
        ...Object.fromEntries(graph.map((each, at) => [`${at}.mjs`, sourceOf(each, at)])),
        'index.mjs': "export * from './0.mjs'; export * from './3.mjs';",
      },
      code: `const use = (name) => name + ' ' + (typeof lib[name] === 'function' ? lib[name]() : lib[name]);
        console.log(Object.keys(lib).map(use).join(), Object.keys(lib).map(use).join(), String(globalThis.order));
        globalThis.order = undefined;`,
    })),
  );
});

test('a file that cannot be compiled costs only the examples that load it', async () => {
  const library = await libraryOf('export const one = 1', {
    files: { 'broken.js': 'export const = ;' },
  });
  const { value, problems } = await library.all(["import './broken.js'\none", 'one // => 1']);
  expect(value.map(({ steps }) => steps[0].reason ?? steps[0].status)).toEqual([
    'broken.js cannot be compiled',
    'verified',
  ]);
  expect(problems).toEqual([]);
});

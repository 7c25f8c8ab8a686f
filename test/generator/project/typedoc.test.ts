import { describe, expect, test } from 'vitest';
import { defaultConfig } from '../../../src/generator/project/config/load.js';
import { typedocRedirects } from '../../../src/generator/project/typedoc/addresses.js';
import { extractFrom } from '../extract/package.js';
import { code, projectOf } from './read.js';

const sources = { 'src/index.ts': code, 'src/fp.ts': code, 'src/fp.test.ts': code };
const options = { name: 'Named', entryPoints: ['src/fp.ts'] };

describe('the settings', () => {
  test.each([
    ['typedoc.jsonc', { 'typedoc.jsonc': `// a note\n${JSON.stringify(options)}` }],
    ['.config/', { '.config/typedoc.json': { ...options, entryPoints: '../src/fp.ts' } }],
    ['a module', { 'typedoc.config.mjs': `export default ${JSON.stringify(options)}` }],
    ['CommonJS', { 'typedoc.cjs': `module.exports = ${JSON.stringify(options)}` }],
    ['package.json', { 'package.json': { name: 'demo', typedocOptions: options } }],
    ['tsconfig.json', { 'tsconfig.json': { typedocOptions: options } }],
    ['a base', { 'typedoc.json': { extends: ['./base.json'] }, 'base.json': options }],
    [
      'a named file',
      { 'shortdoc.config.mjs': "export default { typedoc: 'a.json' }", 'a.json': options },
    ],
  ])('are read from %s', async (_, files) => {
    expect(await projectOf({ ...sources, ...files })).toMatchObject({
      title: 'Named',
      entries: ['demo src/fp.ts'],
      problems: [],
    });
  });

  test("give way to shortdoc's own, and can be turned off", async () => {
    const withConfig = (text: string) =>
      projectOf({
        ...sources,
        'typedoc.json': options,
        'shortdoc.config.mjs': `export default ${text}`,
      });
    expect((await withConfig("{ title: 'Own' }")).title).toBe('Own');
    expect(await withConfig('{ typedoc: false }')).toMatchObject({
      title: undefined,
      entries: ['demo src/index.ts'],
      redirects: false,
    });
  });

  test('without effect are named once, and never fail a build', async () => {
    const project = await projectOf({
      ...sources,
      'typedoc.json': {
        ...{ theme: 'x', excludePrivate: true, excludeInternal: false, readme: 'none' },
        navigationLinks: { Forum: 'https://forum.example/', Bad: 'javascript:alert(1)' },
      },
    });
    expect(project.problems).toMatchObject([
      {
        advisory: true,
        file: 'typedoc.json',
        message: expect.stringMatching(/: theme, excludeInternal\.$/),
      },
    ]);
    expect(project.readme).toBe(false);
    expect(project.links).toEqual([{ text: 'Forum', address: 'https://forum.example/' }]);
  });

  test.each([
    ['typedoc.json', '{ "name": }'],
    ['typedoc.js', "import 'not-installed';"],
  ])('in a broken %s are passed over', async (file, text) => {
    expect(await projectOf({ ...sources, [file]: text })).toMatchObject({
      entries: ['demo src/index.ts'],
      problems: [{ advisory: true, message: expect.stringContaining(file) }],
    });
  });

  test("that are code do not run in a folder that is not the user's", async () => {
    const { root } = await projectOf({
      ...sources,
      'typedoc.mjs': "export default { name: 'Ran' }",
    });
    expect((await defaultConfig(root)).title).toBeUndefined();
  });

  test('leave out exports by file, category, origin and lack of a comment', async () => {
    const { config } = await projectOf({
      'typedoc.json': {
        ...{ exclude: ['**/hidden'], excludeCategories: ['Secret'] },
        ...{ excludeExternals: true, excludeNotDocumented: true },
      },
      'src/index.ts': `export * from './hidden/a.js';
export * from 'dep';
/** Kept. */
export const kept = 1;
/** @category Secret */
export const secret = 1;
export const bare = 1;`,
      'src/hidden/a.ts': `/** A. */\n${code}`,
      'node_modules/dep/index.d.ts': '/** B. */\nexport declare const foreign: 1;',
    });
    expect((await extractFrom(config)).value.symbols.map(({ name }) => name)).toEqual(['kept']);
  });
});

describe('entry points', () => {
  const expanded = { 'typedoc.json': { entryPoints: ['src'], entryPointStrategy: 'expand' } };

  test('from a folder are its modules, the main one first', async () => {
    expect((await projectOf({ ...sources, ...expanded })).entries).toEqual([
      'demo src/index.ts',
      'demo/fp src/fp.ts',
    ]);
  });

  test('from a folder or glob are only those that `exports` lets users import', async () => {
    const manifest = { 'package.json': { name: 'demo', exports: './dist/index.js' } };
    expect((await projectOf({ ...sources, ...expanded, ...manifest })).entries).toEqual([
      'demo src/index.ts',
    ]);
  });

  test('that are missing give way to the manifest', async () => {
    const files = { ...sources, 'typedoc.json': { entryPoints: ['dist/index.d.ts'] } };
    expect((await projectOf(files)).entries).toEqual(['demo src/index.ts']);
  });

  test('may be packages, each with options of its own', async () => {
    const { entries } = await projectOf({
      'typedoc.json': {
        ...{ entryPoints: ['p/*'], entryPointStrategy: 'packages', exclude: ['p/c'] },
        packageOptions: { entryPoints: ['api.ts'] },
      },
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`p/${name}/package.json`, { name }])),
      ...{ 'p/a/api.ts': code, 'p/b/own.ts': code, 'p/c/api.ts': code },
      'p/b/typedoc.json': { entryPoints: ['own.ts'] },
    });
    expect(entries).toEqual(['a p/a/api.ts', 'b p/b/own.ts']);
  });
});

// The addresses on the left are those that TypeDoc 0.28 writes for the same sources.
describe('redirects', () => {
  async function redirectsOf(typedoc: object) {
    const project = await projectOf({
      'typedoc.json': typedoc,
      'src/index.ts': `export class Box {}
export namespace Box { export interface Options {} }
export type Maybe = 1;
export const Maybe = 1, $x = 1, aux = 1;
export interface Model {}
export interface model {}
export default function main() {}`,
      'src/fp/index.ts': code,
      'src/x.ts': '/**\n * @module extras\n */\nexport function extra() {}',
    });
    const { symbols, entries } = (await extractFrom(project.config)).value;
    const manual = { pages: [], indexes: { functions: [], keys: [], concepts: [] } };
    return typedocRedirects(project, { symbols, entries, manual });
  }

  test('from a site with one entry point', async () => {
    const redirects = await redirectsOf({ entryPoints: ['src/index.ts'] });
    expect(redirects).toMatchObject({
      '/modules.html': '/api/',
      '/classes/Box.html': '/api/Box/',
      '/modules/Box.html': '/api/Box/',
      '/interfaces/Box.Options.html': '/api/Box.Options/',
      '/types/Maybe.html': '/api/Maybe/',
      '/variables/Maybe.html': '/api/Maybe/',
      '/variables/_x.html': '/api/dollar-x/',
      '/interfaces/model.html': '/api/model/',
      '/interfaces/Model-1.html': '/api/Model-interface/',
      '/functions/default.html': '/api/main/',
    });
    // Windows could not write it.
    expect(redirects).not.toHaveProperty(['/variables/aux.html']);
  });

  test('from a site with modules, whose pages were folders', async () => {
    expect(await redirectsOf({ entryPoints: ['src/**/*.ts'], router: 'kind-dir' })).toMatchObject({
      '/classes/index.Box/': '/api/Box/',
      '/modules/fp/': '/api/',
      '/variables/fp.one/': '/api/fp-one/',
      '/functions/extras.extra/': '/api/x-extra/',
    });
  });
});

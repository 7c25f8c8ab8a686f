import { describe, expect, test } from 'vitest';
import { UsageError } from '../../../src/generator/problem.js';
import { createProject } from '../../project.js';
import { configFor, extractFrom, manifest, read } from '../extract/package.js';

const code = 'export const one = 1;';
const declarations = 'export declare const one: 1;';

describe('the main entry point', () => {
  test.each([
    [
      'src/index.ts, with no word from package.json',
      {},
      ['src/index.ts'],
      'src/index.ts',
      'src/index.ts',
    ],
    ['a string for exports', { exports: './a.js' }, ['a.js'], 'a.js', 'a.js'],
    ['main without an extension', { main: 'lib/a' }, ['lib/a.js'], 'lib/a.js', 'lib/a.js'],
    ['module before main', { main: 'a.cjs', module: 'b.js' }, ['a.cjs', 'b.js'], 'b.js', 'b.js'],
    [
      'types apart from code',
      { main: 'a.js', types: 't/a.d.ts' },
      ['a.js', 't/a.d.ts'],
      't/a.d.ts',
      'a.js',
    ],
    ['declarations beside code', { exports: './a.mjs' }, ['a.mjs', 'a.d.mts'], 'a.d.mts', 'a.mjs'],
    ['declarations alone', { types: 'index.d.ts' }, ['index.d.ts'], 'index.d.ts', undefined],
    [
      'conditions in any order',
      {
        exports: {
          browser: './browser.js',
          require: { default: './a.cjs', types: './a.d.cts' },
          import: { default: './a.mjs', types: './a.d.mts' },
        },
      },
      ['browser.js', 'a.cjs', 'a.d.cts', 'a.mjs', 'a.d.mts'],
      'a.d.mts',
      'a.mjs',
    ],
    [
      'the source of an unbuilt dist',
      { main: 'dist/esm/a.js' },
      ['src/a.ts'],
      'src/a.ts',
      'src/a.ts',
    ],
    [
      'the source of a stale lib',
      { main: 'lib/a.js' },
      ['lib/a.js', 'src/a.ts'],
      'src/a.ts',
      'src/a.ts',
    ],
    [
      'src/index.ts for a bundle of another name',
      { main: 'dist/demo.umd.js' },
      ['src/index.ts'],
      'src/index.ts',
      'src/index.ts',
    ],
    [
      'src/index.ts for a stale bundle',
      { main: 'dist/demo.js', types: 'dist/demo.d.ts' },
      ['dist/demo.js', 'dist/demo.d.ts', 'src/index.ts'],
      'src/index.ts',
      'src/index.ts',
    ],
    [
      'JavaScript for its stale build',
      { main: 'dist/a.js' },
      ['dist/a.js', 'src/a.js'],
      'src/a.js',
      'src/a.js',
    ],
    [
      'the build of what Babel compiles',
      { main: 'dist/a.js' },
      ['dist/a.js', 'src/a.js', 'babel.config.js'],
      'dist/a.js',
      'dist/a.js',
    ],
    [
      'a build, and not its wrapper',
      { main: 'dist/index.js' },
      ['dist/index.js', 'index.js'],
      'dist/index.js',
      'dist/index.js',
    ],
  ])('%s', async (_, fields, paths, types, runtime) => {
    const files = paths.map((path) => [path, path.includes('.d.') ? declarations : code]);
    const library = await read({ 'package.json': manifest(fields), ...Object.fromEntries(files) });
    expect(library.entryFiles).toEqual([['demo', types, runtime]]);
    expect(library.names).toEqual(['one']);
  });

  test("is found by tsconfig's outDir and rootDir", async () => {
    const library = await read({
      'package.json': manifest({ main: 'compiled/a.js' }),
      'tsconfig.json':
        '{ /* a comment */ "compilerOptions": { "outDir": "compiled", "rootDir": "code" } }',
      'code/a.ts': code,
    });
    expect(library.entryFiles).toEqual([['demo', 'code/a.ts', 'code/a.ts']]);
  });

  test('of an installed package is what was published', async () => {
    const project = createProject({
      'node_modules/demo/package.json': manifest({ main: 'dist/index.js' }),
      'node_modules/demo/dist/index.js': "export * from './more.js';",
      'node_modules/demo/dist/more.js': 'export const built = 1;',
      'node_modules/demo/src/index.ts': code,
    });
    const { value } = await extractFrom(
      configFor(project, { root: project.path('node_modules/demo') }),
    );
    expect(value.symbols).toMatchObject([{ name: 'built', place: { file: 'dist/more.js' } }]);
  });

  test('is asked for when there is none', async () => {
    const error = await read({}).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.hint).toContain('src/index.ts');
  });
});

describe('sub-paths', () => {
  const files = {
    'package.json': manifest({
      exports: {
        './tools/*': './dist/tools/*.js',
        './tools/secret': null,
        './fp': './dist/fp.js',
        './package.json': './package.json',
        '.': './dist/index.js',
      },
    }),
    'src/index.ts': "export { default as chunk } from './tools/chunk.js';",
    'src/fp.ts': 'export const chunk = () => 2;',
    'src/tools/chunk.ts': 'export default () => 1;',
    'src/tools/pad-left.ts': 'export default () => 1;',
    'src/tools/secret.ts': code,
    'src/tools/_helper.ts': code,
    'src/tools/chunk.test.ts': code,
  };

  test('give each thing one page, with the main entry point first', async () => {
    const { symbols, entries } = await read(files);
    expect(symbols.map(({ id, name, entries }) => [id, name, ...entries])).toEqual([
      ['chunk', 'chunk', 'demo', 'demo/tools/chunk'],
      ['fp-chunk', 'chunk', 'demo/fp'],
      ['tools-padLeft', 'padLeft', 'demo/tools/pad-left'],
    ]);
    expect(entries[2]).toMatchObject({ valueNames: ['default'], defaultName: 'chunk' });
  });

  test('can be chosen in the config, by name or by file', async () => {
    const project = createProject(files);
    const entries = [
      { path: './tools/chunk' },
      { path: project.path('src/fp.ts') },
      { path: project.path('src/tools/secret.ts'), specifier: 'other' },
    ];
    const { value } = await extractFrom(configFor(project, { entries }));
    expect(value.entries.map(({ specifier }) => specifier)).toEqual([
      'demo/tools/chunk',
      'demo/fp',
      'other',
    ]);
  });

  test('suggest the nearest for one that is not exported', async () => {
    const error = await read(files, { entries: [{ path: './pf' }] }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.hint).toBe('Did you mean "./fp"?');
  });

  test('that mirror the package in another format are left out', async () => {
    const exports = { '.': './es/index.js', './cjs/*': './cjs/*.js', './dist/*': './dist/*.js' };
    const library = await read({
      'package.json': manifest({ exports }),
      'es/index.js': code,
      'cjs/index.js': 'exports.one = 1;',
      'dist/demo.js': 'exports.one = 1;',
    });
    expect(library.entries).toHaveLength(1);
  });

  test('that are bundled apart share the pages and examples of their copies', async () => {
    const bundle = '/** @example one() */\nexport declare function one(): 1;';
    const library = await read({
      'package.json': manifest({ exports: { '.': './a.d.ts', './b': './b.d.ts' } }),
      'a.d.ts': bundle,
      'b.d.ts': bundle,
    });
    expect(library.symbols).toMatchObject([{ name: 'one', entries: ['demo', 'demo/b'] }]);
    expect(library.examples).toHaveLength(1);
  });

  test('whose bundles have other names are found by their own', async () => {
    const exports = { './a': './dist/demo-a.js', './b': './b/dist/demo.js' };
    const library = await read({
      'package.json': manifest({ exports }),
      'src/a.ts': code,
      'b/src/index.ts': code,
    });
    expect(library.entryFiles.map(([, file]) => file)).toEqual(['src/a.ts', 'b/src/index.ts']);
  });

  test('are reported when their file is missing', async () => {
    const exports = { '.': './a.js', './gone': './dist/gone.js' };
    const { problems } = await read({ 'package.json': manifest({ exports }), 'a.js': code });
    expect(problems).toMatchObject([{ code: 'missing-entry', file: 'package.json' }]);
  });
});

describe('problems in the source', () => {
  test('a file that does not parse', async () => {
    const { problems } = await read(`${code}\nexport const two = ;`);
    expect(problems).toMatchObject([
      { severity: 'error', code: 'syntax-error', file: 'src/index.ts', line: 2 },
    ]);
  });

  test('re-exports that lead nowhere', async () => {
    const { problems, names } = await read({
      'src/index.ts':
        "export * from './a.js';\nexport * from './empty.js';\nexport { two } from './a.js';",
      'src/a.ts': `${code}\nexport * from './gone.js';`,
      'src/empty.ts': '',
    });
    expect(names).toEqual(['one']);
    expect(problems).toMatchObject([
      {
        code: 'unresolved-export',
        file: 'src/a.ts',
        line: 2,
        message: expect.stringContaining('gone.js'),
      },
      {
        code: 'unresolved-export',
        file: 'src/index.ts',
        line: 3,
        message: expect.stringContaining('"two"'),
      },
    ]);
  });

  test('a file that is not in UTF-8', async () => {
    const source = Buffer.from(`\n/** Café für alle. */\n${code}`, 'latin1');
    const { problems, symbol } = await read({ 'src/index.ts': source });
    expect(problems).toMatchObject([{ code: 'not-utf8', file: 'src/index.ts', line: 2 }]);
    expect(symbol('one').place.line).toBe(3);
  });

  test('an entry point with no exports', async () => {
    expect((await read('const one = 1;')).problems).toMatchObject([{ code: 'no-exports' }]);
  });
});

describe('links to the source', () => {
  test.each([
    ['owner/repo', 'https://github.com/owner/repo/blob/HEAD/src/index.ts#L1'],
    ['git@gitlab.com:owner/repo.git', 'https://gitlab.com/owner/repo/-/blob/HEAD/src/index.ts#L1'],
    [
      { url: 'git+https://github.com/owner/repo.git', directory: 'packages/demo' },
      'https://github.com/owner/repo/blob/HEAD/packages/demo/src/index.ts#L1',
    ],
    ['https://example.org/repo', undefined],
    ['javascript:alert(1)', undefined],
  ])('come from the repository %j', async (repository, url) => {
    const library = await read({ 'package.json': manifest({ repository }), 'src/index.ts': code });
    expect(library.symbol('one').sourceUrl).toBe(url);
  });

  test('lead into a build only by a template', async () => {
    const files = {
      'package.json': manifest({ repository: 'a/b', main: 'dist/a.js' }),
      'dist/a.js': code,
    };
    expect((await read(files)).symbol('one').sourceUrl).toBeUndefined();
    const templated = await read(files, { sourceLinks: 'https://example.org/{file}?at={line}' });
    expect(templated.symbol('one').sourceUrl).toBe('https://example.org/dist/a.js?at=1');
  });
});

import { describe, expect, test } from 'vitest';
import { createResolver } from '../../../src/generator/project/resolve/resolver.js';
import { extractFrom } from '../extract/package.js';
import { code, projectOf } from './read.js';

/** The file that would run for a specifier, or else what is left to the tool, and from where. */
async function resolving(files, { platform = ['node', 'import'], root = '' } = {}) {
  const project = await projectOf({ 'src/index.ts': code, ...files }, root);
  const { resolve } = createResolver(project, platform);
  return (specifier: string, folder = 'src') => {
    const found = resolve(specifier, project.disk.path(folder));
    if ('typesFile' in found) return found.runtimeFile && project.named(found.runtimeFile);
    return `look up ${found.specifier} from ${project.named(found.folder)}`;
  };
}

describe('tsconfig', () => {
  test('paths hold although a base config is not installed', async () => {
    const resolve = await resolving({
      'tsconfig.json': '{ "extends": ["@gone/tsconfig", "./config/base"], /* note */ }',
      'config/base.json': { compilerOptions: { paths: { '~/*': ['../gone/*', '../src/*'] } } },
      'src/a/index.ts': code,
    });
    expect(resolve('~/a')).toBe('src/a/index.ts');
    expect(resolve('~/a/index.js')).toBe('src/a/index.ts');
    expect(resolve('~/b')).toBe('look up ~/b from src');
  });

  test('of several references, the one that compiles the folder counts', async () => {
    const aliasing = (include, to) => ({ include, compilerOptions: { paths: { x: [to] } } });
    const resolve = await resolving({
      'tsconfig.json': { files: [], references: [{ path: './node.json' }, { path: './app.json' }] },
      'node.json': aliasing(['vite.config.ts'], './other.ts'),
      'app.json': aliasing(['src/**/*.ts'], './src/index.ts'),
      'vite.config.ts': '',
      'other.ts': code,
    });
    expect(resolve('x')).toBe('src/index.ts');
  });

  test('baseUrl takes no dependency for a source of the same name, and no built-in module', async () => {
    const resolve = await resolving({
      'tsconfig.json': { compilerOptions: { baseUrl: '.' } },
      'src/react.ts': code,
      'path/index.ts': code,
    });
    expect(resolve('src/react')).toBe('src/react.ts');
    expect(resolve('react')).toBe('look up react from src');
    expect(resolve('path')).toBe('look up path from src');
  });

  test('does not hold inside a dependency', async () => {
    const resolve = await resolving({
      'tsconfig.json': { compilerOptions: { paths: { x: ['./src/index.ts'] } } },
    });
    expect(resolve('x', 'node_modules/dep')).toBe('look up x from node_modules/dep');
  });
});

describe('conditions', () => {
  const files = {
    'package.json': {
      name: 'demo',
      exports: { node: './node.js', default: './web.js' },
      imports: {
        '#io': { browser: './web.js', require: './a.cjs', default: './node.js' },
        '#dep': 'other',
      },
    },
    'src/index.ts': '',
    'node.js': code,
    'web.js': code,
    'a.cjs': '',
  };

  test.each([
    [['node', 'import'], 'node.js', 'node.js'],
    [['node', 'require'], 'node.js', 'a.cjs'],
    [['browser', 'import'], 'web.js', 'web.js'],
  ])('follow the platform %j', async (platform, main, io) => {
    const resolve = await resolving(files, { platform });
    expect([resolve('demo'), resolve('#io')]).toEqual([main, io]);
    expect(resolve('#dep')).toBe('look up other from ');
  });

  test('`default` ends the search, as in Node', async () => {
    const exports = { default: './web.js', node: './node.js' };
    const resolve = await resolving({ ...files, 'package.json': { name: 'demo', exports } });
    expect(resolve('demo')).toBe('web.js');
  });
});

test('a source wins over its build, wherever that lies', async () => {
  const resolve = await resolving({
    'package.json': { name: 'demo', main: 'dist/index.js' },
    ...{ 'src/a.ts': code, 'src/a.js': code, 'dist/a.js': code, 'src/plain.js': code },
  });
  for (const specifier of ['./a.js', '../dist/a.js', 'demo/a', 'demo/dist/a', 'demo/es6/a']) {
    expect(resolve(specifier), specifier).toBe('src/a.ts');
  }
  expect(resolve('./a.cjs')).toBe('look up ./a.cjs from src');
  expect(resolve('./plain.js')).toBe('look up ./plain.js from src');
});

test("Deno's import maps hold by package, and then for the workspace", async () => {
  const resolve = await resolving({
    'deno.json': { workspace: ['./a', './b'], importMap: 'maps/all.json' },
    'maps/all.json': { imports: { '@/': '../src/', colors: 'npm:chalk@^5' } },
    'a/deno.json': { name: '@s/a', exports: './mod.ts', imports: { '@/': './', b: 'jsr:@s/b@1' } },
    'b/deno.json': { name: '@s/b', exports: { '.': './mod.ts', './x': './x_y.ts' } },
    ...{ 'a/mod.ts': code, 'b/mod.ts': code, 'b/x_y.ts': code },
  });
  expect(resolve('@/mod.ts', 'a')).toBe('a/mod.ts');
  expect(resolve('@/index.ts', 'b')).toBe('src/index.ts');
  expect(resolve('b/x', 'a')).toBe('b/x_y.ts');
  expect(resolve('jsr:@s/b@^1.0/x', 'a')).toBe('b/x_y.ts');
  expect(resolve('colors', 'a')).toBe('look up chalk from a');
});

describe('in a workspace', () => {
  const files = {
    'package.json': { private: true, workspaces: ['p/*'] },
    'p/a/package.json': { name: 'a', main: 'dist/index.js', dependencies: { dep: '1' } },
    'p/shared/package.json': { name: 'shared', private: true, exports: './dist/index.js' },
    ...{ 'p/a/src/index.ts': code, 'p/shared/src/index.ts': code, 'p/shared/dist/index.js': code },
  };

  test("a member that is documented alone finds its siblings' sources", async () => {
    const resolve = await resolving(files, { root: 'p/a' });
    expect(resolve('shared', 'p/a/src')).toBe('p/shared/src/index.ts');
  });

  test('an app that has the name of a dependency is not taken for it', async () => {
    const app = {
      'p/app/package.json': { name: 'dep', private: true },
      'p/app/src/index.ts': code,
    };
    const resolve = await resolving({ ...files, ...app });
    expect(resolve('dep', 'p/a/src')).toBe('look up dep from p/a/src');
  });

  test("an example finds its package's dependencies", async () => {
    expect((await resolving(files))('dep/x', '')).toBe('look up dep/x from p/a');
  });
});

test("the checker reads a dependency's types, and not its JavaScript", async () => {
  const { config } = await projectOf({
    'src/index.ts': "export { typed } from 'typed'; export * from 'plain';",
    'node_modules/typed/index.d.ts': 'export declare const typed: 1;',
    'node_modules/plain/index.js': 'export const plain = 1;',
  });
  const { value } = await extractFrom(config);
  expect(value.symbols.map(({ name }) => name)).toEqual(['typed']);
});

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { UsageError } from '../../../../src/generator/problem.js';
import { type Flags, loadConfig } from '../../../../src/generator/project/config/load.js';
import { createProject, type Files } from '../../../project.js';

async function load(files: Files, flags: Flags = {}) {
  const project = createProject(files);
  return { project, config: await loadConfig(project.root, { cache: false, ...flags }) };
}

async function refusal(files: Files, flags: Flags = {}) {
  const error = await load(files, flags).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  return `${error.message}\n${error.hint}`;
}

const settings = (text: string) => ({ 'shortdoc.config.ts': `export default ${text};` });

describe('the path', () => {
  test('a package with no config gets the defaults', async () => {
    const { project, config } = await load({});
    expect(config).toEqual({
      root: project.root,
      content: project.path('content'),
      out: project.path('dist'),
      base: '/',
      limits: { timeMs: 5000, memoryMb: 512 },
      css: [],
      keymaps: {},
      additions: [],
      complete: false,
      typeCheck: 'library',
      redirects: false,
      strict: false,
    });
  });

  test('an entry file is the only entry of the package around it', async () => {
    const project = createProject({
      'src/a/b.ts': '',
      ...settings("{ entries: ['.'], title: 'T' }"),
    });
    expect(await loadConfig(project.path('src/a/b.ts'), { cache: false })).toMatchObject({
      root: project.root,
      entries: [{ path: project.path('src/a/b.ts') }],
      title: 'T',
    });
  });

  test('what is missing, or is not code, is refused', async () => {
    const project = createProject({ 'notes.md': '' });
    await expect(loadConfig(project.path('gone'))).rejects.toThrow('There is no file or folder at');
    await expect(loadConfig(project.path('notes.md'))).rejects.toThrow('is not an entry file');
  });
});

describe('the config file', () => {
  test.each([
    ['ts', "export default { title: 'T' as string }"],
    ['mts', "export default { title: await Promise.resolve('T') }"],
    ['mjs', "export default { title: 'T' }"],
    ['js', "module.exports = { title: require('node:path').basename('a/T') }"],
  ])('may end in .%s', async (ending, text) => {
    const { config } = await load({ 'package.json': '{}', [`shortdoc.config.${ending}`]: text });
    expect(config.title).toBe('T');
  });

  test("imports the project's TypeScript and packages, and each module keeps its own place", async () => {
    const project = createProject({
      'node_modules/dep/index.js': 'exports.name = require("node:path").basename(__dirname);',
      'src/where.ts': 'export const where: string = import.meta.url;',
      'shortdoc.config.ts': `import dep from 'dep'; import { where } from './src/where.js';
        export default { title: dep.name, description: where };`,
    });
    const read: string[] = [];
    const config = await loadConfig(project.root, { cache: false }, (file) => read.push(file));
    expect(config.title).toBe('dep');
    expect(config.description).toBe(pathToFileURL(project.path('src/where.ts')).href);
    expect(read).toEqual([project.path('shortdoc.config.ts'), project.path('src/where.ts')]);
  });

  test('paths become absolute, and sub-paths stay as typed', async () => {
    const { project, config } = await load({
      'a.ts': '',
      'fp/index.ts': '',
      'x.css': '',
      ...settings(
        "{ entries: ['.', './fp', './a.ts'], css: ['x.css'], playground: 'a.ts', out: 'www', limits: { timeMs: 9 } }",
      ),
    });
    expect(config).toMatchObject({
      entries: [{ path: '.' }, { path: './fp' }, { path: project.path('a.ts') }],
      css: [project.path('x.css')],
      playground: { entry: project.path('a.ts') },
      out: project.path('www'),
      limits: { timeMs: 9, memoryMb: 512 },
    });
  });

  test('a record of entries names their specifiers', async () => {
    const { project, config } = await load({
      'a.ts': '',
      ...settings("{ entries: { 'demo/a': 'a.ts' } }"),
    });
    expect(config.entries).toEqual([{ path: project.path('a.ts'), specifier: 'demo/a' }]);
  });

  test('flags win, and --out is relative to the working directory', async () => {
    const { config } = await load(settings("{ out: 'www', base: '/a/', strict: false }"), {
      out: 'here',
      base: 'b',
      strict: true,
    });
    expect(config).toMatchObject({ out: join(process.cwd(), 'here'), base: '/b/', strict: true });
  });
});

describe('a wrong config', () => {
  test.each([
    ["{ titel: 'T' }", '`titel` is not a setting.\nDid you mean `title`?'],
    ['{ limits: { timeMS: 1 } }', '`limits.timeMS` is not a setting.\nDid you mean `timeMs`?'],
    [
      "{ playground: { entry: 'a', titl: 'b' } }",
      '`playground.titl` is not a setting.\nDid you mean `title`?',
    ],
    ['{ limits: { patience: 1 } }', 'use one of: timeMs, memoryMb.'],
    ['{ playground: {} }', '`playground.entry` is missing.'],
    ["{ css: 'a.css' }", "`css` cannot be 'a.css'.\n`css` must be a list."],
    ['{ limits: [] }', '`limits` must be an object.'],
    ['{ limits: { timeMs: -1 } }', '`limits.timeMs` must be a whole number from 1 to'],
    ['{ entries: [1] }', '`entries[0]` must be a string.'],
    ['{ entries: [undefined] }', '`entries[0]` is missing.'],
    ['{ entries: [] }', 'at least one entry point'],
    ["{ keymaps: { list: [{ key: 'n' }] } }", '`keymaps.list[0].command` is missing.'],
    ["{ sourceLinks: 'https://example.org/' }", 'with {file} in it'],
    ["{ logo: 'gone.svg' }", '`logo` names gone.svg, but there is no such file.'],
    ["{ entries: ['src/gone.ts'] }", '`entries` names src/gone.ts, but there is no such file.'],
    ["{ base: '../up' }", "`base` cannot be '../up'."],
    ['undefined', 'the default export is undefined, not an object of settings.'],
  ])('%s', async (text, message) => {
    const said = await refusal(settings(text));
    expect(said).toContain('shortdoc.config.ts: ');
    expect(said).toContain(message);
  });

  test('all faults are reported at once', async () => {
    expect(await refusal(settings("{ titel: 'T', loga: 'l', strict: 1 }"))).toMatch(
      /`strict`.*\n.*`titel`.*\n.*`loga`/,
    );
  });

  test('a syntax error, a missing import and a throw name their line', async () => {
    const file = 'shortdoc.config.ts';
    expect(await refusal({ [file]: '\nexport default {,};' })).toContain(`${file}:2: `);
    expect(await refusal({ [file]: "\n\nimport 'gone';" })).toContain(
      `${file}:3: Could not resolve "gone"`,
    );
    expect(
      await refusal({ [file]: "import './b.js';", 'b.ts': "\nthrow new Error('no');" }),
    ).toContain('b.ts:2: the config threw Error: no');
  });

  test('two config files are refused', async () => {
    expect(await refusal({ ...settings('{}'), 'shortdoc.config.mjs': '' })).toContain(
      'more than one config',
    );
  });
});

describe('the address', () => {
  test.each([
    ['{}', { base: 'sub/path' }, '/sub/path/', undefined],
    ['{}', { base: '' }, '/', undefined],
    ['{}', { base: '/my docs/' }, '/my%20docs/', undefined],
    ['{}', { url: 'https://example.org/a' }, '/a/', 'https://example.org/a/'],
    ["{ url: 'https://example.org', base: '/a' }", {}, '/a/', 'https://example.org/a/'],
    ["{ url: 'https://example.org/a/' }", { base: '/b/' }, '/b/', 'https://example.org/b/'],
    ["{ base: '/a/' }", { url: 'https://example.org' }, '/', 'https://example.org/'],
  ])('%s with the flags %o', async (text, flags, base, url) => {
    expect((await load(settings(text), flags)).config).toMatchObject({ base, url });
  });

  test.each([
    [{ base: 'https://example.org/a/' }, '--base cannot be'],
    [{ url: 'example.org' }, '--url cannot be'],
    [{ url: 'https://example.org/a/', base: '/b/' }, 'has another path'],
  ])('%o is refused', async (flags, message) => {
    expect(await refusal({}, flags)).toContain(message);
  });
});

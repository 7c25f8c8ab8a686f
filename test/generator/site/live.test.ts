import { expect, test } from 'vitest';
import { planExamples } from '../../../src/generator/examples/index.js';
import { extract } from '../../../src/generator/extract/index.js';
import { loadConfig } from '../../../src/generator/project/config/load.js';
import { readProject } from '../../../src/generator/project/index.js';
import { bundleLiveCode } from '../../../src/generator/site/live/index.js';
import { createProject, type Files, type Project } from '../../project.js';
import { tools } from '../../tools.js';

const manifest = JSON.stringify({
  name: 'demo',
  type: 'module',
  exports: { '.': './src/index.ts', './node': './src/node.ts' },
});
const library: Files = {
  'package.json': manifest,
  'src/index.ts': 'export const double = (n: number) => n * 2;',
  'src/node.ts': "export { readText } from './read.js';",
  'src/read.ts': `import { readFileSync } from 'node:fs';
    export const readText = (file: string) => readFileSync(file, 'utf8');`,
};

async function bundler(project: Project) {
  const config = readProject(await loadConfig(project.root, {})).value;
  const { value } = await extract(config, tools);
  const source = {
    file: 'a.md',
    line: 1,
    origin: 'content',
    language: 'ts',
    mode: 'eval',
  } as const;
  return async (...codes: string[]) => {
    const examples = codes.map((code) => ({ ...source, id: code, code, setup: [], entry: 'demo' }));
    return bundleLiveCode(config, value, await planExamples(config, value, examples, tools), tools);
  };
}

const bundle = async (files: Files, ...codes: string[]) =>
  (await bundler(createProject({ ...library, ...files })))(...codes);

test('only the examples that need Node are not live, and each says why', async () => {
  const needsFs = "demo/node needs Node's module 'node:fs', which browsers lack";
  const reasons = {
    "readText('a')": needsFs,
    "D.readText('a')": needsFs,
    "import * as all from 'demo/node'": needsFs,
    "import { join } from 'path'": "it needs Node's module 'path', which browsers lack",
    "await fetch('/a')": 'it uses the network',
    "import './src/read.js'": 'it imports a file by its path',
    "Buffer.from('a')": "it uses Node's Buffer, which browsers lack",
  };
  const live = [
    'double(2)',
    "import assert from 'node:assert'",
    "double(2) // not readText, or a Buffer from 'fs'",
    'const process = 1; process',
  ];
  const { notLive, library } = await bundle({}, ...Object.keys(reasons), ...live);
  expect(Object.fromEntries(notLive)).toEqual(reasons);
  expect(library.unavailable).toBeUndefined();
});

test.each([
  ["const os = require('os');", false],
  ["try { require('os'); } catch {}", true],
  ["function later() {\n  return require('os');\n}", true],
  ["const later = () => import('os');", true],
])('a dependency that has %j leaves examples live: %s', async (code, isLive) => {
  const files = {
    'src/index.ts': "import './old.cjs'; export const one = 1;",
    'src/old.cjs': code,
  };
  expect((await bundle(files, 'one')).notLive.has('one')).toBe(!isLive);
});

test('a prelude that needs Node leaves nothing live', async () => {
  const { notLive } = await bundle(
    {
      'shortdoc.config.ts': "export default { prelude: 'prelude.ts' };",
      'prelude.ts': "export { tmpdir } from 'node:os';",
    },
    'double(2)',
  );
  expect(notLive.get('double(2)')).toMatch(/^the prelude needs Node's module 'node:os'/);
});

test('a library that cannot be bundled for a browser is no error', async () => {
  const { notLive } = await bundle(
    {
      'src/index.ts': "export { one } from 'dual';",
      'node_modules/dual/package.json':
        '{ "exports": { "browser": "./b.js", "default": "./n.js" } }',
      'node_modules/dual/n.js': 'export const one = 1;',
      'node_modules/dual/b.js': 'export const one = <div />;',
    },
    'one',
  );
  expect(notLive.get('one')).toMatch(/^demo could not be bundled for a browser \(.*JSX/);
});

const withPlayground = (code: string): Files => ({
  'shortdoc.config.ts': "export default { playground: 'play/main.tsx' };",
  'play/main.tsx': code,
});

test('bundles are the same in any folder, and do not name it', async () => {
  const files = {
    ...library,
    ...withPlayground("import './a.css'; export default () => import('demo');"),
    'play/a.css': 'p { color: red }',
    'src/node.ts': "export const addOn = () => require('./fast.node');",
    'src/fast.node': '',
  };
  const project = createProject(files);
  const [first, second] = [await (await bundler(project))(), await bundle(files)];
  expect(first.library.bundle.code).toContain('("fast.node")');
  expect(first.library.bundle.code).not.toContain(project.root);
  expect(first.library).toEqual(second.library);
  expect(Object.keys(first.custom?.files ?? {}).length).toBeGreaterThan(2);
  expect(first.custom?.files).toEqual(second.custom?.files);
});

test('a bundle is kept until a file in it changes', async () => {
  const code = "import text from './a.txt' with { type: 'text' }; export default () => text;";
  const project = createProject({ ...library, ...withPlayground(code), 'play/a.txt': 'old' });
  const again = await bundler(project);
  const first = await again();
  expect((await again()).custom).toBe(first.custom);

  project.write({ 'play/a.txt': 'new', 'src/index.ts': 'export const double = () => 7;' });
  const changed = await again();
  expect(changed.custom?.playground).not.toEqual(first.custom?.playground);
  expect(changed.library.bundle.code).toContain('()=>7');
});

test.each([
  ["export default () => {};\nimport 'node:fs';", 2, 'Could not resolve "node:fs"'],
  ['export default () => {\n\n  <p>;\n};', 4, 'cannot be bundled'],
  ['export const mount = () => {};', 1, 'no default export'],
])('a faulty playground is a problem with a place: %j', async (code, line, message) => {
  const { custom } = await bundle(withPlayground(code));
  expect(custom?.problems[0]).toMatchObject({
    severity: 'error',
    file: 'play/main.tsx',
    line,
    message: expect.stringContaining(message),
  });
});

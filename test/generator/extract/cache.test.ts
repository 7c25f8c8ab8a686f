import { expect, test, vi } from 'vitest';
import { readLibrary } from '../../../src/generator/extract/read-library.js';
import { withToolchain } from '../../../src/generator/toolchain.js';
import { createProject, type Files } from '../../project.js';
import { configFor, extractFrom, manifest } from './package.js';

vi.mock('../../../src/generator/extract/read-library.js', { spy: true });

const extract = (config) => withToolchain(config, (tools) => extractFrom(config, tools));

function open() {
  const project = createProject({
    'src/index.ts':
      "export * from './a.js'; export * from '../more/b.js'; export * from 'dep'; export * from '@/c';",
    'src/a.js': 'export const a = 1;',
    'more/c.ts': 'export const c = 1;',
    'tsconfig.json': '{ "extends": "./config/base.json" }',
    'config/base.json': '{}',
  });
  const config = configFor(project, { cacheFolder: project.path('.cache') });
  return { project, config };
}

test('an edit to a group file does not start the compiler', async () => {
  const { project, config } = open();
  const cold = await extract(config);
  vi.mocked(readLibrary).mockClear();
  project.write({ 'content/groups/a.md': '### a' });
  expect(await extract(config)).toEqual(cold);
  expect(readLibrary).not.toHaveBeenCalled();
});

test.each<[string, Files]>([
  ['an edit of the same length', { 'src/a.js': 'export const z = 1;' }],
  ['a new file that an import prefers', { 'src/a.ts': 'export const z = 1;' }],
  ['a new file that an import was missing', { 'more/b.ts': 'export const z = 1;' }],
  ['a new dependency', { 'node_modules/dep/index.d.ts': 'export const z: 1;' }],
  ['an edit to package.json', { 'package.json': manifest({ version: '2.0.0' }) }],
  [
    'an edit to a config that tsconfig.json extends',
    { 'config/base.json': '{ "compilerOptions": { "paths": { "@/*": ["../more/*"] } } }' },
  ],
])('the cached result equals a cold one after %s', async (_, change) => {
  const { project, config } = open();
  const before = await extract(config);
  project.write(change);
  const warm = await extract(config);
  const cold = await extract({ ...config, cacheFolder: undefined });
  expect(cold).not.toEqual(before);
  expect(warm).toEqual(cold);
  expect(await extract(config)).toEqual(cold);
});

test('a damaged cache is ignored', async () => {
  const { project, config } = open();
  const cold = await extract(config);
  project.write({ '.cache/library.json': '{"value":' });
  expect(await extract(config)).toEqual(cold);
});

import { afterEach, describe, expect, test, vi } from 'vitest';
import { loadConfig } from '../../../../src/generator/project/config/load.js';
import { createProject } from '../../../project.js';

afterEach(() => vi.unstubAllEnvs());

describe('the default output folder', () => {
  test.each([
    ['dist', 'nothing uses dist', { 'package.json': '{ "scripts": { "x": "serve dist" } }' }],
    ['site', 'main is in dist', { 'package.json': '{ "main": "dist/index.js" }' }],
    [
      'site',
      'exports are in dist',
      { 'package.json': '{ "exports": { ".": { "import": "./dist/a.js" } } }' },
    ],
    ['site', 'dist is published', { 'package.json': '{ "files": ["dist"] }' }],
    [
      'site',
      'a tsconfig writes dist',
      { 'tsconfig.build.json': '{ /* c */ "compilerOptions": { "outDir": "./dist" } }' },
    ],
    ['site', 'dist holds other files', { 'dist/index.js': '' }],
    ['shortdoc-site', 'site does too', { 'dist/index.js': '', 'site/index.html': '' }],
  ])('is %s if %s', async (folder, _, files) => {
    const project = createProject(files);
    expect((await loadConfig(project.root, { cache: false })).out).toBe(project.path(folder));
  });

  test('is never inside an installed package', async () => {
    const project = createProject({ 'node_modules/dep/package.json': '{}' });
    const { out } = await loadConfig(project.path('node_modules/dep'), { cache: false });
    expect(out).not.toContain('node_modules');
  });
});

describe('the cache folder', () => {
  test('is in node_modules if there is one', async () => {
    const project = createProject({ 'node_modules/dep/index.js': '' });
    expect((await loadConfig(project.root)).cacheFolder).toBe(
      project.path('node_modules/.cache/shortdoc'),
    );
  });

  test("is otherwise the user's, and the package is left alone", async () => {
    const [project, home] = [createProject(), createProject()];
    vi.stubEnv('XDG_CACHE_HOME', home.root);
    expect((await loadConfig(project.root)).cacheFolder).toContain(home.path('shortdoc'));
    expect(project.exists('node_modules')).toBe(false);
  });

  test('is absent if none can be written', async () => {
    const project = createProject({ 'node_modules/.cache': 'a file' });
    vi.stubEnv('XDG_CACHE_HOME', project.path('package.json'));
    expect((await loadConfig(project.root)).cacheFolder).toBeUndefined();
  });
});

import { once } from 'node:events';
import { readdirSync, watch } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { brokenLinks } from '../generator/output/follow-links.js';
import type { Project } from '../project.js';
import { createLibrary, GROUP, group, source } from './library.js';

const PAGE = 'dist/groups/arithmetic/index.html';

async function build(project: Project, ...flags: string[]) {
  const run = await project.run(['build', ...flags]);
  expect(run.status, run.stderr).toBe(0);
  return run;
}

/** A failure names the files that differ, and does not print their bytes. */
function expectSameSite(site: Record<string, Buffer>, expected: Record<string, Buffer>) {
  expect(Object.keys(site).sort()).toEqual(Object.keys(expected).sort());
  expect(Object.keys(site).filter((file) => !site[file].equals(expected[file]))).toEqual([]);
}

test("changing a function's behaviour changes the page", async () => {
  const project = createLibrary();
  const { stdout } = await build(project);
  expect(stdout).toMatch(/^✓ Built \d+ pages with 2 examples in dist\/ \([\d.]+ m?s\)\n$/);
  expect(project.read(PAGE)).toContain('123123');

  project.write({ 'src/index.ts': source('n * FACTOR * 2') });
  await build(project);
  expect(project.read(PAGE)).toContain('246246');
  expect(project.read(PAGE)).not.toContain('123123');
});

describe('a fault in a group file fails the build and leaves the last site intact', () => {
  const project = createLibrary();
  let site: Record<string, Buffer>;
  beforeAll(async () => {
    await build(project);
    site = project.snapshot('dist');
  });

  test.each([
    ['a wrong claim', group('scale(1)\nscale(2) // => 5'), 12, 'actual: 246'],
    ['a throw', group("scale(1)\n\nJSON.parse('{')"), 13, 'SyntaxError'],
    ['a type error', group("scale(1)\nscale('2')"), 12, 'not assignable'],
    ['an unknown entry', group('scale(1)', 'scael'), 8, 'scale'],
  ])('%s', async (_, text, line, detail) => {
    project.write({ [GROUP]: text });
    const { status, stdout, stderr } = await project.run(['build']);
    expect(status).toBe(1);
    expect(stderr).toContain(`${GROUP}:${line}\n`);
    expect(stderr).toContain(detail);
    expect(stdout).toContain('✗ The build failed, and dist/ was left as it was');
    expectSameSite(project.snapshot('dist'), site);
  });
});

test("a doc comment's wrong claim is a warning, and an error under --strict", async () => {
  const project = createLibrary({ 'src/index.ts': source(undefined, '// => 5') });
  expect((await project.run(['build', '--strict'])).status).toBe(1);
  expect(project.exists('dist')).toBe(false);

  const { stderr } = await build(project);
  expect(stderr).toMatch(/warning: wrong-claim \(1\)\n {2}src\/index\.ts:7: /);
  expect(project.read('dist/api/scale/index.html')).toContain('246');
});

test('cold and cached builds give the same bytes, also after a dependency changed', async () => {
  const project = createLibrary({
    'src/factor.ts': "export { FACTOR } from 'dep';",
    'node_modules/dep/package.json': '{ "name": "dep", "version": "1.0.0", "type": "module" }',
    'node_modules/dep/index.d.ts': 'export const FACTOR: number;',
    'node_modules/dep/index.js': 'export const FACTOR = 123;',
  });
  const siteOf = async (...flags: string[]) => {
    await build(project, ...flags);
    return project.snapshot('dist');
  };
  const cold = await siteOf('--no-cache');
  expect(project.exists('node_modules/.cache')).toBe(false);
  expectSameSite(await siteOf(), cold);
  expect(readdirSync(project.path('node_modules/.cache/shortdoc'))).not.toEqual([]);
  expectSameSite(await siteOf(), cold);

  project.write({ 'node_modules/dep/index.js': 'export const FACTOR = 321;' });
  const cached = await siteOf();
  expect(project.read(PAGE)).toContain('321321');
  expectSameSite(cached, await siteOf('--no-cache'));
});

test('a build that is killed while it writes leaves a whole site, and the next one tidies up', async () => {
  const many = Array.from(
    { length: 150 },
    (_, n) => `/** Number ${n}. */\nexport const f${n} = () => ${n};\n`,
  );
  const project = createLibrary({ 'src/index.ts': source() + many.join('') });
  const args = ['--out', 'public/site'];
  await build(project, ...args);
  const before = project.snapshot('public/site');

  project.write({ 'src/factor.ts': 'export const FACTOR = 321;' });
  const watcher = watch(project.path('public'));
  const child = project.start(['build', ...args]);
  watcher.once('change', () => child.kill('SIGKILL'));
  const [, signal] = await once(child, 'exit');
  watcher.close();
  expect(signal).toBe('SIGKILL');
  const afterKill = project.snapshot('public/site');

  await build(project, ...args);
  expect(readdirSync(project.path('public'))).toEqual(['site']);
  // The signal may land while the new files are moved in, so each is the old one or the new one.
  const after = project.snapshot('public/site');
  expect(brokenLinks(new Map(Object.entries(afterKill)))).toEqual([]);
  for (const [path, content] of Object.entries(afterKill)) {
    if (path !== '.shortdoc') expect([before[path], after[path]], path).toContainEqual(content);
  }
});

describe('the output folder', () => {
  test("is not a library's compiled dist/", async () => {
    const project = createLibrary({ 'dist/index.js': 'compiled' });
    for (const _ of ['first', 'second'])
      expect((await build(project)).stdout).toContain(' in site/ ');
    expect(project.snapshot('dist')).toEqual({ 'index.js': Buffer.from('compiled') });
  });

  test.each(['src', '.', 'package.json/site'])('cannot be %s', async (out) => {
    const project = createLibrary();
    const before = project.snapshot('.');
    const { status, stderr } = await project.run(['build', '--out', out]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error: .*\n hint: .*\n$/m);
    expect(project.snapshot('.')).toEqual(before);
  });
});

test('--url gives the base, canonical addresses and a sitemap', async () => {
  const project = createLibrary();
  await build(project, '--url', 'https://example.org/repo');
  const address = 'https://example.org/repo/groups/arithmetic/';
  expect(project.read(PAGE)).toContain(`<link rel="canonical" href="${address}"`);
  expect(project.read('dist/sitemap.xml')).toContain(`<loc>${address}</loc>`);
  expect(project.read('dist/404.html')).toContain('href="/repo/');
  expect(project.exists('dist/.nojekyll')).toBe(true);
});

test('a system that Pagefind has no binary for is named, with the remedy', async () => {
  // Pagefind's client takes the architecture from this variable.
  const { status, stderr } = await createLibrary().run(['build'], { npm_config_arch: 'vax' });
  expect(status).toBe(2);
  expect(stderr).toMatch(/has no binary installed for .*PAGEFIND_BINARY_PATH/s);
});

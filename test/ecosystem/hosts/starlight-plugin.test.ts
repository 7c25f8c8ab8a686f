import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { install } from '../../../scripts/published.js';
import { packageFile } from '../../../src/generator/package-file.js';
import { eventually, serve, visit } from '../../browser/harness.js';
import { awkwardLibrary } from './awkward-library.js';
import { brokenLinksIn, expectTextAsWritten, hostEnvironment, runHost } from './host.js';
import { starlightSite } from './starlight-site.js';
import { starlight } from './versions.js';

const ASTRO = 'node_modules/astro/astro.js';
const imported = `import shortdoc from '${pathToFileURL(packageFile('lib/astro/index.js'))}';`;
const site = () =>
  awkwardLibrary(starlightSite(imported, 'plugins: [shortdoc()]'), install(starlight));

test("the plugin puts live pages into Starlight's layout, sidebar and search", async () => {
  const project = site();
  await runHost(project, ASTRO, 'build');
  expect(brokenLinksIn(project, 'dist', '/docs/')).toEqual([]);

  const url = await serve(project.path('dist'), '/docs/');
  const { page } = await expectTextAsWritten(`${url}reference/api/render/`);
  const sidebar = page.locator('nav.sidebar');
  expect(await sidebar.innerText()).toMatch(/Home.*Reference.*Text <&> {{ more }}/s);
  expect(await sidebar.locator('[aria-current]').innerText()).toBe('render');
  expect(await page.locator('h1').allInnerTexts()).toEqual(['render']);

  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('dialog[open] input').fill('double number');
  await page.locator('dialog[open] a[href$="/reference/api/double/"]').first().click();
  await page.waitForURL(`${url}reference/api/double/`);

  await page.getByRole('button', { name: 'Edit' }).click();
  await page.locator('.cm-content').fill('double(500)');
  await page.keyboard.press('Control+Enter');
  await eventually(() => page.locator('.sd-steps').innerText()).toContain('1000');
}, 900_000);

test('under `astro dev`, the pages follow the source and a new group file', async () => {
  const project = site();
  const server = spawn(process.execPath, [ASTRO, 'dev', '--host', '127.0.0.1'], {
    cwd: project.root,
    env: hostEnvironment,
  });
  const ended = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await ended;
  });
  let printed = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text) => (printed += text));
  const slowly = (read) => expect.poll(read, { timeout: 200_000, interval: 500 });
  await slowly(() => printed).toMatch(/http:\/\/127\.0\.0\.1:\d+/);
  const root = `${/http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0]}/docs/reference/`;
  const fetched = (path) => fetch(root + path).then((response) => response.text(), String);

  await slowly(() => fetched('api/double/')).toContain('Double a number.');
  expect(await fetched('_shortdoc/live.json')).toContain('"worker"');
  project.write({ 'src/index.ts': project.read('src/index.ts').replace('n * 2', 'n * 2000') });
  await slowly(() => fetched('api/double/')).toContain('42000');
  project.write({ 'content/groups/late.md': '---\ntitle: Latecomers\n---\n### double\n' });
  await slowly(() => fetched('api/double/')).toContain('Latecomers');
}, 900_000);

test("outside Starlight, the pages have the project's layout or their own", async () => {
  const project = awkwardLibrary(
    {
      'astro.config.mjs': `${imported}
        export default {
          cacheDir: '.astro/cache',
          vite: { cacheDir: '.astro/vite' },
          integrations: [shortdoc({ route: 'own' }), shortdoc({ layout: 'src/Layout.astro' })],
        };`,
      'src/pages/index.astro': '<a href="/reference/">Reference</a>',
      'src/Layout.astro': `<html><head><meta charset="utf-8"></head><body>
        <nav>{Astro.props.sidebar.map(({ label, href }) => <a href={href}>{label}</a>)}</nav>
        <main><h1>Ours: {Astro.props.title}</h1><slot /></main></body></html>`,
    },
    install(starlight),
  );
  await runHost(project, ASTRO, 'build');
  expect(brokenLinksIn(project, 'dist')).toEqual([]);

  const url = await serve(project.path('dist'), '/');
  const { page } = await expectTextAsWritten(`${url}reference/api/render/`);
  expect(await page.locator('h1').innerText()).toBe('Ours: render');
  const own = await visit(`${url}own/api/double/`);
  expect(await own.page.locator('#sd-sidebar').innerText()).toContain('Numbers');

  project.write({ 'content/groups/a.md': '### double\n```ts\ndouble(1) // => 3\n```\n' });
  await expect(runHost(project, ASTRO, 'build')).rejects.toThrow(/content\/groups\/a\.md:3: /);
}, 900_000);

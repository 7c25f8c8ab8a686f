import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '../../../src/generator/index.js';
import { renderAll } from '../../../src/generator/output/files.js';
import { pageFiles } from '../../../src/generator/output/hosted/file-names.js';
import { renderHosted } from '../../../src/generator/output/hosted/index.js';
import { findPlacement } from '../../../src/generator/output/hosted/placement.js';
import { createLibrary } from '../../cli/library.js';
import { createProject } from '../../project.js';
import { smallSite, symbol } from './small-site.js';

async function pageWith(description: string, host = 'vitepress') {
  const site = smallSite();
  site.files['/images/a.png'] = { content: 'picture' };
  site.symbols[0].declarations[0].description = description;
  const files = await renderAll(renderHosted(site, { host, folder: 'api' }));
  return { files, text: String(files.get('exports/chunk.md')) };
}

test.each([
  ['vitepress', '[a](./stack.md#push)'],
  ['docusaurus', '[a](./stack.md#push)'],
  ['starlight', '[a](../stack/#push)'],
])('for %s, a link to a member is %s', async (host, link) => {
  const { files, text } = await pageWith('[a](/api/Stack/#push)', host);
  expect(text).toContain(link);
  expect([...files.keys()].filter((path) => path.endsWith('.json'))).toEqual([
    `${host}-sidebar.json`,
  ]);
});

test('a link that a host could not follow keeps its text, and an image comes along', async () => {
  const { files, text } = await pageWith(
    '[a](/manual/start/) [b](../x.md) [c](/api/Stack/#none) ![d](/images/a.png) ![e](no.png) [f][g]\n\n[g]: https://example.org/',
  );
  expect(text).toContain('a b [c](./stack.md) ![d](./../images/a.png) e [f](https://example.org/)');
  expect(files.get('images/a.png')).toBe('picture');
});

test('every export has a file that all hosts take for an ordinary page', () => {
  const ids = ['_get', 'get', 'index', 'List.zip', '2d', 'README', 'exports', '_'];
  const files = pageFiles({ groups: [], symbols: ids.map((id) => symbol(id)) });
  expect(ids.map((id) => files.get(`/api/${id}/`)?.replace(/^exports\/|\.md$/g, ''))).toEqual([
    ...['get-2', 'get', 'index-2', 'list-zip', 'x2d', 'readme-2', 'exports-2', 'x'],
  ]);
});

test.each([
  ['docs/.vitepress/config.js', 'docs/a/api', { host: 'vitepress', folder: 'a/api' }],
  ['web/docusaurus.config.ts', 'web/docs/api', { host: 'docusaurus', folder: 'api' }],
  ['astro.config.mjs', 'src/content/docs/a/b', { host: 'starlight', folder: 'a/b' }],
  ['other.js', 'docs/api', { host: undefined, folder: 'api' }],
])('with %s, %s is placed in its site', (file, out, placement) => {
  const project = createProject({ [file]: '', '.git/HEAD': '' });
  expect(findPlacement(project.path(out))).toEqual(placement);
});

test('a second build neither reads its own pages nor writes them again', async () => {
  const project = createLibrary({ 'docs/guide.md': '# Guide', 'docs/api/mine.md': '# Mine' });
  const options = { format: 'markdown', out: project.path('docs/api'), cache: false };
  const state = () =>
    Object.keys(project.snapshot('docs')).map((path) => [
      path,
      statSync(project.path(`docs/${path}`)).mtimeMs,
    ]);
  const first = await build(project.root, options);
  const before = state();
  expect(await build(project.root, options)).toEqual(first);
  expect(state()).toEqual(before);

  await build(project.root, { cache: false });
  const { manual } = JSON.parse(project.read('dist/site.json'));
  expect(manual.pages.map(({ address }) => address).join()).not.toMatch(/exports|groups/);
});

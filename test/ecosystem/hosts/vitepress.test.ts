import { expect, test } from 'vitest';
import { install } from '../../../scripts/published.js';
import { eventually, serve } from '../../browser/harness.js';
import { awkwardLibrary } from './awkward-library.js';
import { brokenLinksIn, expectTextAsWritten, runHost, writePages } from './host.js';
import { vitepress } from './versions.js';

test('VitePress builds the pages, with their sidebar, and text stays text', async () => {
  const project = awkwardLibrary(
    {
      'docs/index.md': '# Home\n\n[The API](./api/)',
      'docs/.vitepress/config.js': `import api from '../api/vitepress-sidebar.json';
        export default { themeConfig: { sidebar: { '/api/': api } } };`,
    },
    install(vitepress),
  );
  await writePages(project, 'docs/api');
  await runHost(project, 'node_modules/vitepress/bin/vitepress.js', 'build', 'docs');
  expect(brokenLinksIn(project, 'docs/.vitepress/dist')).toEqual([]);

  const url = await serve(project.path('docs/.vitepress/dist'), '/');
  const { page } = await expectTextAsWritten(`${url}api/exports/render.html`);
  expect(await page.locator('.VPSidebar').innerText()).toContain('Text <&> {{ more }}');
  await page.locator('main').getByRole('link', { name: 'Box.open' }).click();
  await eventually(() => page.url()).toBe(`${url}api/exports/box.html#open`);
}, 900_000);

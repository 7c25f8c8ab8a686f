import { expect, test } from 'vitest';
import { install } from '../../../scripts/published.js';
import { eventually, serve } from '../../browser/harness.js';
import { awkwardLibrary } from './awkward-library.js';
import { brokenLinksIn, expectTextAsWritten, runHost, writePages } from './host.js';
import { starlightSite } from './starlight-site.js';
import { starlight } from './versions.js';

test('Starlight builds the pages, with their sidebar, and text stays text', async () => {
  const project = awkwardLibrary(
    starlightSite(
      "import api from './src/content/docs/api/starlight-sidebar.json';",
      "sidebar: [{ label: 'API', items: api }], pagefind: false",
    ),
    install(starlight),
  );
  await writePages(project, 'src/content/docs/api');
  await runHost(project, 'node_modules/astro/astro.js', 'build');
  expect(brokenLinksIn(project, 'dist', '/docs/')).toEqual([]);

  const url = await serve(project.path('dist'), '/docs/');
  const { page } = await expectTextAsWritten(`${url}api/exports/render/`);
  expect(await page.locator('nav.sidebar').innerText()).toContain('Text <&> {{ more }}');
  await page.locator('main').getByRole('link', { name: 'Box.open' }).click();
  await eventually(() => page.url()).toBe(`${url}api/exports/box/#open`);
}, 900_000);

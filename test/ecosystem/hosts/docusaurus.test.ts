import { expect, test } from 'vitest';
import { install } from '../../../scripts/published.js';
import { eventually, serve } from '../../browser/harness.js';
import { awkwardLibrary } from './awkward-library.js';
import { expectTextAsWritten, runHost, writePages } from './host.js';
import { docusaurus } from './versions.js';

test('Docusaurus builds the pages, with their sidebar, and text stays text', async () => {
  const project = awkwardLibrary(
    {
      'website/package.json': '{}',
      'website/docs/index.md': '# Home\n\n[The API](./api/index.md)',
      'website/sidebars.js': `module.exports = {
        docs: ['index', { type: 'category', label: 'API', items: require('./docs/api/docusaurus-sidebar.json') }],
      };`,
      'website/docusaurus.config.js': `module.exports = {
        title: 'Demo', url: 'https://example.org', baseUrl: '/', trailingSlash: true,
        onBrokenLinks: 'throw', onBrokenAnchors: 'throw', onDuplicateRoutes: 'throw',
        markdown: { hooks: { onBrokenMarkdownLinks: 'throw' } },
        themes: ['classic'],
        plugins: [['content-docs', { routeBasePath: '/', sidebarPath: './sidebars.js' }]],
      };`,
    },
    install(docusaurus),
  );
  await writePages(project, 'website/docs/api');
  const program = 'node_modules/@docusaurus/core/bin/docusaurus.mjs';
  await runHost(project, program, 'build', 'website', '--no-minify');

  const url = await serve(project.path('website/build'), '/');
  const { page } = await expectTextAsWritten(`${url}api/exports/render/`);
  expect(await page.locator('aside').first().innerText()).toContain('Text <&> {{ more }}');
  await page.locator('article').getByRole('link', { name: 'Box.open' }).click();
  await eventually(() => page.url()).toBe(`${url}api/exports/box/#open`);
}, 900_000);

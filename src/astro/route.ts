// The route is written into the host's project, since only from there can its layout be imported.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageFile } from '../generator/package-file.js';
import type { EmbeddedSite } from './embed.js';

export const STARLIGHT_PAGE = '@astrojs/starlight/components/StarlightPage.astro';

interface GeneratedFiles {
  folder: string;
  page: string;
  middleware: string;
}

/** They stand among Astro's own generated files, which projects keep out of version control. */
export function generatedFiles(root: URL, route: string): GeneratedFiles {
  const folder = join(fileURLToPath(root), '.astro', 'shortdoc', route);
  return { folder, page: join(folder, 'page.astro'), middleware: join(folder, 'middleware.js') };
}

export function writeRoute(
  { folder, page, middleware }: GeneratedFiles,
  { pages, sidebar }: EmbeddedSite,
  { layout, label }: { layout: string; label: string },
): void {
  const props =
    layout === STARLIGHT_PAGE
      ? 'frontmatter={{ title, description }}'
      : 'title={title} description={description} sidebar={sidebar}';
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'pages.json'), JSON.stringify(pages));
  writeFileSync(join(folder, 'sidebar.json'), JSON.stringify(sidebar));
  copyFileSync(packageFile('lib/astro/starlight-sidebar.js'), join(folder, 'starlight-sidebar.js'));
  writeFileSync(
    middleware,
    `import sidebar from './sidebar.json';
import { starlightGroup } from './starlight-sidebar.js';

export function onRequest({ locals, url }) {
  locals.starlightRoute.sidebar.push(starlightGroup(${JSON.stringify(label)}, sidebar, url.pathname));
}
`,
  );
  writeFileSync(
    page,
    `---
import Layout from ${JSON.stringify(layout.replaceAll('\\', '/'))};
import pages from './pages.json';
import sidebar from './sidebar.json';

export const getStaticPaths = () =>
  pages.map((props) => ({ params: { page: props.path || undefined }, props }));

const { title, description, headings, html } = Astro.props;
---
<Layout ${props} headings={headings}><Fragment set:html={html} /></Layout>
`,
  );
}

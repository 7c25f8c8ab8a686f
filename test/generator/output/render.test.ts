import { expect, test } from 'vitest';
import { build } from '../../../src/generator/index.js';
import type { Site } from '../../../src/generator/model.js';
import { renderAll } from '../../../src/generator/output/files.js';
import { renderHtml } from '../../../src/generator/output/html/index.js';
import { textOf } from '../../../src/generator/output/html/markup.js';
import { importLine } from '../../../src/generator/output/html/pages/import-line.js';
import { withToolchain } from '../../../src/generator/toolchain.js';
import { createProject } from '../../project.js';
import { brokenLinks } from './follow-links.js';
import { entry, render, smallSite, symbol } from './small-site.js';

const files = await render(smallSite(), { fullText: true });
const html = (path: string, from = files) => String(from.get(path));
const main = (path: string) => textOf(/<main.*<\/main>/s.exec(html(path))?.[0] ?? '');

test('writes every kind of page, with no broken link', () => {
  const folders = [
    '',
    'api/',
    'api/chunk/',
    'groups/lists/',
    'manual/',
    'manual/start/',
    'indexes/keys/',
    'playground/',
  ];
  const paths = [
    ...folders.map((folder) => `${folder}index.html`),
    '404.html',
    '.nojekyll',
    'pagefind/pagefind.js',
  ];
  expect([...files.keys()]).toEqual(expect.arrayContaining(paths));
  expect(brokenLinks(files, '/sub/path/')).toEqual([]);
});

test('only the 404 page knows the base path', () => {
  const absolute = [...files.keys()].filter(
    (path) => path.endsWith('.html') && /(href|src)="\//.test(html(path)),
  );
  expect(absolute).toEqual(['404.html']);
  expect(html('404.html')).toContain('href="/sub/path/api/"');
});

test('a group shows each name, first sentence, call and result', () => {
  expect(main('groups/lists/index.html')).toMatch(
    /chunk\(list, size\?\).*Split a list into pieces\. .*chunk\(\[1, 2, 3\], 2\) ⇒ \[ \[ 1, 2 \], \[ 3 \] \]/,
  );
});

test("a symbol's page has its own examples once, and those of its groups", () => {
  const page = html('api/chunk/index.html');
  expect(page.match(/(?<=class="sd-example" id=")[^"]+/g)).toEqual(['comment-1', 'chunk-1']);
  expect(page).toContain('href="../../api/Size/"');
  expect(page).toContain('href="../../manual/start/#install"');
  expect(page).toContain('href="https://example.org/demo/src/index.ts#L7"');
  expect(main('api/chunk/index.html')).toContain("import { chunk } from 'demo';");
});

test('an obsolete name is marked wherever it is linked', () => {
  const notice = 'Obsolete since 1.1. It has a new name. Use first instead.';
  expect(main('api/head/index.html')).toContain(notice);
  expect(main('groups/lists/index.html')).toContain(notice);
  for (const path of ['api/index.html', 'api/chunk/index.html']) {
    expect(html(path)).toContain('api/head/" data-obsolete title="Obsolete since 1.1; use first"');
  }
});

test.each([
  ['main', 'function', "import main from 'demo';"],
  ['Size', 'interface', "import type { Size } from 'demo';"],
  ['null', 'function', "import { null as null_ } from 'demo';"],
  ['a-b', 'variable', `import { "a-b" as _a_b } from 'demo';`],
] as const)('the import line of %s is valid', (name, kind, line) => {
  const entries = [{ specifier: 'demo', defaultName: 'main' }];
  expect(importLine({ name, kind, entries: ['demo'] }, entries)).toBe(line);
});

test('a public address gives a sitemap and canonical links', async () => {
  expect(files.has('sitemap.xml')).toBe(false);
  const value = await render({ ...smallSite(), url: 'https://example.org/sub/path/' });
  expect(html('sitemap.xml', value)).toContain(
    '<loc>https://example.org/sub/path/api/chunk/</loc>',
  );
  expect(html('sitemap.xml', value)).not.toContain('404');
  expect(html('index.html', value)).toContain(
    'rel="canonical" href="https://example.org/sub/path/"',
  );
});

test("a package's own fields stay text", async () => {
  const site = smallSite();
  const markup = '"><script>alert(1)</script>';
  Object.assign(site, { title: markup, description: `https://a.b/?a&b${markup}` });
  site.package.repository = 'javascript:alert(1)';
  const page = html('index.html', await render(site));
  expect(page).not.toContain('"><script>alert');
  expect(page).not.toContain('javascript:');
});

test("the config's style sheets, with what they import, and its logo are in the site", async () => {
  const project = createProject({
    'src/index.ts': 'export const one = 1;',
    'shortdoc.config.ts': "export default { css: ['a.css'], logo: 'logo.svg' };",
    'a.css': '@import "b.css";',
    'b.css': 'p { color: red }',
    'logo.svg': '<svg/>',
  });
  await build(project.root, { cache: false });
  const value = new Map(Object.entries(project.snapshot('dist')));
  const linked = (pattern: RegExp) =>
    html(pattern.exec(html('index.html', value))?.[1] ?? '', value);
  expect(linked(/href="\.\/([^"]*custom[^"]*)"/)).toContain('color:red');
  expect(linked(/<img src="\.\/([^"]*)"/)).toBe('<svg/>');
});

test('a library with no text to search still has a site', async () => {
  const site = { ...librarySite(0), examples: {} };
  expect((await render(site, { fullText: true })).has('pagefind/pagefind.js')).toBe(true);
});

function librarySite(size: number) {
  const symbols = Array.from({ length: size }, (_, index) => symbol(`name${1000 + index}`));
  const groups = symbols.map(({ name }, index) => ({
    slug: name,
    title: name,
    summary: '',
    written: false,
    intro: [],
    sections: [
      {
        title: '',
        anchor: '',
        intro: [],
        entries: (index ? [] : symbols).map((one) => entry(one.name)),
      },
    ],
  }));
  const site = smallSite();
  return {
    ...site,
    symbols,
    groups,
    home: { showcase: [] },
    manual: { ...site.manual, pages: [] },
  };
}

test("a symbol's page does not grow with the library", async () => {
  const lengthAt = async (size: number) =>
    html('api/name1020/index.html', await render(librarySite(size))).length;
  expect(await lengthAt(90)).toBe(await lengthAt(40));
});

test('the same site gives the same bytes, full-text index included', async () => {
  const site = librarySite(60);
  expect(await render(site, { fullText: true })).toEqual(await render(site, { fullText: true }));
});

test('a build from the cache gives the same bytes as one without', async () => {
  const folder = createProject().path('cache');
  const rendered = (site: Site, cacheFolder?: string) =>
    withToolchain({ cacheFolder }, async (tools) => renderAll(await renderHtml(site, tools)));
  const first = await rendered(smallSite(), folder);
  expect(await rendered(smallSite(), folder)).toEqual(first);
  const edited = smallSite();
  edited.symbols[0].declarations[0].description = 'New words.\n\n```json\n[true]\n```';
  expect(await rendered(edited, folder)).toEqual(await rendered(edited));
});

test("the project's links are tabs, or a menu if they are many", async () => {
  const headerWith = async (...texts: string[]) => {
    const links = texts.map((text) => ({ text, address: `https://example.org/${text}` }));
    const page = html('index.html', await render({ ...smallSite(), links }));
    return textOf(/<header.*<\/header>/s.exec(page)?.[0] ?? '');
  };
  expect(await headerWith('Forum')).toMatch(/PlaygroundForum Search/);
  expect(await headerWith('Forum', 'Sponsors', 'Benchmarks')).toMatch(/Playground Links Forum/);
});

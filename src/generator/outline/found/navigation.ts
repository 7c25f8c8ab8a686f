// The order and the titles that another generator gives the pages of a docs folder.
import { basename, dirname, join, posix } from 'node:path';
import { readTextOrNothing } from '../../project/decode.js';
import { listFolder } from '../../project/list-files.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import { titleOf } from '../slugs.js';
import type { Docs } from './places.js';

/** By the name of a page or folder. */
export type Navigation = Map<string, { order?: number; title?: string }>;

/** Files that list the pages in order. They are searched as text, and never run. */
const listing =
  /^(?:(?:astro\.config|sidebars?|config|en|nav(?:igation)?)\.(?:[cm]?[jt]s|json)|(?:_sidebar|menu)\.md|mkdocs\.ya?ml)$/i;
const firstPages = /^(?:intro|overview|(?:getting|get)[-_ ]?started|quick[-_ ]?start|install)/i;
const orderKeys = ['order', 'sidebar_position', 'sidebar.order', 'nav_order', 'nav', 'weight'];

/** Qwik's list of the pages in a folder. */
export const isMenu = (name: string): boolean => name.endsWith('/menu');
const isReference = (folder: string): boolean => /^(?:apis?|references?)$/i.test(basename(folder));

export function readNavigation(docs: Docs, pages: MarkdownFile[]): Navigation {
  const mentions = mentionsIn(docs);
  const navigation: Navigation = new Map();
  const listed = pages.map(({ name }) => mentions.get(routeOf(name)));
  const orders = pages.map(givenOrder);
  for (const [index, { name }] of pages.entries()) {
    navigation.set(name, { order: listed[index] ?? orders[index] });
  }
  // Where the numbers run through all folders, a folder stands where its first page does.
  const given = orders.filter((order) => order !== undefined);
  const places = pages.flatMap(({ name }, index) =>
    orders[index] === undefined ? [] : `${orders[index]} ${posix.dirname(name)}`,
  );
  // A long manual may have a stray number that two folders share.
  const runThrough = new Set(given).size >= new Set(places).size * 0.95;
  for (const folder of new Set(pages.flatMap(({ name }) => foldersOf(name)))) {
    const least = (numbers: (number | undefined)[]): number | undefined =>
      numbers
        .filter(
          (order, index) => order !== undefined && pages[index]?.name.startsWith(`${folder}/`),
        )
        .sort((a = 0, b = 0) => a - b)[0];
    const index = navigation.get(`${folder}/index`) ?? navigation.get(`${folder}/README`);
    const { position, label } = readJson(join(docs.folder, folder, '_category_.json'));
    const group = /\(([^/]+)\)$/.exec(folder)?.[1];
    navigation.set(`${folder}/`, {
      order:
        mentions.get(routeOf(folder)) ??
        least(listed) ??
        (typeof position === 'number' ? position : runThrough ? least(orders) : index?.order),
      title: typeof label === 'string' ? label : group && titleOf(group),
    });
  }
  const lists = new Map<string, unknown[]>();
  for (const [name, place] of navigation) {
    const folder = join(docs.folder, posix.dirname(name));
    const names = lists.get(folder) ?? namesListedIn(folder);
    lists.set(folder, names);
    const position = names.indexOf(posix.basename(name));
    if (position >= 0) place.order = position;
    else if (given.length === 0 && firstPages.test(posix.basename(name))) place.order ??= -1;
  }
  return navigation;
}

/** A page's path as a site has it: no extension, `index` or `(group)`, no numbers that only give the order. */
export const routeOf = (path: string): string =>
  `/${path}`
    .toLowerCase()
    .replace(/\.(mdx?|markdown|html)$/, '')
    .replace(/\/(index|readme)$/, '')
    .replace(/\/\([^/]*\)(?=\/)/g, '')
    .replace(/\/\d+[-_.]+(?=[a-z])/g, '/')
    .replace(/^\/+|\/+$/g, '');

const foldersOf = (name: string): string[] =>
  Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index));

function givenOrder({ fields }: MarkdownFile): number | undefined {
  const values = fields.filter(({ key }) => orderKeys.includes(key)).map(({ value }) => value);
  return values.map((value) => Number(value || Number.NaN)).find(Number.isFinite);
}

/** The position of each path among those that the listings mention. */
function mentionsIn({ folder: pages, project, site, files }: Docs): Map<string, number> {
  const settings = ['.vitepress', '.vitepress/config', '.vuepress', '.'].map((name) =>
    join(project, name),
  );
  // Each part of a site may have a menu of its own. The guides' goes ahead of the reference's.
  const parts = files
    .filter(({ name }) => isMenu(name))
    .map(({ path }) => dirname(path))
    .sort((a, b) => +isReference(a) - +isReference(b));
  const texts = [...new Set([...settings, dirname(project), site, pages, ...parts])].flatMap(
    (folder) =>
      listFolder(folder)
        .filter(({ name }) => listing.test(name))
        .map(({ name }) => readTextOrNothing(join(folder, name))),
  );
  // The header's links come before the sidebar, in no order of reading.
  const text = texts
    .map((own) => own.replace(/^\s*\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, ''))
    .map((own) => {
      const sidebar = Math.max(0, own.search(/\bsidebar\s*[:(]/));
      // The sidebar may be put together from lists that stand above the whole config.
      const config = Math.max(0, own.slice(0, sidebar).search(/^export default/m));
      return own.slice(sidebar) + own.slice(0, config);
    })
    .join('\n');
  const paths = text.match(/(?<=['"`(])[\w./-]+(?=['"`)](?!\s*:))|[\w./-]+\.md/g) ?? [];
  return new Map(
    paths.map((path, index) => [routeOf(path.replace(/^\.\//, '')), index] as const).reverse(),
  );
}

/** As Fumadocs and Nextra list the pages of a folder. */
function namesListedIn(folder: string): unknown[] {
  const { pages } = readJson(join(folder, 'meta.json'));
  return Array.isArray(pages) ? pages : Object.keys(readJson(join(folder, '_meta.json')));
}

function readJson(path: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(readTextOrNothing(path)) };
  } catch {
    return {};
  }
}

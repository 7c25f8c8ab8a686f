import { expect, test } from 'vitest';
import { earlyScriptOf } from '../../../../src/generator/output/html/early-script.js';
import type { Branch } from '../../../../src/generator/output/html/navigation/branch.js';
import { siteTree } from '../../../../src/generator/output/html/navigation/tree.js';
import { createPageContext } from '../../../../src/generator/output/html/pages/context.js';
import { filterTree } from '../../../../src/theme/browser/filter-tree.js';
import { entry, smallSite, symbol } from '../small-site.js';

/** A folder without a page is starred. */
const drawn = (branches: Branch[] = []): string =>
  branches
    .map(
      ({ text, address, children }) =>
        `${text}${address ? '' : '*'}${children ? `(${drawn(children)})` : ''}`,
    )
    .join(' ');

const group = (title: string, names: string[], owner?: string) => ({
  slug: title,
  title,
  package: owner,
  summary: '',
  written: false,
  intro: [],
  sections: [{ title: '', anchor: '', intro: [], entries: names.map((name) => entry(name)) }],
});

const treeOf = (changes) => siteTree(createPageContext({ ...smallSite(), ...changes }, {}));

test("the manual's pages stand in their folders", () => {
  const paths = ['Intro', 'Guide/Guide', 'Guide/One', 'Guide/Deep/Two', 'Alone/Alone', 'Faq/Why'];
  const pages = paths.map((path) => ({
    address: `/manual/${path}/`,
    title: path.split('/').at(-1),
    folders: path.split('/').slice(0, -1),
  }));
  const [manual] = treeOf({ manual: { ...smallSite().manual, pages } });
  expect(drawn(manual.children)).toBe(
    'Intro Guide(One Deep*(Two)) Alone Faq*(Why) Contents and indexes',
  );
});

const [, reference] = treeOf({
  symbols: [
    symbol('list', { kind: 'namespace' }),
    symbol('list.map', { namespace: 'list' }),
    symbol('list.flatMap', { namespace: 'list' }),
    symbol('Box', { kind: 'class' }),
    symbol('Box.Options', { namespace: 'Box' }),
    symbol('join'),
  ],
  groups: [
    group('Lists', ['list', 'list.map', 'list.flatMap'], 'core'),
    group('Boxes', ['Box'], 'core'),
    group('Functions', ['join'], 'path'),
  ],
});

test('every export is in the tree, below its package, group and namespace', () => {
  expect(drawn(reference.children)).toBe(
    'All exports core*(Lists(list map flatMap) Boxes(Box(Options))) path(join)',
  );
});

test("a long group's sections are folds", () => {
  const long = group('Long', ['first']);
  const entries = Array.from({ length: 30 }, () => entry('chunk'));
  long.sections.push({ title: 'Rest', anchor: 'rest', intro: [], entries });
  expect(drawn(treeOf({ groups: [long] })[1].children)).toMatch('Long(first Rest*(chunk chunk');
});

test.each([
  ['MAP', 'core*(Lists(map flatMap))'],
  ['list.m', 'core*(Lists(map))'],
  ['list flat', 'core*(Lists(flatMap))'],
  ['boxes', 'core*(Boxes(Box(Options)))'],
  ['nothing', ''],
])('the filter %s leaves %s', (query, expected) => {
  expect(drawn(filterTree([reference], query).tree[0]?.children)).toBe(expected);
});

test.each([
  ['is the first line already', 'map', '/api/list.map/', 'Reference*(core*(Lists(map flatMap)))'],
  [
    'is a later line',
    'map',
    '/api/list.flatMap/',
    'Best match*(hit) Reference*(core*(Lists(map flatMap)))',
  ],
  ['is not in the tree', 'Box#open', '/api/Box/#open', 'Best match*(hit)'],
])('the filter starts with the best hit when that %s', (_, query, address, expected) => {
  const hits = [{ name: 'hit', summary: '', kind: 'function', address, isNamed: true }];
  expect(drawn(filterTree([reference], query, hits).tree)).toBe(expected);
});

test.each(['/', '/api/', '/api/chunk/', '/manual/a/b/'])(
  'the early script of %s is found with and without the slash',
  (address) => {
    for (const base of ['/', '/a/', '/a/b/']) {
      const { src, copies } = earlyScriptOf(address, base);
      const page = `https://example.org${base}${address.slice(1)}`;
      const found = [page, page.slice(0, -1)].map((from) => new URL(src, from).pathname);
      expect(found).toEqual(copies.map((copy) => base + copy.slice(1)));
    }
  },
);

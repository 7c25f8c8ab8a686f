import { expect, test } from 'vitest';
import { declaration, fence, lines, member, outlineOf, sketch, symbol } from '../content.js';

const inFolder = (folder, names, fields = {}) =>
  names.split(' ').map((name) => symbol(name, { file: `src/${folder}/${name}.ts`, ...fields }));
const operators = inFolder('operators', 'keep drop first zip merge race');
const rows = (names, indent = '') => names.split(' ').map((name) => `${indent}- [\`${name}\`](x)`);
const sketchOf = async (files, symbols) => sketch((await outlineOf(files, { symbols })).groups);
const byTask = ['Choosing: keep drop first', 'Joining: zip merge race'];
const guide = lines(
  ...['## Choosing', ...rows('keep drop first'), '## Joining', ...rows('zip merge race')],
);

test.each([
  ['headings', { 'docs/all.md': guide }],
  [
    'nested lists',
    {
      'README.md': lines(
        ...['- **Choosing**', '  - `keep` and `drop` - see `zip`', ...rows('first', '  ')],
        ...['- [**Joining**](x)', ...rows('zip merge race', '  ')],
      ),
    },
  ],
  [
    'pages',
    {
      'docs/a.md': '# Choosing\n## keep\n## drop\n## first',
      'docs/b.md': '# Joining\n## zip\n## merge\n## race',
    },
  ],
])("a guide's %s rank above folders, and give the order", async (_, files) => {
  const symbols = [...operators, ...inFolder('time', 'delay now wait')];
  expect(await sketchOf(files, symbols)).toEqual([...byTask, 'Time: delay now wait']);
});

test('tags rank above a guide, and a migration guide sorts nothing', async () => {
  const tagged = operators.map((own) => ({ ...own, categories: ['All'] }));
  expect(await sketchOf({ 'docs/all.md': guide }, tagged)).toHaveLength(1);
  expect(await sketchOf({ 'docs/migration.md': guide }, operators)).toHaveLength(1);
});

test('a group that a guide has emptied keeps its address, and links to its entries hold', async () => {
  const { redirects, manual, problems } = await outlineOf(
    {
      'content/manual/all.md': `${guide.replaceAll('(x)', '(/)')}\n[a](/groups/operators/#zip)`,
    },
    { symbols: [...operators, ...inFolder('time', 'delay now wait')] },
  );
  expect(redirects).toEqual({ '/groups/operators/': '/api/' });
  expect(manual.pages[0].body.markdown).toContain('[a](/api/zip/)');
  expect(problems).toEqual([]);
});

test.each([
  ["import { bake } from 'demo';", 'Essentials: bake Oven'],
  ["const lib = require('demo');\nlib.ice();", 'Glaze: ice dust shine'],
  ['weigh(1)', 'Scales: weigh level tare'],
])('what the README starts with comes first: %j', async (code, first) => {
  const symbols = [
    ...inFolder('glaze', 'dust ice shine'),
    ...inFolder('scales', 'level tare weigh'),
    symbol('Oven', { kind: 'class' }),
    symbol('bake'),
  ];
  expect((await sketchOf({ 'README.md': fence('js', code) }, symbols))[0]).toBe(first);
});

test('small sub-paths share a page, and keep their addresses', async () => {
  const at = (path, names) => inFolder(path, names, { entries: [`demo/${path}`] });
  const { groups, redirects } = await outlineOf(
    {},
    {
      symbols: [
        ...at('utils/url', 'host path'),
        ...at('utils/mime', 'lookUp'),
        ...at('log', 'say'),
      ],
    },
  );
  expect(sketch(groups)).toEqual(['Utils: [URL] host path [Other] lookUp say']);
  expect(redirects).toMatchObject({
    '/groups/log/': '/groups/utils/',
    '/groups/utils-url/': '/groups/utils/',
  });
});

test('a small topic stays if a group file has its name', async () => {
  const symbols = [...inFolder('text', 'trim'), ...operators];
  expect(await sketchOf({ 'content/groups/text.md': 'On text.' }, symbols)).toContain(
    'Text: [More] trim',
  );
});

test('a hundred entries get sections', async () => {
  const symbols = [...'abcd'].flatMap((letter) =>
    Array.from({ length: 30 }, (_, index) => symbol(`use${letter.toUpperCase()}${index}`)),
  );
  const [group] = (await outlineOf({}, { symbols })).groups;
  expect(group.sections.map(({ title, entries }) => `${title} ${entries.length}`)).toEqual([
    'useA 30',
    'useB 30',
    'useC 30',
    'useD 30',
  ]);
});

test('an object that repeats the exports is no group', async () => {
  const names = [...'abcdefghij'];
  const whole = symbol('all', { kind: 'variable', members: names.map((name) => member(name)) });
  const { groups, redirects } = await outlineOf(
    {},
    { symbols: [whole, ...names.map((name) => symbol(name))] },
  );
  expect(groups.map(({ title }) => title)).toEqual(['Functions and constants']);
  expect(redirects['/groups/all/']).toBe('/groups/functions-and-constants/');
});

test('a namespace goes by the name in the README, at the same addresses and under both names', async () => {
  const space = { kind: 'namespace', module: true };
  const { symbols, groups, redirects, problems } = await outlineOf(
    {
      'README.md': fence('js', 'S.circle(1)'),
      'content/manual/a.md': '[a](/api/Shapes.circle/)',
      'content/groups/round.md': '### Shapes.circle',
    },
    {
      symbols: [
        symbol('Shapes', space),
        symbol('S', { ...space, aliasOf: 'Shapes' }),
        symbol('Shapes.circle', { namespace: 'Shapes' }),
        symbol('Shapes.square', { namespace: 'Shapes' }),
      ],
    },
  );
  expect(symbols[2]).toMatchObject({ id: 'Shapes.circle', name: 'S.circle', namespace: 'S' });
  expect(sketch(groups)).toEqual(['Round: S.circle', 'S: S Shapes S.square']);
  expect(redirects['/groups/shapes/']).toBe('/groups/s/');
  expect(problems).toEqual([]);
});

test('an interface whose methods have examples is a group, with the arguments of one overload', async () => {
  const shown = declaration({
    signatures: ['where(left: L, right: R): Query', 'where(test: T): Query'].map((text) => ({
      text,
      links: [],
    })),
    parameters: ['left', 'right', 'test'].map((name) => ({ name, description: '' })),
    examples: [{ kind: 'example', id: 'where' }],
  });
  const members = [...'abcdefghij'].map((name) => member(name, { declarations: [shown] }));
  const { groups } = await outlineOf(
    {},
    { symbols: [symbol('Query', { kind: 'interface', members })] },
  );
  expect(groups[0].sections[1].entries[0]).toMatchObject({
    name: 'Query.a',
    args: ['left', 'right'],
  });
});

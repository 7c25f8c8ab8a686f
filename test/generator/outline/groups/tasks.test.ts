import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { createProject } from '../../../project.js';
import { declaration, lines, member, outlineOf, sketch, symbol } from '../content.js';

const names = ['chunk', 'zip', 'trim', 'pad'];
const flat = names.map((name) => symbol(name, { file: 'dist/index.d.ts' }));
const byTask = ['Array: chunk zip', 'Text: pad trim'];

test('a module is a group, with its tags as sections, under its first name alone', async () => {
  const space = { kind: 'namespace', module: true };
  const { groups, redirects } = await outlineOf(
    {},
    {
      symbols: [
        symbol('option', { ...space, description: 'Maybe a value.' }),
        symbol('O', { ...space, aliasOf: 'option' }),
        symbol('option.some', { namespace: 'option', categories: ['Making'] }),
        symbol('option.map', { namespace: 'option' }),
        symbol('option.Some', { namespace: 'option', kind: 'type' }),
      ],
    },
  );
  expect(sketch(groups)).toEqual([
    'option: option O [Making] option.some [Other] option.map [Types] option.Some',
  ]);
  expect(groups[0]).toMatchObject({ summary: 'Maybe a value.', described: true });
  expect(redirects).toEqual(
    Object.fromEntries(
      ['making', 'namespaces', 'types'].map((slug) => [`/groups/${slug}/`, '/groups/option/']),
    ),
  );
});

test('another build of the main entry point is no group', async () => {
  const { groups, redirects } = await outlineOf(
    {},
    {
      symbols: [
        symbol('zip', { entries: ['demo', 'demo/raw'] }),
        symbol('zip.lazy', { namespace: 'zip' }),
      ],
      entries: ['demo', 'demo/raw'].map((specifier) => ({ specifier, typesFile: 'index.ts' })),
    },
  );
  expect(sketch(groups)).toEqual(['Functions: zip zip.lazy']);
  expect(redirects).toEqual({ '/groups/raw/': '/groups/functions/' });
});

test('a large class is a group of its members', async () => {
  const methods = [...'abcdefghi'].map((name) => member(name));
  const members = [
    member('of', { static: true }),
    ...methods,
    member('size', { kind: 'property' }),
  ];
  const symbols = [
    symbol('Big', { kind: 'class', members }),
    symbol('Small', { kind: 'class', members: methods }),
  ];
  expect(sketch((await outlineOf({}, { symbols })).groups)).toEqual([
    `Big: Big [Static methods] Big.of [Methods] ${methods.map(({ name }) => `Big.${name}`).join(' ')} [Properties] Big.size`,
    'Classes: Small',
  ]);
});

test.each([
  ['file comments', { format: 'esm' }],
  ['file comments in CommonJS', { format: 'cjs' }],
  [
    'the maps of its chunks',
    {
      format: 'esm',
      minify: true,
      sourcemap: true,
      splitting: true,
      entryPoints: ['src/index.js', 'src/text/trim.js'],
    },
  ],
  ['a source map', { format: 'esm', minify: true, sourcemap: true }],
])("a bundle's folders are recovered from %s", async (_, options) => {
  const paths = names.map((name, index) => `${index < 2 ? 'array' : 'text'}/${name}`);
  const { root, snapshot } = createProject({
    ...Object.fromEntries(
      paths.map((path, index) => [
        `src/${path}.js`,
        `export const ${names[index]} = () => ${index}`,
      ]),
    ),
    'src/index.js': lines(...paths.map((path) => `export * from './${path}.js'`)),
  });
  buildSync({
    absWorkingDir: root,
    entryPoints: ['src/index.js'],
    bundle: true,
    outdir: 'out/dist',
    ...options,
  });
  const { groups, redirects } = await outlineOf(snapshot('out'), { symbols: flat });
  expect(sketch(groups)).toEqual(byTask);
  expect(redirects).toEqual({ '/groups/functions/': '/api/' });
});

test.each([
  ['headings', '## API\n### Array\n#### `chunk(list)`\n#### _.zip\n### Text\n#### trim\n#### pad'],
  [
    'lists and tables',
    '## Usage\n- `pad`\n## Array\n- [chunk](#x) cuts\n- `zip`\n## Text\n| `trim` |\n| `pad` |',
  ],
  ['sentences', '## Array\nUse `chunk` or `zip`.\n## Text\nUse `trim` or `pad`.'],
])("failing that, the README's %s make groups", async (_, readme) => {
  expect(sketch((await outlineOf({ 'README.md': readme }, { symbols: flat })).groups)).toEqual(
    byTask,
  );
});

test('a README that does not sort the exports makes no groups', async () => {
  const readme = '## API\n### chunk\n### zip\n## Speed\n`trim` is quick.\n## Thanks\nFor `pad`.';
  const { groups } = await outlineOf({ 'README.md': readme }, { symbols: flat });
  expect(groups.map(({ title }) => title)).toEqual(['Functions']);
});

test('categories take the given order and their descriptions', async () => {
  const { groups } = await outlineOf(
    {},
    {
      symbols: ['A', 'B', 'C'].map((title) => symbol(`f${title}`, { categories: [title] })),
      categories: [
        { name: 'c', description: 'First. See `fA`.', place: { file: 'a.ts', line: 1 } },
      ],
      settings: () => ({ groupOrder: ['C', '*', 'A'] }),
    },
  );
  expect(groups.map(({ title }) => title)).toEqual(['C', 'B', 'A']);
  expect(groups[0]).toMatchObject({
    summary: 'First.',
    intro: [{ markdown: 'See [`fA`](/api/fA/).' }],
  });
});

test('each package is a group, with its comment and its README, and links to its own names', async () => {
  const comment = {
    declaration: declaration({ description: 'On b.' }),
    place: { file: 'b.ts', line: 1 },
  };
  const { groups, manual, examples } = await outlineOf(
    { 'b/README.md': '# B\n`parse`\n```js\nparse() // => 1\n```' },
    {
      symbols: ['a', 'b'].map((name) =>
        symbol('parse', { id: `${name}-parse`, entries: [`@x/${name}`] }),
      ),
      entries: [
        { specifier: '@x/a', package: '@x/a' },
        { specifier: '@x/b', package: '@x/b', comment },
      ],
      settings: () => ({
        packages: [
          { name: '@x/a', folder: 'a', description: 'Reads a.' },
          { name: '@x/b', folder: 'b' },
        ],
      }),
    },
  );
  expect(groups).toMatchObject([
    { slug: 'x-a', title: '@x/a', package: '@x/a', summary: 'Reads a.' },
    { summary: 'On b.', intro: [{ markdown: expect.stringContaining('/manual/packages/b/') }] },
  ]);
  expect(manual.pages[0].body.markdown).toContain('[`parse`](/api/b-parse/)');
  expect(examples).toMatchObject([{ entry: '@x/b' }]);
});

import { expect, test } from 'vitest';
import { entriesOf, outlineOf, sketch, symbol } from '../content.js';

const groupsOf = async (...symbols) => (await outlineOf({}, { symbols })).groups;
const many = (count, fields) =>
  Array.from({ length: count }, (_, index) => symbol(`f${index}`, fields?.(`f${index}`, index)));

test('tags come first, whatever their case, and types go last', async () => {
  const groups = await groupsOf(
    symbol('Loose', { kind: 'type' }),
    symbol('Options', { kind: 'interface', categories: ['Array'] }),
    symbol('zip', { categories: ['array', 'Pairs'] }),
    symbol('chunk', { categories: ['Array'] }),
    symbol('noop'),
  );
  expect(sketch(groups)).toEqual([
    'Array: chunk zip [Types] Options',
    'Pairs: zip',
    'Other functions: noop',
    'Types: Loose',
  ]);
  expect(groups[0]).toMatchObject({ written: false, summary: '`chunk`, `zip`, `Options`.' });
});

const pair = (names, fields) => names.split(' ').map((name) => symbol(name, fields));

test('the narrowest sub-path makes the group', async () => {
  const groups = await groupsOf(
    ...pair('chunk zip', { entries: ['demo', 'demo/all', 'demo/array'] }),
    ...pair('pad trim', { entries: ['demo', 'demo/all', 'demo/string'] }),
    ...pair('noop same', { entries: ['demo', 'demo/all'] }),
    ...pair('curry flip', { entries: ['demo/extra'] }),
  );
  expect(sketch(groups)).toEqual([
    'Array: chunk zip',
    'String: pad trim',
    'Other functions: noop same',
    'Extra: curry flip',
  ]);
});

test('a sub-path or folder for each function makes no groups', async () => {
  const symbols = many(40, (name) => ({
    entries: ['demo', `demo/${name}`],
    file: `src/${name}/index.ts`,
  }));
  expect((await groupsOf(...symbols)).map(({ title }) => title)).toEqual(['Functions']);
});

test('source folders make groups where they part ways', async () => {
  const groups = await groupsOf(
    ...pair('chunk zip', { file: 'src/lib/array/chunk.ts' }),
    ...pair('pad trim', { file: 'src/lib/string-tools/deep/trim.ts' }),
  );
  expect(sketch(groups)).toEqual(['Array: chunk zip', 'String tools: pad trim']);
});

test('else kinds do, the small ones together, with the exports of a namespace beside it', async () => {
  const groups = await groupsOf(
    symbol('text', { kind: 'namespace' }),
    symbol('text.trim', { namespace: 'text' }),
    symbol('PI', { kind: 'variable' }),
    symbol('Stack', { kind: 'class' }),
    ...pair('chunk flip zip'),
  );
  expect(sketch(groups)).toEqual([
    'Functions: chunk flip zip',
    'Classes, constants and namespaces: [Classes] Stack [Constants] PI [Namespaces] text [text] text.trim',
  ]);
});

test('a very long group is divided by its folders, or else by name', async () => {
  const fields = (_, index) => ({
    entries: ['demo/compat'],
    file: `src/${index % 2 ? 'odd' : 'even'}/all.ts`,
  });
  expect((await groupsOf(...many(300, fields))).map(({ title }) => title)).toEqual([
    'Compat: Even',
    'Compat: Odd',
  ]);
  const groups = await groupsOf(...many(1000));
  expect(groups[0].title).toBe('Functions (f0 to f199)');
  expect(groups.flatMap(entriesOf)).toHaveLength(1000);
  expect(Math.max(...groups.map((group) => entriesOf(group).length))).toBeLessThanOrEqual(200);
});

test('an entry shows a few short examples, and always the first', async () => {
  const [group] = await groupsOf(
    symbol('a', { examples: ['1', '2', '3', '4'] }),
    symbol('b', { examples: ['x\n'.repeat(20), '2'] }),
  );
  expect(entriesOf(group).map(({ blocks }) => blocks.map(({ id }) => id))).toEqual([
    ['a-0', 'a-1', 'a-2'],
    ['b-0'],
  ]);
});

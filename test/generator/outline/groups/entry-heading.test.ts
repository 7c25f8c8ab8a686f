import { expect, test } from 'vitest';
import { declaration, entriesOf, fence, lines, member, outlineOf, symbol } from '../content.js';

const parameters = [{ name: 'item', optional: true, description: '' }];
const symbols = [
  symbol('Stack', {
    kind: 'class',
    members: [
      member('of', { declarations: [declaration({ parameters })] }),
      member('of', { static: true, anchor: 'static-of' }),
    ],
  }),
  symbol('text.__trim__', { namespace: 'text' }),
  symbol('map', { id: 'map-2', entries: ['demo/fp'] }),
  symbol('map'),
];
const groupOf = (text) => outlineOf({ 'content/groups/a.md': text }, { symbols });

test.each([
  ['Stack.of', { symbol: 'Stack', member: 'static-of', name: 'Stack.of' }],
  ['Stack#of', { member: 'of', args: ['item?'] }],
  ['text.__trim__', { symbol: 'text.__trim__' }],
  ['`map()`', { symbol: 'map', args: [] }],
  ['map({ a, b }, (x, y) => z, last)', { args: ['{ a, b }', '(x, y) => z', 'last'] }],
  ['map {from=./fp}', { symbol: 'map-2' }],
  ['map(f) {no-manual from=demo/fp}', { symbol: 'map-2', args: ['f'] }],
])('### %s', async (heading, entry) => {
  const { groups, problems } = await groupOf(`### ${heading}`);
  expect(problems).toEqual([]);
  expect(entriesOf(groups[0])).toMatchObject([entry]);
});

test('examples run against the entry point that the heading names', async () => {
  const { examples } = await groupOf(lines('### map {from=./fp}', fence('ts', 'map()')));
  expect(examples).toMatchObject([{ entry: 'demo/fp' }]);
});

test('a wrong entry point is told from a wrong name', async () => {
  expect((await groupOf('### Stack {from=./fp}')).problems).toMatchObject([
    { message: 'demo/fp has no export `Stack`.', hint: 'It is exported from demo.' },
  ]);
});

import { expect, test } from 'vitest';
import { declaration, member, outlineOf, symbol } from '../outline/content.js';

async function inComment(description) {
  const parameters = [{ name: 'options.size', description: '' }];
  const symbols = [
    symbol('option.wrap', {
      namespace: 'option',
      members: [member('lazy')],
      declarations: [declaration({ description, parameters })],
    }),
    symbol('option.mapAll', { namespace: 'option' }),
    ...['mapAll', 'zip', 'size', 'null'].map((name) => symbol(name)),
    symbol('other', { entries: ['demo/extra'] }),
  ];
  const result = await outlineOf({}, { symbols });
  return [result.symbols[0].declarations[0].description, ...result.faults];
}

test.each([
  ['`zip`, `zip(a, b)`', '[`zip`](/api/zip/), [`zip(a, b)`](/api/zip/)'],
  ['`mapAll`', '[`mapAll`](/api/option.mapAll/)'],
  ['`#lazy`, `.lazy()`', '[`#lazy`](/api/option.wrap/#lazy), [`.lazy()`](/api/option.wrap/#lazy)'],
  ['[x](#mapall)', '[x](/api/option.mapAll/)'],
  ['`other()`', '[`other()`](/api/other/)'],
])('in a doc comment, %j becomes %j', async (text, expected) => {
  expect(await inComment(text)).toEqual([expected]);
});

test('no link is made of the symbol itself, a parameter, a keyword or a plain word from afar', async () => {
  const text = '`wrap` `size` `null` `other` `.zip()`';
  expect(await inComment(text)).toEqual([text]);
});

test('a summary may refer to a link that the description defines', async () => {
  const symbols = [symbol('zip', { description: 'Like [this][a].\n\n[a]: https://a.example' })];
  const [{ summary }] = (await outlineOf({}, { symbols })).symbols;
  expect(summary).toBe('Like [this](https://a.example).');
});

import { expect, test } from 'vitest';
import { visit } from '../harness.js';
import { expectSameAsBuilt, press, results, retype, serveBuilt } from './demo.js';

const files = {
  'shortdoc.config.mjs': "export default { printer: 'print.ts' };",
  'print.ts': `import { Coin } from './src/index.js';
export default (value: object) => (value instanceof Coin ? 'a coin' : undefined);`,
  'src/index.ts': `
export class Coin {}
class Refusal extends Error {
  name = 'Refusal';
  get message() { return 'too small'; }
}
export class Shop {
  private till = 3;
  name = 'corner';
  open() { return this; }
}
/**
 * @example
 * await serve();
 * console.log(await serve());
 * ({ ok: false, get error() { return refuse(); } });
 * new TypeError('no');
 * new URL('https://example.com/?a=1').searchParams;
 * [new Coin()];
 * const shop = new Shop();
 * shop.open();
 * shop;
 */
export const serve = async () => new Response('tea', { status: 201 });
export const refuse = () => new Refusal();`,
};

test('a browser shows values as the build does, and shows readers their own crashes', async () => {
  const { page, errors } = await visit(`${await serveBuilt(files)}api/serve/`);
  const example = page.locator('.sd-example');
  expect(await example.locator('.sd-value, .sd-output').allTextContents()).toEqual([
    "Response { status: 201, body: 'tea' }",
    "Response { status: 201, body: 'tea' }",
    '{ ok: false, error: [Refusal: too small] }',
    '[TypeError: no]',
    "URLSearchParams { a: '1' }",
    '[ a coin ]',
    "Shop { name: 'corner' }",
  ]);
  const seen = new Set<string>();
  await expectSameAsBuilt(page, seen);
  expect(seen.size).toBe(1);

  await retype(example, 'JSON.parse("")');
  await press(example, 'Run');
  expect((await results(example))[0]).toMatch(/^SyntaxError/);
  expect(errors).toEqual([]);
});

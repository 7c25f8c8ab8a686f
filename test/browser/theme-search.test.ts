import { beforeAll, expect, test } from 'vitest';
import { createProject } from '../project.js';
import { axeViolations, eventually, phone, serve, visit } from './harness.js';

const filler = 'It has much else to say, none of which is of any use to a reader. '.repeat(8);
const methods = Array.from({ length: 40 }, (_, index) => `/** Step. */ step${index}(): void {}`);
const source = `
/** Map, and flatten. */
export function flatMap(): void {}
/** Change each element. */
export function map(): void {}
/** Keep one copy of each element. */
export function unique(): void {}
/** Anything. */
export class Base {
  ${methods.join('\n')}
}
/** An instant. */
export class DateTime extends Base {
  /** The opposite of DateTime#plus. */
  minus(): void {}
  /** Go forward. ${filler} It minds the solstice. */
  plus(): void {}
  /**
   * Move it.
   * @param options - How.
   * @param options.keepLocalTime - Leave the hour as it is.
   */
  setZone(options: { keepLocalTime?: boolean }): void {}
}
`;
let root: string;

beforeAll(async () => {
  const project = createProject();
  project.write({
    'package.json': JSON.stringify({ name: 'demo', type: 'module', exports: './index.ts' }),
    'index.ts': source,
  });
  expect(await project.run(['build', '--out', 'site'])).toMatchObject({ status: 0 });
  root = await serve(project.path('site'));
});

test.each([
  ['map', 'api/map/'],
  ['R.uniqeu()', 'api/unique/'],
  ['DateTime#plus', 'api/DateTime/#plus'],
  ['DateTime.step7', 'api/DateTime/#step7'],
  ['keepLocalTime', 'api/DateTime/#setZone'],
  ['how do I remove duplicates?', 'api/unique/'],
])('Enter on %s opens %s, in the search box and in the filter', async (query, path) => {
  const { page, errors } = await visit(`${root}api/`);
  await page.keyboard.type(`/${query}\n`);
  await page.waitForURL(root + path);
  await page.goto(`${root}api/`, { waitUntil: 'networkidle' });
  await page.getByRole('searchbox').pressSequentially(`${query}\n`);
  await page.waitForURL(root + path);
  expect(errors).toEqual([]);
});

test.each([
  ['keepLocalTime', 'setZone'],
  ['solstice', 'plus'],
])('on a phone, the hit for %s shows that word and leads to its member', async (word, member) => {
  const { page } = await visit(`${root}api/`, phone);
  await page.keyboard.type(`/${word}`);
  const hit = page.getByRole('option').first();
  await eventually(() => hit.locator('mark').allTextContents()).toEqual([
    expect.stringContaining(word),
  ]);
  const [mark, excerpt] = await Promise.all(
    ['mark', 'p'].map((one) => hit.locator(one).boundingBox()),
  );
  expect(mark.y).toBeLessThan(excerpt.y + excerpt.height - 5);
  expect(await axeViolations(page)).toEqual([]);
  await hit.click();
  await page.waitForURL(`${root}api/DateTime/#${member}`);
});

test('the filter still narrows the tree when the search cannot be loaded', async () => {
  const { page } = await visit(`${root}api/`);
  await page.route('**/names.json', (route) => route.abort());
  await page.getByRole('searchbox').fill('uniq');
  await eventually(() => page.locator('.sd-tree [data-kind]').allTextContents()).toEqual([
    'unique',
  ]);
});

test('on a phone, the menu closes over the member that was chosen in it', async () => {
  const { page } = await visit(`${root}api/DateTime/#plus`, phone);
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('searchbox').fill('plus');
  await page.locator('.sd-tree').getByRole('link', { name: 'DateTime.plus' }).click();
  await eventually(() => page.locator(':popover-open').count()).toBe(0);
});

test.each(['', '#minus'])(
  'a reload and Back keep the place in an opened fold, at %j',
  async (hash) => {
    const { page } = await visit(`${root}api/DateTime/${hash}`);
    await page.locator('summary', { hasText: 'From Base' }).click();
    const member = page.locator('#step20');
    await member.evaluate((element) => element.scrollIntoView({ behavior: 'instant' }));
    const top = async () =>
      (await member.isVisible()) && Math.round((await member.boundingBox()).y);
    const before = await top();
    await page.reload();
    await eventually(top).toBe(before);
    await page.goto(`${root}api/map/`);
    await page.goBack();
    await eventually(top).toBe(before);
  },
);

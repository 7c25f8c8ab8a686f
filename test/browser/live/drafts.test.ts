import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { axeViolations, eventually, visit } from '../harness.js';
import { clipboard, demoFiles, press, results, retype, run, serveBuilt } from './demo.js';

const PUBLISHED = 'take(numbers, two) // => [1, 2]';

let [root, tour] = ['', ''];
beforeAll(async () => {
  root = await serveBuilt(demoFiles);
  tour = `${root}groups/tour/`;
});

const exampleIn = (page: Page) => page.locator('.sd-example').first();
const codeIn = (page: Page) => page.getByRole('textbox', { name: 'Code' }).textContent();
const marks = (page: Page) => page.getByText('You have a draft').filter({ visible: true }).count();

async function edit(page: Page, code?: string): Promise<string | null> {
  await press(exampleIn(page), 'Edit');
  if (code !== undefined) await retype(exampleIn(page), code);
  return codeIn(page);
}

async function linkTo(code: string): Promise<string> {
  const { page } = await visit(tour);
  await edit(page, code);
  await press(page, 'Share');
  return clipboard(page);
}

test('a draft lasts through Close, reload and Back, is marked, and waits for Run', async () => {
  const { page, errors } = await visit(tour);
  await edit(page, 'two + 1');
  const ways = [
    () => press(page, 'Close'),
    () => page.reload(),
    () => page.goto(root).then(() => page.goBack()),
  ];
  for (const leave of ways) {
    await leave();
    await eventually(() => marks(page)).toBe(1);
    expect(await results(exampleIn(page))).toEqual(['[ 1, 2 ]']);
    expect(await edit(page)).toBe('two + 1');
    expect(await exampleIn(page).locator('.sd-step').count()).toBe(0);
  }
  // Undo has nothing to go back to, and so cannot drop the draft.
  await page.keyboard.press('Control+Z');
  expect(await run(exampleIn(page))).toEqual(['3']);
  await press(page, 'Close');
  expect([await axeViolations(page), errors]).toEqual([[], []]);
});

test('Reset drops a draft, and Undo brings it back', async () => {
  const { page } = await visit(tour);
  const stored = () =>
    page.evaluate(() => Object.values(localStorage).map((each) => JSON.parse(each)));
  await edit(page, 'two + 1');
  await page.reload();
  await edit(page);
  await press(page, 'Reset');
  expect([await codeIn(page), await stored()]).toEqual([PUBLISHED, []]);
  await page.getByRole('textbox', { name: 'Code' }).press('Control+Z');
  expect(await stored()).toEqual([{ version: 1, drafts: ['two + 1'] }]);
});

test('a link leaves a draft whole, whether its code is reset or edited', async () => {
  const link = await linkTo('"shared"');
  const { page } = await visit(tour);
  await edit(page, '"mine"');
  await page.goto(link);
  await eventually(() => codeIn(page)).toBe('"shared"');
  await press(page, 'Reset');
  await press(page, 'Show your draft');
  expect(await codeIn(page)).toBe('"mine"');

  await page.goto(link);
  await eventually(() => codeIn(page)).toBe('"shared"');
  await retype(exampleIn(page), '"shared, edited"');
  await page.waitForURL(tour);
  await page.reload();
  expect(await edit(page)).toBe('"shared, edited"');
  await press(page, 'Show your other draft');
  expect(await codeIn(page)).toBe('"mine"');
});

test.each(
  Object.entries({
    refused: () =>
      Object.defineProperty(globalThis, 'localStorage', {
        get() {
          throw new DOMException('Refused', 'SecurityError');
        },
      }),
    full: () => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    },
  }),
)(
  'where storage is %s, the reader is told and the draft lasts as long as the page',
  async (_, spoil) => {
    const { page, errors } = await visit(tour);
    await page.addInitScript(spoil);
    await page.reload();
    await edit(page, 'two + 1');
    expect(await run(exampleIn(page))).toEqual(['3']);
    expect(await page.getByRole('alert').textContent()).toContain('did not store your draft');
    await press(page, 'Close');
    expect([await edit(page), errors]).toEqual(['two + 1', []]);
  },
);

test.each(['{', 'null', '{"version":1,"drafts":7}', '{"version":2,"drafts":["1"]}'])(
  'what is stored as %s is no draft',
  async (stored) => {
    const { page, errors } = await visit(tour);
    await edit(page, 'two');
    await page.evaluate((text) => localStorage.setItem(localStorage.key(0) ?? '', text), stored);
    await page.reload();
    expect([await edit(page), errors]).toEqual([PUBLISHED, []]);
  },
);

test('the playground opens the draft that an earlier release stored, and keeps it from a link', async () => {
  const { page } = await visit(`${root}playground/`);
  await page.evaluate(() =>
    sessionStorage.setItem(`shortdoc-draft:${location.pathname}`, 'two * 2'),
  );
  await page.reload();
  expect(await codeIn(page)).toBe('two * 2');
  await page.goto(`${root}playground/#code=${btoa('two')}`);
  await press(page, 'Show your draft');
  await page.reload();
  await page.getByText('Your draft. Not run yet.').waitFor();
  expect(await run(page.getByRole('main'))).toEqual(['4']);
  await press(page, 'Reset');
  await page.reload();
  expect(await results(page.getByRole('main'))).toEqual(['[ 1, 2 ]']);
});

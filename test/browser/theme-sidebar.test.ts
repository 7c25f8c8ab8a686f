import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { writeSite } from '../../src/generator/output/folder/write.js';
import { entry, render, smallSite, symbol } from '../generator/output/small-site.js';
import { createProject } from '../project.js';
import { axeViolations, eventually, serve, visit } from './harness.js';

const long = 'aNameThatIsFarTooLongForAnySidebarToShowOnOneLineAtAll';
const numbered = (stem: string) => Array.from({ length: 40 }, (_, index) => `${stem}${index}`);
const names = { Left: [...numbered('left'), long], Right: numbered('right') };
let root: string;

beforeAll(async () => {
  const site = smallSite();
  site.symbols.push(...[...names.Left, ...names.Right].map((name) => symbol(name)));
  for (const [title, held] of Object.entries(names)) {
    const sections = [{ title: '', anchor: '', intro: [], entries: held.map((one) => entry(one)) }];
    site.groups.push({ slug: title, title, summary: '', written: false, intro: [], sections });
  }
  const out = createProject().path('site');
  await writeSite(await render(site), out);
  root = await serve(out);
});

const sidebar = (page: Page) => page.getByRole('navigation', { name: 'Site' });
const exportsIn = (page: Page) => sidebar(page).locator('[data-kind]').allTextContents();

test('holds the whole tree, folded but for the way to the page, and keeps what was unfolded', async () => {
  const { page, errors } = await visit(`${root}api/left3/`);
  await eventually(() => exportsIn(page)).toEqual(names.Left);
  await sidebar(page).getByRole('button', { name: 'Right' }).press('Enter');
  await sidebar(page).getByRole('link', { name: 'left39' }).click();
  await page.waitForURL(`${root}api/left39/`);
  await eventually(() => exportsIn(page)).toEqual([...names.Left, ...names.Right]);
  expect(await sidebar(page).locator('[aria-current]').textContent()).toBe('left39');
  expect(await axeViolations(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test('is filtered by name, never breaks one, and opens the first on Enter', async () => {
  const { page } = await visit(`${root}api/`);
  await page.getByRole('searchbox').fill('t39');
  await eventually(() => exportsIn(page)).toEqual(['left39', 'right39']);
  const height = async () =>
    (await sidebar(page).locator('[data-kind]').first().boundingBox())?.height;
  const oneLine = await height();
  await page.getByRole('searchbox').fill('too long');
  await eventually(() => exportsIn(page)).toEqual([long]);
  expect(await height()).toBe(oneLine);
  await page.keyboard.press('Enter');
  await page.waitForURL(`${root}api/${long}/`);
});

test('without JavaScript, leads to the rest of a long list', async () => {
  const { page } = await visit(`${root}api/left3/`, { javaScriptEnabled: false });
  expect(await exportsIn(page)).toEqual(names.Left.slice(0, 16));
  await sidebar(page).getByRole('link', { name: 'More…' }).click();
  await page.getByRole('main').getByRole('link', { name: 'left39' }).waitFor();
});

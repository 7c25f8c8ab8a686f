import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { writeSite } from '../../src/generator/output/folder/write.js';
import { render, smallSite } from '../generator/output/small-site.js';
import { copyFixture, createProject } from '../project.js';
import { axeViolations, eventually, phone, serve, sidewaysScroll, visit } from './harness.js';

const kindsOfPage = [
  '',
  'groups/lists/',
  'api/',
  'api/chunk/',
  'api/head/',
  'api/Stack/',
  'manual/',
  'manual/start/',
  'indexes/keys/',
  'playground/',
  'no/such/page/',
];
let root: string;

beforeAll(async () => {
  const out = createProject().path('site');
  await writeSite(await render(smallSite(), { fullText: true }), out);
  root = await serve(out);
});

const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());
const background = (page: Page) =>
  page.evaluate(() => getComputedStyle(document.body).backgroundColor);

test.each(['light', 'dark'] as const)('axe finds nothing in the %s theme', async (colorScheme) => {
  const { page } = await visit(root, { colorScheme });
  for (const path of kindsOfPage) {
    await page.goto(root + path);
    expect(await axeViolations(page), path).toEqual([]);
  }
  await page.goto(`${root}groups/lists/`);
  await page.keyboard.press('?');
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.keyboard.type('/head');
  await page.getByText(/^\d results$/).waitFor();
  expect(await axeViolations(page)).toEqual([]);
});

test('nothing scrolls sideways on a phone', async () => {
  const { page } = await visit(root, phone);
  for (const path of kindsOfPage) {
    await page.goto(root + path);
    expect(await sidewaysScroll(page), path).toBe(0);
  }
});

test('without JavaScript, a phone can navigate, and unfold setup and long values', async () => {
  const { page } = await visit(root, { ...phone, javaScriptEnabled: false });
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('navigation', { name: 'Site' }).getByRole('link', { name: 'Lists' }).click();
  await page.getByRole('button', { name: 'On this page' }).click();
  await page.getByRole('navigation', { name: 'On this page' }).getByText('Parts').click();
  await page.waitForURL(`${root}groups/lists/#parts`);
  await page.keyboard.press('Escape');
  const example = page.locator('#chunk-1');
  expect(await example.innerText()).not.toMatch(/const letters|39/);
  await example.getByText('Setup').click();
  await example.getByText('36 more lines').click();
  expect(await example.innerText()).toMatch(/const letters.*39/s);
  expect(await page.getByRole('button', { name: /Search|Copy/ }).count()).toBe(0);
});

test('the 404 page has its styles and links at any depth', async () => {
  const { page } = await visit(`${root}a/b/c/d/`);
  expect(await background(page)).not.toBe('rgba(0, 0, 0, 0)');
  await page.getByRole('main').getByRole('link', { name: 'All exports' }).click();
  await page.waitForURL(`${root}api/`);
});

test('the chosen theme lasts from page to page', async () => {
  const { page } = await visit(root, { colorScheme: 'light' });
  const light = await background(page);
  await page.getByRole('button', { name: /light and dark/ }).click();
  const dark = await background(page);
  await page.goto(`${root}api/`);
  expect(dark).not.toBe(light);
  expect(await background(page)).toBe(dark);
});

describe('search', () => {
  const hits = (page: Page) => page.getByRole('option').locator('b').allTextContents();

  test('loads nothing until it is used', async () => {
    const { page, requests } = await visit(`${root}api/chunk/`);
    await page.waitForLoadState('networkidle');
    expect(requests.filter((url) => /pagefind|names\.json/.test(url))).toEqual([]);
  });

  test('gives the exact name, then apropos, then the full text', async () => {
    const { page, errors } = await visit(`${root}api/`);
    await page.keyboard.press('Control+k');
    await page.keyboard.type('chunk');
    await page.getByText('3 results').waitFor();
    await eventually(() => hits(page)).toEqual(['chunk', 'chunkBy', 'Start']);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${root}api/chunkBy/`);
    expect(errors).toEqual([]);
  });

  test.each([
    ['first', 'api/first/'],
    ['remnant', 'api/chunk/'],
    ['periwinkle', 'manual/start/#older-systems'],
    ['^sta.*sh$', 'api/Stack/#push'],
  ])('Enter opens the first hit for %s, however fast it is pressed', async (query, path) => {
    const { page } = await visit(`${root}groups/lists/`);
    await page.keyboard.type(`/${query}\n`);
    await page.waitForURL(root + path);
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  test('says when nothing is found', async () => {
    const { page, errors } = await visit(root);
    await page.keyboard.type('/zzzz(');
    await page.getByText('No results').waitFor();
    expect(errors).toEqual([]);
  });
});

describe('a group page', () => {
  test('moves by entry and section, and copies the name', async () => {
    const { page } = await visit(`${root}groups/lists/`);
    const visited = [];
    for (const key of 'nnpNnPPnn') {
      await page.keyboard.press(key);
      visited.push(await page.evaluate(() => document.activeElement?.closest('[id]')?.id));
    }
    expect(visited.join(' ')).toBe('chunk first chunk display table display parts chunk first');
    await page.keyboard.press('w');
    await page.getByText('Copied first').waitFor();
    expect(await clipboard(page)).toBe('first');
  });

  test('opens the entry on Enter, and leaves that key to a button within it', async () => {
    const { page } = await visit(`${root}groups/lists/`);
    await page.locator('#chunk-1').getByRole('button', { name: 'Copy' }).press('Enter');
    await page.getByText('Copied').waitFor();
    await page.keyboard.type('n\n');
    await page.waitForURL(`${root}api/first/`);
  });

  test('lists its keys', async () => {
    const { page } = await visit(`${root}groups/lists/`);
    await page.keyboard.press('?');
    expect(await page.getByRole('dialog').locator('kbd').allTextContents()).toEqual([
      ...'npNP',
      'Enter',
      ...'w/',
      'Ctrl+K',
      '?',
    ]);
  });

  test('copies an example with its setup', async () => {
    const { page } = await visit(`${root}groups/lists/`);
    await page.locator('#chunk-1').getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied').waitFor();
    expect(await clipboard(page)).toMatch(/^const letters = .*\n\nchunk\(letters, 1\)\n/);
  });

  test('prints without navigation or buttons', async () => {
    const { page } = await visit(`${root}groups/lists/`, { colorScheme: 'dark' });
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('nav:visible, button:visible').count()).toBe(0);
    expect(await background(page)).toBe('rgb(255, 255, 255)');
  });
});

test("a library's markup stays text, in its pages and in search", async () => {
  const project = copyFixture('awkward-lib');
  project.write({ 'shortdoc.config.js': 'export default { limits: { timeMs: 500 } };' });
  expect(await project.run(['build', '--out', 'site'])).toMatchObject({ status: 0 });
  const { page, errors } = await visit(`${await serve(project.path('site'))}api/echo/`);
  const text = await page.getByRole('main').innerText();
  expect(text).toContain('<script>alert(1)</script>');
  expect(text).toContain('<img src=x onerror=alert(1)>');
  await page.keyboard.type('/onerror');
  // The hits of a half-typed query may still be showing.
  await eventually(() => page.getByRole('option').first().innerText()).toContain(
    '<img src=x onerror',
  );
  expect(await page.locator('body :is(script, img, [href^="javascript"])').count()).toBe(0);
  expect(errors).toEqual([]);
});

import { symlinkSync } from 'node:fs';
import type { Locator } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { install } from '../../scripts/published.js';
import {
  axeViolations,
  eventually,
  phone,
  serve,
  sidewaysScroll,
  visit,
} from '../browser/harness.js';
import { press, retype, run } from '../browser/live/demo.js';
import { createProject } from '../project.js';

const source = `import { useState } from 'react';
import styles from './counter.module.css';
/**
 * @example
 * const [count, increment] = useCount();
 * count // => 0
 */
export function useCount() {
  const [count, set] = useState(0);
  return [count, () => set(count + 1)] as const;
}
/**
 * @example
 * <Counter label="Cups" />
 */
export function Counter({ label }: { label: string }) {
  const [count, increment] = useCount();
  return <button className={styles.main} onClick={increment}>{label}: {count}</button>;
}
/**
 * @example
 * badge('tea')
 */
export const badge = (text: string) => Object.assign(document.createElement('b'), { textContent: text });
/**
 * @example
 * <Fragile />
 */
export function Fragile() {
  if (navigator.userAgent.includes('Chrome')) throw new Error('Not in a browser.');
  return <p>Whole</p>;
}`;

let root: string;

beforeAll(async () => {
  const project = createProject({
    'package.json': JSON.stringify({ name: 'demo', type: 'module', exports: './src/index.tsx' }),
    'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
    'src/index.tsx': source,
    'src/counter.module.css': '.main { color: rgb(200, 0, 0) }',
    'README.md': `# Demo\n\n${'A line.\n\n'.repeat(80)}~~~tsx\n<Counter label="Far" />\n~~~\n`,
  });
  const modules = install({ react: '19.3.1', 'react-dom': '19.3.1', jsdom: '31.3.0' });
  symlinkSync(modules, project.path('node_modules'), 'junction');
  expect(await project.run(['build', '--out', 'site', '--strict'])).toMatchObject({ status: 0 });
  root = await serve(project.path('site'), '/');
});

const inside = (example: Locator) => example.frameLocator('iframe').frameLocator('iframe');
const heightOf = (example: Locator) =>
  example.locator('.sd-preview').evaluate((host) => host.clientHeight);

async function open(name: string, options = {}) {
  const seen = await visit(`${root}api/${name}/`, options);
  return { ...seen, example: seen.page.locator('.sd-example') };
}

async function edit(example: Locator, code: string) {
  if (await example.getByRole('button', { name: 'Edit' }).isVisible()) await press(example, 'Edit');
  await retype(example, code);
  return run(example);
}

test('a preview has the library’s styles, answers clicks, and fits in both themes', async () => {
  const { page, example, errors } = await open('Counter', phone);
  const button = inside(example).getByRole('button');
  await button.click();
  expect(await button.innerText()).toBe('Cups: 1');
  expect(await button.evaluate((own) => getComputedStyle(own).color)).toBe('rgb(200, 0, 0)');
  expect(await heightOf(example)).toBeLessThan(60);
  await page.emulateMedia({ colorScheme: 'dark' });
  await eventually(() => button.evaluate((own) => getComputedStyle(own).colorScheme)).toBe('dark');
  expect(await button.innerText()).toBe('Cups: 1');
  expect([await sidewaysScroll(page), await axeViolations(page), errors]).toEqual([0, [], []]);
});

test('the library is loaded only when a preview scrolls into view', async () => {
  const { page, requests } = await visit(root);
  await page.waitForLoadState('networkidle');
  expect(requests.filter((url) => /library-|worker-|preview-/.test(url))).toEqual([]);
  const example = page.locator('.sd-example:has-text("Far")');
  await example.scrollIntoViewIfNeeded();
  expect(await inside(example).getByRole('button').innerText()).toBe('Far: 0');
});

test('an element is drawn, and a preview that throws leaves the example as written', async () => {
  const { page, example } = await open('badge');
  expect(await inside(example).locator('b').innerText()).toBe('tea');
  await page.goto(`${root}api/Fragile/`);
  await example.locator('iframe').waitFor({ state: 'attached' });
  await example.locator('iframe').waitFor({ state: 'detached' });
  expect([await heightOf(example), await example.locator('.sd-steps').innerText()]).toEqual([
    0,
    '<Fragile />',
  ]);
});

test('an edit is drawn, an endless loop is stopped, and Reset brings the first back', async () => {
  const { example } = await open('Counter');
  await edit(example, '<Counter label="Pots" />');
  await inside(example).getByText('Pots: 0').waitFor();
  await edit(example, 'const Spin = () => { while (true); return <i />; };');
  expect(await example.locator('.sd-steps').innerText()).toMatch(/was stopped|did not finish/);
  expect(await heightOf(example)).toBe(0);
  await edit(example, '<button onClick={() => { for (;;); }}>Spin</button>');
  await inside(example).getByText('Spin').click();
  await press(example, 'Reset');
  await inside(example).getByText('Cups: 0').waitFor();
});

test('after Run, a preview follows the typing, and stays while the code is unfinished', async () => {
  const { page, example } = await open('Counter');
  const drawn = (text: string) =>
    eventually(async () => {
      const texts = page.frames().map((frame) =>
        frame
          .getByRole('button')
          .allInnerTexts()
          .catch(() => []),
      );
      return (await Promise.all(texts)).flat().filter((each) => each.endsWith(': 0'));
    }).toEqual([text]);
  await drawn('Cups: 0');
  await press(example, 'Edit');
  await retype(example, '<Counter label="Early" />');
  await page.waitForTimeout(2000);
  await drawn('Cups: 0');
  await run(example);
  await drawn('Early: 0');
  await retype(example, '<Counter label="Pots" />');
  await drawn('Pots: 0');
  await retype(example, '<Counter label=');
  await page.waitForTimeout(2000);
  await drawn('Pots: 0');
  await retype(example, '<Counter label="Pans" />');
  await drawn('Pans: 0');
  expect(await heightOf(example)).toBeGreaterThan(0);
});

test('a preview reaches neither the page, nor its storage, nor the network', async () => {
  const { page, example } = await open('Counter');
  const answered: string[] = [];
  page.context().on('response', (response) => answered.push(response.url()));
  await page.evaluate(() => localStorage.setItem('secret', 'tea'));
  await edit(
    example,
    `const attempt = (act) => { try { return String(act()); } catch { return 'refused'; } };
const found = [() => top.document.title, () => localStorage.getItem('secret')].map(attempt);
<p onClick={() => { location.href = '${root}?away'; }}>{found.join()}<img src="${root}?image" /></p>`,
  );
  await inside(example).getByText('refused,null').click();
  await eventually(() => inside(example).getByText('refused,null').count()).toBe(0);
  expect(answered.filter((url) => url.includes('?'))).toEqual([]);
});

test('a shared link’s code is not drawn before Run', async () => {
  const code = Buffer.from('<Counter label="Shared" />').toString('base64url');
  const { page } = await visit(`${root}api/Counter/#code=${code}&example=example--Counter--1`);
  const example = page.locator('.sd-example');
  await example.getByText('Not run yet').waitFor();
  // The frame for the published example may still be starting, and is closed once it has.
  await eventually(() => example.locator('iframe').count()).toBe(0);
  expect(await example.locator('.drawn').count()).toBe(0);
  await run(example);
  await inside(example).getByText('Shared: 0').waitFor();
});

test('an edited hook keeps its state, and its claims are judged', async () => {
  const { example } = await open('useCount');
  await edit(
    example,
    'const [count, increment] = useCount();\nincrement();\ncount // => 1\ncount // => 2',
  );
  const statuses = await example
    .locator('.sd-step')
    .evaluateAll((all) => all.map((each) => each.dataset.status));
  expect(statuses).toEqual(['evaluated', 'evaluated', 'verified', 'wrong']);
});

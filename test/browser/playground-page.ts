// The playground as its tests see it.
import { readFileSync } from 'node:fs';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { HEADER } from '../bookmarks/files.js';
import { serveOwnSite, visit } from './harness.js';

let root: Promise<string> | undefined;

export const fixture = (name: string) => `test/fixtures/bookmarks/${name}.bmk`;

/** A file to open, from the text of its list. */
export const upload = (name: string, list: string) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(HEADER + list),
});

export async function openPlayground(options?: BrowserContextOptions) {
  root ??= serveOwnSite();
  const visited = await visit(`${await root}playground/`, options);
  return { ...visited, ...(await controls(visited.page)), root: await root };
}

export async function controls(page: Page) {
  const list = page.getByRole('treegrid');
  await list.waitFor();
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  return {
    list,
    button,
    /** Presses the keys of a list, with spaces between. */
    async keys(keys: string) {
      for (const key of keys.split(' ')) await page.keyboard.press(key);
    },
    /** Types a line and presses Enter. */
    async enter(text: string) {
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    },
    name: (text: string) => list.getByText(text, { exact: true }),
    names: () => list.locator('.pg-name > :first-child').allTextContents(),
    marked: () => list.locator('[aria-selected=true] .pg-name > :first-child').allTextContents(),
    message: () => page.locator('.pg-echo').getByRole('status').textContent(),
    notices: () => page.locator('.pg-notices').innerText(),
    sample: (name: string) => page.getByLabel('Sample').selectOption(name),
    tab: (name: string) => page.getByRole('tab', { name }).click(),
    async openFile(name: string) {
      await page.getByLabel('Open…').setInputFiles(fixture(name));
      await page.locator('.pg-file').getByText(`${name}.bmk`).waitFor();
    },
    calls: () => page.locator('.pg-calls code').allTextContents(),
    /** The bytes that an action downloads. */
    async downloaded(action = () => button('Download').click()) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return readFileSync(await download.path());
    },
  };
}

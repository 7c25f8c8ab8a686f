import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expected } from '../bookmarks/files.js';
import { loadInEmacs } from '../emacs.js';
import { eventually } from './harness.js';
import { fixture, openPlayground } from './playground-page.js';

const bytesOf = (name: string) => readFileSync(fixture(name));

test('an opened file downloads byte for byte', async () => {
  const { page, button, openFile, downloaded, errors } = await openPlayground();
  const names = readdirSync('test/fixtures/bookmarks').flatMap(
    (file) => /^(.*)\.bmk$/.exec(file)?.[1] ?? [],
  );
  for (const name of names.filter((each) => each !== 'not-bookmarks')) {
    await openFile(name);
    const bytes = await downloaded(async () => {
      await button('Download').click();
      if (expected[`${name}.bmk`].warns) await button('Download as it is').click();
    });
    expect([name, bytes]).toEqual([name, bytesOf(name)]);
    // Chromium drops a page's downloads past ten in a second.
    await page.waitForTimeout(120);
  }
  expect(errors).toEqual([]);
});

test('a file that holds no bookmarks is refused, and the list stays', async () => {
  const { page, notices, names } = await openPlayground();
  await page.getByLabel('Open…').setInputFiles(fixture('not-bookmarks'));
  await eventually(notices).toMatch(/not an Emacs bookmark file/);
  expect(await names()).toHaveLength(13);
});

test('markup in a file stays text', async () => {
  const { page, openFile, name, list, keys, tab, errors } = await openPlayground();
  await openFile('markup-in-names');
  for (const each of ['__proto__', '<img src=x onerror=alert(1)>', 'link'])
    await name(each).click();
  await page.getByText('javascript:alert(1), which is not the address of a page').waitFor();
  await tab('File');
  await list.press('A');
  await page.getByRole('dialog').getByText('</script><b>x</b>').waitFor();
  expect(await page.locator('.pg :is(img, b, script, a[href^=javascript])').count()).toBe(0);
  await keys('Escape');
  expect(errors).toEqual([]);
});

test('a file can be dropped, pasted or merged', async () => {
  const { page, names, button, keys, message, downloaded } = await openPlayground();
  const record = (name: string) => `(("${name}" (filename . "~/a")))`;
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], 'dropped.bmk'));
    return data;
  }, record('dropped'));
  await page.dispatchEvent('.pg', 'drop', { dataTransfer });
  await eventually(names).toEqual(['dropped']);

  await page.evaluate((text) => navigator.clipboard.writeText(text), record('pasted'));
  await keys('Control+v');
  await eventually(names).toEqual(['pasted']);

  await button('Paste…').click();
  await page.getByLabel('The text of a bookmark file').fill(record('typed'));
  await button('Open').click();
  await eventually(names).toEqual(['typed']);

  await keys('l');
  await page.getByLabel('The text of a bookmark file').fill(record('typed'));
  await button('Merge the text').click();
  await button('Add all 1 instead').click();
  await eventually(names).toEqual(['typed', 'typed<2>']);

  await button('Merge…').click();
  await page.getByLabel('Choose a file…').setInputFiles('content/samples/legacy.bmk');
  await button(/windows-1251/).click();
  await button('Merge').click();
  await eventually(message).toMatch(/^Merged/);
  expect(loadInEmacs([await downloaded()])[0]).toEqual(
    expect.arrayContaining(['приливы', 'typed<2>']),
  );
});

test('edits are never discarded without a question', async () => {
  const { page, keys, names, button, sample, downloaded } = await openPlayground();
  await keys('D y');
  await page.getByLabel('Open…').setInputFiles(fixture('plain'));
  await button('Cancel').click();
  await sample('damaged.bmk');
  await button('Cancel').click();
  expect([await page.getByLabel('Sample').inputValue(), (await names()).length]).toEqual([
    'everyday.bmk',
    12,
  ]);

  await button('Reset').click();
  const kept = await downloaded(() => button('Download first').click());
  expect(String(kept)).not.toContain('("init"');
  expect(await names()).toHaveLength(13);
  await keys('D y');
  await sample('damaged.bmk');
  await button('Discard edits').click();
  expect(await names()).toHaveLength(4);
});

test("the reader's own bookmarks are not called missing, and jump once given their file", async () => {
  const { page, button, tab, name } = await openPlayground();
  await button('Paste…').click();
  await page
    .getByLabel('The text of a bookmark file')
    .fill('(("mine" (filename . "/mine.txt") (front-context-string . "second") (position . 1)))');
  await button('Open').click();
  await tab('Tidy');
  await page.getByText('0 files so far').waitFor();
  expect(await page.getByLabel('File is gone').count()).toBe(0);
  await name('mine').click();
  const file = { name: 'mine.txt', mimeType: 'text/plain', buffer: Buffer.from('first\nsecond\n') };
  await page.getByLabel('Pick the file…').setInputFiles(file);
  await eventually(() => page.locator('.pg-document mark').textContent()).toBe('second');
  await tab('Tidy');
  await page.getByLabel('Position has drifted').getByText('mine').waitFor();
});

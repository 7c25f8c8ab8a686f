import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { eventually } from './harness.js';
import { controls, openPlayground } from './playground-page.js';

/** As the first release wrote it. Never edit this: add a sample for each new version. */
const version1 = {
  version: 1,
  stamp: '1-2',
  name: 'mine.bmk',
  isSample: false,
  bytes: [
    ...Buffer.from(
      '(("a" (filename . "~/org/todo.org")) ("caf\xe9" (filename . "~/b.org")) ("c" (filename . "~/c.el")))',
      'latin1',
    ),
  ],
  encoding: 'windows-1252',
  changes: 2,
  marks: [[1, '*']],
  point: 2,
  view: {
    grouping: 'both',
    automatic: 'type-or-extension',
    folded: ['.el'],
    filter: '',
    showLocations: false,
    layout: ['spiral'],
  },
  sorting: { order: 'name', reverse: true },
  groupRules: 'Mine: org$',
  documents: { '~/org/todo.org': 'Edited.\n' },
};

/** Gives the stored record, without its bytes, after putting `record` there if there is one. */
function stored(page: Page, record?: object) {
  return page.evaluate(async (record) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await done(indexedDB.open('shortdoc-playground'));
    const store = database.transaction('work', 'readwrite').objectStore('work');
    if (record) store.put({ ...record, bytes: new Uint8Array(record.bytes) }, location.pathname);
    const found = await done(store.get(location.pathname));
    await new Promise((resolve) => store.transaction.addEventListener('complete', resolve));
    database.close();
    return found && { ...found, bytes: undefined };
  }, record);
}

async function reload(page: Page) {
  await page.reload();
  await page.getByRole('treegrid').waitFor();
}

test('work survives a reload, and Reset returns to the sample', async () => {
  const { page, keys, enter, names, marked, button, downloaded, errors } = await openPlayground();
  await keys('r');
  await enter('renamed');
  await keys('m s r');
  const before = await names();
  await eventually(() => stored(page)).toMatchObject({ sorting: { reverse: true } });
  await reload(page);
  expect([await names(), await marked()]).toEqual([before, ['renamed']]);
  await page.getByText('1 unsaved change').waitFor();
  expect(String(await downloaded())).toContain('("renamed"');

  await button('Reset').click();
  await eventually(() => stored(page)).toMatchObject({ marks: [] });
  await reload(page);
  expect((await names())[0]).toBe('init');
  expect(errors).toEqual([]);
});

test('a record of version 1 is read', async () => {
  const { page, list, names, marked, keys } = await openPlayground();
  await stored(page, version1);
  await reload(page);
  expect(await list.locator('.pg-group').allTextContents()).toEqual(['Mine 2', '.el 1']);
  expect([await names(), await marked()]).toEqual([['café', 'a'], ['café']]);
  await page.getByText('2 unsaved changes').waitFor();
  await keys('Enter');
  expect(await page.getByLabel('Text of ~/org/todo.org').inputValue()).toBe('Edited.\n');
  await page.getByText('the sample text that you edited earlier, and not your file').waitFor();
});

test('a record of version 1 is stored again with nothing missing', async () => {
  const { page, button, downloaded } = await openPlayground();
  await stored(page, version1);
  await reload(page);
  await page.getByRole('checkbox', { name: 'Date' }).check();
  const { stamp, bytes, ...kept } = version1;
  await eventually(() => stored(page)).toMatchObject({
    ...kept,
    view: { ...kept.view, columns: ['date'] },
  });
  await reload(page);
  expect(await page.getByRole('checkbox', { name: 'Date' }).isChecked()).toBe(true);
  await button('Download').click();
  expect([...(await downloaded(() => button('Download as it is').click()))]).toEqual(bytes);
});

test("version 1's folded handler groups, and its copy of bm.el's file, still open", async () => {
  const { page, list, names } = await openPlayground();
  const storing = (text: string, folded: string[]) =>
    stored(page, {
      ...version1,
      bytes: [...Buffer.from(text)],
      view: { ...version1.view, folded },
    });
  await storing('(("a") ("git" (handler . magit--handle-bookmark)))', ['magit--handle-bookmark']);
  await reload(page);
  expect(await list.locator('[aria-expanded=false]').innerText()).toMatch(/^Magit/);
  await storing('(("a") ("paper" (handler . pdf-view-bookmark-jump)))', ['pdf-view-bookmark-jump']);
  await reload(page);
  expect(await list.locator('[aria-expanded=false]').innerText()).toMatch(/^PDF/);
  await storing(';; bm.el -- persistent bookmarks.\n(("/a.c" (version . 2) (size . 9)))', []);
  await reload(page);
  expect(await names()).toEqual(['/a.c']);
});

test('a chosen encoding is dropped once an edit has made the file UTF-8', async () => {
  const { page, names, keys, enter } = await openPlayground();
  await stored(page, version1);
  await reload(page);
  await keys('r');
  await enter('日本');
  await eventually(() => stored(page)).toMatchObject({ changes: 3 });
  await reload(page);
  expect(await names()).toEqual(['日本', 'café']);
});

test.each([
  ['is from a newer version', { version: 2 }],
  ['cannot be read', { view: 'lost' }],
])('a record that %s is left alone until the reader discards it', async (said, change) => {
  const { page, keys, notices, button, downloaded } = await openPlayground();
  await stored(page, { ...version1, ...change });
  await reload(page);
  expect(await notices()).toContain(said);
  await keys('D y');
  expect([...(await downloaded(() => button('Save a copy of it').click()))]).toEqual(
    version1.bytes,
  );
  expect(await stored(page)).toMatchObject(change);
  await button('Discard it').click();
  await eventually(notices).toBe('');
  expect(await stored(page)).toMatchObject({ version: 1, name: 'everyday.bmk', changes: 1 });
});

test('a second tab does not overwrite the first unasked', async () => {
  const first = await openPlayground();
  const page = await first.page.context().newPage();
  await page.goto(first.page.url());
  const second = await controls(page);
  await first.keys('D y');
  await eventually(() => stored(page)).toMatchObject({ changes: 1 });
  await second.keys('2 m D y');
  await eventually(second.notices).toContain('Another tab has stored different work');
  expect(await stored(page)).toMatchObject({ changes: 1 });

  await second.button('Replace it with this tab’s').click();
  await eventually(() => stored(page)).toMatchObject({ changes: 2 });
  await first.keys('m');
  await first.button('Load the other tab’s work').click();
  await first.button('Discard edits').click();
  await eventually(first.names).toHaveLength(11);
  expect(await first.notices()).toBe('');
});

test('a full store is reported, and leaving the page then asks first', async () => {
  const { page, keys, notices, errors } = await openPlayground();
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  await keys('D y');
  await eventually(notices).toContain('storage is full');
  await page.reload();
  expect(errors).toEqual(['beforeunload: ']);
});

test('the playground works where storage is refused', async () => {
  const { page, keys, notices, names } = await openPlayground();
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('Refused', 'SecurityError');
    };
  });
  await reload(page);
  expect(await notices()).toContain('storage is not available');
  await keys('D y');
  expect(await names()).toHaveLength(12);
});

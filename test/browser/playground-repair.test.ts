import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mergedByGit } from '../bookmarks/housekeeping/git.js';
import { loadInEmacs } from '../emacs.js';
import { eventually } from './harness.js';
import { openPlayground, upload } from './playground-page.js';

const NOTED = '(format "%s %s %s" (car b) (bookmark-get-filename b) (bookmark-get-annotation b))';

test("Repair keeps both sides of git's conflict, and Emacs finds every note", async () => {
  const { page, button, notices, message, downloaded } = await openPlayground();
  const side = (name: string) =>
    upload(
      '',
      `(("${name}"\n (filename . "~/${name}")\n (position . 1))\n("todo"\n (filename . "~/todo")\n (position . 2)\n (annotation . "From ${name}."))\n)\n`,
    ).buffer;
  const buffer = mergedByGit(
    { base: side('old'), ours: side('desk'), theirs: side('lap') },
    '--diff3',
  );
  await page.getByLabel('Open…').setInputFiles({ ...upload('bookmarks', ''), buffer });
  await button('Repair').click();
  expect([await notices(), await message()]).toEqual(['', 'Repaired the file: it has 3 bookmarks']);
  expect(loadInEmacs([await downloaded()], NOTED)).toEqual([
    ['lap ~/lap nil', 'desk ~/desk nil', 'todo ~/todo From desk.\n\nFrom lap.'],
  ]);
});

test('what a repair cannot keep is named before it happens', async () => {
  const { page, sample, notices, names, button, downloaded } = await openPlayground();
  const dialog = page.getByRole('dialog');
  await sample('damaged.bmk');
  expect(await notices()).toMatch(/Line 9\s*: "<<<<<<< HEAD"/);
  await button('Repair').click();
  expect(await dialog.innerText()).toMatch(
    /"predict" is kept, but part of it cannot be read.\s+\(front-cont/,
  );
  expect(await names()).not.toContain('predict');
  await dialog.getByRole('button', { name: 'Repair' }).click();
  expect(await notices()).toBe('');
  expect(loadInEmacs([await downloaded()])).toEqual([
    ['soda bread', 'todo', 'journal', 'init', 'predict'],
  ]);
});

test.each([
  ['trailing-spaces', 'todo'],
  ['version-0', 'ancient'],
])('%s warns that Emacs refuses it, and Download offers the repair', async (fixture, name) => {
  const { openFile, notices, button, downloaded, calls } = await openPlayground();
  await openFile(fixture);
  expect(await notices()).toMatch(/Emacs refuses this file[\s\S]*Repair$/);
  await button('Download').click();
  const bytes = await downloaded(() => button('Repair and download').click());
  expect([loadInEmacs([bytes]), await notices()]).toEqual([[[name]], '']);
  expect(await calls()).toEqual(['repairBookmarkFile(file)', 'serializeBookmarkFile(file)']);
});

test('a warning goes once an edit has mended what it was about', async () => {
  const { openFile, notices, keys, enter, downloaded } = await openPlayground();
  await openFile('trailing-spaces');
  await keys('r');
  await enter('tasks');
  expect([await notices(), loadInEmacs([await downloaded()])]).toEqual(['', [['tasks']]]);
});

test('a file cut in the middle of a character is whole after Repair', async () => {
  const { page, notices, button, downloaded } = await openPlayground();
  const file = upload('bookmarks', '(("a"\n (filename . "~/a")\n (annotation . "日本語');
  await page.getByLabel('Open…').setInputFiles({ ...file, buffer: file.buffer.subarray(0, -1) });
  await button('Repair').click();
  expect([await notices(), loadInEmacs([await downloaded()], NOTED)]).toEqual([
    '',
    [['a ~/a 日本']],
  ]);
});

test('Download asks for an undeclared encoding, and then offers to convert it', async () => {
  const { page, sample, names, button, downloaded, notices } = await openPlayground();
  await sample('legacy.bmk');
  await button('Download').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Choose the encoding…' }).click();
  await button(/приливы.*windows-1251/).click();
  expect(await names()).toContain('приливы');
  await button('Download').click();
  expect(await downloaded(() => button('Download as it is').click())).toEqual(
    readFileSync('content/samples/legacy.bmk'),
  );
  await button('Download').click();
  const converted = await downloaded(() => button('Convert and download').click());
  expect(loadInEmacs([converted])[0]).toContain('приливы');

  await button('Undo').click();
  await button('Convert to UTF-8').click();
  await eventually(notices).toBe('');
  expect(await downloaded()).toEqual(converted);
});

test('an edit that would take a conflict marker with it waits for the repair', async () => {
  const { page, names, keys, notices, button, downloaded } = await openPlayground();
  const list =
    '(\n<<<<<<< a\n("desk"\n (x . 1)\n=======\n("lap"\n (x . 2)\n>>>>>>> b\n (y . 1))\n)';
  await page.getByLabel('Open…').setInputFiles(upload('bookmarks', list));
  await eventually(names).toEqual(['lap']);
  await keys('D y');
  expect(await notices()).toContain('A merge conflict runs through that bookmark');
  await button('Repair').click();
  expect(loadInEmacs([await downloaded()])).toEqual([['lap', 'desk']]);
});

test('a merge with a damaged file does not promise that every note is kept', async () => {
  const { page, button } = await openPlayground();
  await button('Merge…').click();
  const cut = upload('bookmarks', '(("a" (filename . "~/a"))\n("b"\n (annotation . "Call');
  await page.getByLabel('Choose a file…').setInputFiles(cut);
  await page.getByText('only its whole bookmarks are merged').waitFor();
  expect(await page.getByRole('dialog').innerText()).not.toContain('Every note');
});

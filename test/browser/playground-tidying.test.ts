import { expect, test } from 'vitest';
import { loadInEmacs } from '../emacs.js';
import { eventually, phone } from './harness.js';
import { openPlayground, upload } from './playground-page.js';

const desktop = upload(
  '.emacs.bmk',
  `(("init" (filename . "~/.emacs.d/init.el") (position . 1))
("todo" (filename . "~/org/todo.org") (position . 31) (annotation . "From the desk.") (tags "work"))
("log" (filename . "~/log.txt") (position . 10) (annotation . "Monday."))
("thesis" (filename . "~/old.tex") (position . 1) (tags "draft"))
("paper" (filename . "/home/me/paper.pdf") (page . 3) (annotation . "Table 2.") (handler . pdf-view-bookmark-jump-handler))
("src" (filename . "/home/me/src/") (dired-directory . "/home/me/src/*.c") (handler . bmkp-jump-dired))
("morning" (sequence "todo" "paper") (handler . bmkp-jump-sequence)))`,
);
const laptop = upload(
  'laptop.bmk',
  `(("reading" (filename . "/Users/me/paper.pdf") (page . 3) (tags "train") (handler . pdf-view-bookmark-jump-handler))
("init" (filename . "~/.emacs.d/init.el") (position . 1))
("todo" (filename . "~/org/todo.org") (position . 31) (annotation . "From the laptop.") (tags "home"))
("log" (filename . "~/log.txt") (position . 90) (annotation . "Friday."))
("thesis" (filename . "~/new.tex") (position . 1)))`,
);

async function openDesktopFile(options?) {
  const playground = await openPlayground(options);
  await playground.page.getByLabel('Open…').setInputFiles(desktop);
  await playground.name('morning').waitFor();
  return playground;
}

test.each([
  ['a desktop', undefined],
  ['a phone', phone],
])(
  "on %s, two machines' files are merged and tidied, and Emacs finds every note",
  async (_, options) => {
    const { page, button, names, tab, keys, notices, downloaded, errors } =
      await openDesktopFile(options);
    const dialog = page.getByRole('dialog');
    await button('Merge…').click();
    await page.getByLabel('Choose a file…').setInputFiles(laptop);
    expect(await dialog.getByRole('status').innerText()).toMatch(
      /^1 to add, 1 already here, 1 to combine and 2 in conflict/,
    );
    expect(
      await dialog.getByRole('group', { name: 'log' }).getByRole('definition').allInnerTexts(),
    ).toEqual(['Monday.', '10', 'Friday.', '90']);
    expect(await names()).toHaveLength(7);
    await dialog.getByLabel('For thesis').selectOption('theirs');
    await button('Merge').click();

    await tab('Tidy');
    await button('Relocate a folder…').click();
    await button('/home/me/ (2)').click();
    await page.getByLabel('Old folder').fill(' /home/me/ ');
    await page.getByLabel('New folder').fill(' /Users/me ');
    expect(await dialog.getByRole('insertion').allInnerTexts()).toEqual([
      '/Users/me/paper.pdf',
      '/Users/me/src/',
    ]);
    await button('Relocate 2 bookmarks').click();

    expect(await page.getByLabel('Keep paper').isChecked()).toBe(true);
    await page.getByLabel('Keep reading').check();
    await button('Remove 1 duplicate…').click();
    await dialog.getByRole('heading', { name: /^Delete "paper", and keep "reading"/ }).waitFor();
    await keys('n');
    expect(await names()).toContain('paper');
    await page.getByLabel('Keep paper').check();
    await button('Remove 1 duplicate…').click();
    await dialog.getByRole('heading', { name: /^Delete "reading", and keep "paper"/ }).waitFor();
    await dialog.getByRole('button', { name: 'Delete' }).click();
    await eventually(() => page.getByLabel('Same place').innerText()).toContain('none');

    const [loaded] = loadInEmacs(
      [await downloaded()],
      `(format "%s" (cons (car b) (delq nil (mapcar (lambda (key) (bookmark-prop-get b key))
       '(filename dired-directory position annotation tags sequence)))))`,
    );
    expect(loaded).toEqual([
      '(log<2> ~/log.txt 90 Friday.)',
      '(init ~/.emacs.d/init.el 1)',
      '(todo ~/org/todo.org 31 From the desk.\n\nFrom the laptop. (work home))',
      '(log ~/log.txt 10 Monday.)',
      '(thesis ~/new.tex 1 (draft))',
      '(paper /Users/me/paper.pdf Table 2. (train))',
      '(src /Users/me/src/ /Users/me/src/*.c)',
      '(morning (todo paper))',
    ]);
    expect(await notices()).toMatch(
      /starts with a dot\. Rename the downloaded file to \.emacs\.bmk/,
    );
    expect(errors).toEqual([]);
  },
);

test("git's conflict markers are merged with a preview, and Undo brings them back", async () => {
  const { page, button, names, notices } = await openPlayground();
  const list =
    '(("a"\n<<<<<<< HEAD\n (annotation . "One.")\n=======\n (annotation . "Two.")\n>>>>>>> other\n (filename . "~/a")))';
  await page.getByLabel('Open…').setInputFiles(upload('bookmarks', list));
  await button('Merge the two sides…').click();
  await button('Merge').click();
  expect([await names(), await notices()]).toEqual([['a'], '']);
  expect(await page.getByRole('img', { name: 'annotated' }).getAttribute('title')).toBe(
    'One.\n\nTwo.',
  );
  await button('Undo').click();
  expect(await notices()).toContain('merge conflict');
});

test('of bookmarks with one name, only those that are named can go', async () => {
  const { page, button, names, tab, keys, downloaded } = await openPlayground();
  const list = '(("a" (filename . "~/1") (annotation . "Note.")) ("a" (filename . "~/2")))';
  await page.getByLabel('Open…').setInputFiles(upload('bookmarks', list));
  await tab('Tidy');
  await button('Keep only this…').last().click();
  await page.getByRole('dialog').getByText('~/1').waitFor();
  await keys('y');
  await eventually(names).toEqual(['a']);
  expect(String(await downloaded())).toMatch(/"~\/2"\) \(annotation \. "Note\."\)/);
});

test("the reader's path never opens a sample, and their folder asks for no file", async () => {
  const { page, name } = await openPlayground();
  await name('todo').click();
  await page.getByLabel('Text of ~/org/todo.org').fill('An edited sample.');
  await page.getByLabel('Open…').setInputFiles(desktop);
  await name('morning').waitFor();
  const window = () => page.locator('.pg-window').innerText();
  for (const [bookmark, said] of [
    ['todo', 'Pick ~/org/todo.org to see'],
    ['init', 'Pick ~/.emacs.d/init.el to see'],
    ['src', 'the folder /home/me/src/'],
  ]) {
    await name(bookmark).click();
    await eventually(window).toContain(said);
  }
  expect(await page.getByLabel('Pick the file…').count()).toBe(0);
});

test('actions name their targets, Rename warns, and the details follow the cursor', async () => {
  const { page, list, keys, enter, button, tab } = await openPlayground();
  await keys('m m j');
  await enter('predict');
  const targets = () => page.locator('.pg-shortcuts .pg-target').allInnerTexts();
  expect(await targets()).toEqual(['“predict”', '2 marked', 'Marked 1 bookmark']);

  await tab('Details');
  expect(await page.getByRole('tabpanel').innerText()).toMatch(
    /predict\s+Kind\s+File[\s\S]*Changed\s+.*2025[\s\S]*Hours are in UTC[\s\S]*position\s+291/,
  );
  await page.getByRole('checkbox', { name: 'Kind' }).check();
  await page.getByRole('checkbox', { name: 'Date' }).check();
  expect((await list.locator('.point .pg-cell').allInnerTexts()).join()).toMatch(
    /^File,2025-03-\d\d$/,
  );

  await button('Rename').click();
  await page.getByRole('textbox', { name: 'Rename "predict"' }).fill('TODO');
  expect(await page.getByRole('alert').innerText()).toContain('Another bookmark is named "todo"');
});

test.each(['Merge', 'Add all 5 instead'])(
  '"%s" into the sample warns that it is the sample, and Undo makes it the sample again',
  async (action) => {
    const { page, button, name, list, downloaded } = await openPlayground();
    await button('Merge…').click();
    await page.getByLabel('Choose a file…').setInputFiles(laptop);
    await button(action).waitFor();
    expect(await page.getByRole('dialog').innerText()).toContain('everyday.bmk is a sample.');
    await button(action).click();
    await name('journal').click();
    await page.getByText('A page cannot see your disk').waitFor();

    await button('Undo').click();
    expect(await page.getByLabel('Sample').inputValue()).toBe('everyday.bmk');
    await name('journal').click();
    await page.getByLabel('Text of ~/org/journal.org').waitFor();
    await list.press('Z');
    expect(await page.getByLabel('Sample').inputValue()).toBe('');
    expect(loadInEmacs([await downloaded()])[0]).toEqual(
      expect.arrayContaining(['reading', 'journal']),
    );
  },
);

test('an action says how many marked bookmarks the filter makes it skip', async () => {
  const { page, keys, enter, button, downloaded } = await openPlayground();
  await keys('t /');
  await enter('org$');
  expect(await page.locator('#pg-target-delete').innerText()).toBe('3 marked, skips 10 hidden');
  await button('Delete').click();
  expect(await page.getByRole('alert').innerText()).toMatch(/^Skipping 10 marked bookmarks/);
  await keys('y');
  expect(loadInEmacs([await downloaded()])[0]).toHaveLength(10);
});

// What a first visit meets: the page before its script, the first demonstration, the calls, menus and a phone.
import { expect, test } from 'vitest';
import { loadInEmacs } from '../emacs.js';
import { eventually, phone } from './harness.js';
import { openPlayground, upload } from './playground-page.js';

test('the page says what it is until its script has loaded', async () => {
  const { page, list } = await openPlayground();
  const intro = page.getByText('Jump to some sample bookmarks here');
  const held: (() => Promise<void>)[] = [];
  await page.route(/playground-\w+\.js$/, (route) => void held.push(() => route.continue()));
  await page.reload({ waitUntil: 'commit' });
  await eventually(() => held.length).toBe(1);
  expect(await intro.isVisible()).toBe(true);
  await held[0]?.();
  await list.waitFor();
  expect(await intro.isVisible()).toBe(false);
});

test.each([
  ['far above', 'Control+Home Delete', 'found again by its text', '** TODO', 30],
  ['just above', 'Backspace', 'Emacs misses its text', '* TODO', 31],
])(
  'with a character deleted %s a bookmark, the jump and Tidy say where its text is',
  async (_, deleting, verdict, highlighted, landing) => {
    const { page, name, keys, button, tab, downloaded } = await openPlayground();
    await name('todo').click();
    await page.getByLabel('Text of ~/org/todo.org').focus();
    await keys(deleting);
    await button('Jump again').click();
    await eventually(() => page.locator('.pg-landing').innerText()).toBe(verdict);
    const story =
      "The text moved from position 31 to 30. Emacs's search looks only forward and misses it";
    expect(await page.locator('.pg-drift').innerText()).toContain(story);
    expect((await page.locator('.pg-document mark').textContent())?.startsWith(highlighted)).toBe(
      true,
    );

    const text = JSON.stringify(await page.getByLabel('Text of ~/org/todo.org').inputValue());
    const lands = `(with-temp-buffer (insert ${text})
      (bookmark-default-handler \`("b" (buffer . ,(current-buffer)) (filename) ,@(cdr b))) (point))`;
    expect(loadInEmacs([await downloaded()], lands)[0][0]).toBe(landing);
    await tab('Tidy');
    await eventually(() => page.getByLabel('Position has drifted').innerText()).toContain(story);
    expect(await page.getByLabel('Text is gone').innerText()).not.toContain('todo');
  },
);

test('every edit shows the call that a programmer would write', async () => {
  const { page, keys, enter, calls, names, downloaded } = await openPlayground();
  const list =
    '(("a" (filename . "~/1")) ("b" (filename . "~/2")) ("b" (filename . "~/3")) ("c" (filename . "~/4")))';
  await page.getByLabel('Open…').setInputFiles(upload('bookmarks', list));
  await eventually(names).toHaveLength(4);
  const edits: [keys: string, typed: string | undefined, call: string][] = [
    ['r', "a'z", "renameBookmark(file, 'a', 'a\\'z')"],
    ['n R', ' ~/moved ', "relocateBookmark(file, 'b', '~/moved')"],
    ['e N o Control+Enter', undefined, "annotateBookmark(file, 'b', 'No')"],
    ['# +', 'x, y', "tagBookmark(file, 'b', { add: ['x', 'y'] })"],
    ['n D y', undefined, 'deleteBookmark(file, file.bookmarks[2])'],
    ['t # -', 'x', "tagBookmark(file, each, { remove: ['x'] })"],
    ['D y', undefined, 'deleteBookmarks(file, selected)'],
  ];
  for (const [pressed, typed, call] of edits) {
    await keys(pressed);
    if (typed) await enter(typed);
    expect(await calls()).toEqual([call]);
  }
  await keys('z');
  expect(loadInEmacs([await downloaded()], '(bookmark-get-filename b)')).toEqual([
    ['~/1', '~/moved', '~/4'],
  ]);
});

test("a call's link leaves the console's code and the undo history, and the code outlives a reload", async () => {
  const { page, keys, tab, button, names, list } = await openPlayground();
  await keys('D y');
  await tab('Console');
  await page.getByLabel('Code').fill('file.changes');
  const [opened] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'deleteBookmark' }).click(),
  ]);
  await eventually(() => opened.locator('h1').textContent()).toContain('deleteBookmark');
  await opened.close();
  await button('Undo').click();
  expect([(await names()).length, await page.getByLabel('Code').inputValue()]).toEqual([
    13,
    'file.changes',
  ]);
  await page.reload();
  await list.waitFor();
  await tab('Console');
  expect(await page.getByLabel('Code').inputValue()).toBe('file.changes');
});

test('Down arrow enters a menu, arrows move in it, and Escape closes it', async () => {
  const { page, keys, button, marked, list } = await openPlayground();
  const focused = () => page.locator(':focus').innerText();
  await button('Jump').focus();
  await keys('ArrowDown');
  expect(await focused()).toMatch(/^Open, or fold/);
  await keys('ArrowUp');
  expect(await focused()).toMatch(/^Show the location/);
  await keys('Escape');
  expect([await page.locator('.pg-menu').count(), await focused()]).toEqual([0, 'Jump']);

  await keys('Enter ArrowRight ArrowDown Enter');
  expect(await marked()).toEqual(['init']);
  await button('Mark').click();
  await keys('U');
  expect([await marked(), await page.locator('.pg-menu').count()]).toEqual([[], 0]);

  await keys('s ArrowDown ArrowDown');
  expect(await focused()).toMatch(/^Sort by kind/);
  await keys('Escape');
  expect(await page.locator('.pg-menu').count()).toBe(0);
  expect(await list.evaluate((element) => element === document.activeElement)).toBe(true);
});

test('on a phone, the invitation shows, a tap selects, the arrow jumps, and a link leads back', async () => {
  const { page, name, list, button, enter, downloaded } = await openPlayground(phone);
  const isInView = async (locator: typeof list) => {
    const box = await locator.boundingBox();
    return box !== null && box.y >= 0 && box.y + box.height <= phone.viewport.height;
  };
  expect(await isInView(page.getByText('or tap a row to select it'))).toBe(true);
  expect((await list.getByText('~/.emacs.d/init.el').boundingBox())?.width).toBeGreaterThan(150);
  await name('accuracy').tap();
  expect(await list.locator('.point').innerText()).toContain('accuracy');
  expect([await page.evaluate(() => scrollY), await page.locator('.pg-window').count()]).toEqual([
    0, 0,
  ]);

  await page.getByLabel('Jump to accuracy').tap();
  await eventually(() => isInView(page.getByText('then jump again'))).toBe(true);
  await button('↑ Back to the list').tap();
  await eventually(() => isInView(name('accuracy'))).toBe(true);
  await button('Rename').tap();
  await enter('faults');
  expect(loadInEmacs([await downloaded()])[0]).toContain('faults');
});

test('tags that do not fit are counted', async () => {
  const { page, list } = await openPlayground(phone);
  const tags = Array.from({ length: 9 }, (_, index) => `"label ${index}"`).join(' ');
  await page.getByLabel('Open…').setInputFiles(upload('bookmarks', `(("a" (tags ${tags})))`));
  const whole = () =>
    list.locator('.pg-tags').evaluate((box) => {
      const { right, bottom } = box.getBoundingClientRect();
      const rects = [...box.children].map((tag) => tag.getBoundingClientRect());
      return rects.filter((tag) => tag.right <= right + 1 && tag.bottom <= bottom + 1).length;
    });
  const counted = async () => (await whole()) + Number(await list.locator('.more').innerText());
  await eventually(counted).toBe(9);
  expect(await whole()).toBeGreaterThan(0);
  await page.setViewportSize({ width: 800, height: 700 });
  await eventually(counted).toBe(9);
});

import { expect, test } from 'vitest';
import { loadInEmacs } from '../emacs.js';
import { axeViolations, eventually, phone, sidewaysScroll } from './harness.js';
import { fixture, openPlayground } from './playground-page.js';

test('by keyboard alone: filter, jump, edit, mark, delete, undo, and save for Emacs', async () => {
  const { page, keys, enter, names, marked, message, downloaded, errors } = await openPlayground();
  await keys('/');
  await enter('org$');
  expect(await names()).toEqual(['journal', 'tasks', 'todo']);
  await keys('Enter');
  await eventually(() => page.locator('.pg-document mark').textContent()).toMatch(/^\* 2025-03-05/);

  await keys('r');
  await enter('дневник');
  await keys('e');
  await page.keyboard.type('a "note"');
  await keys('Control+Enter # +');
  await enter('daily');
  await keys('/ Escape % n');
  await enter('(');
  expect(await message()).toMatch(/is not a regular expression/);
  await keys('% n');
  await enter('^t');
  expect(await marked()).toEqual(['tasks', 'todo', 'tides']);
  await keys('* c * D x y');
  expect(await message()).toBe('Deleted 3 bookmarks');
  await keys('Control+/ U j');
  await enter('task');
  await keys('D Enter');

  const bytes = await downloaded(() => keys('Control+x Control+s'));
  const [loaded] = loadInEmacs(
    [bytes],
    `(format "%s|%s|%s" (car b) (bookmark-get-annotation b) (bookmark-prop-get b 'tags))`,
  );
  expect(loaded).toHaveLength(12);
  expect(loaded.slice(0, 2)).toEqual(['todo|nil|nil', 'дневник|a "note"|(daily)']);
  expect(loaded).not.toContain('tasks|nil|nil');
  expect(errors).toEqual([]);
});

test('a prefix key shows what may follow, and help runs a command by name', async () => {
  const { page, keys, enter, names } = await openPlayground();
  await keys('s f');
  const menu = page.getByRole('region', { name: 'After s f' });
  expect(await menu.locator('kbd').allTextContents()).toEqual(['n', 'k', 's', 'd', 'u']);
  await keys('Escape');
  expect(await menu.count()).toBe(0);
  await keys('?');
  expect(await page.getByRole('button', { name: /^Delete the flagged/ }).innerText()).toMatch(/x$/);
  await enter('filter');
  await enter('soda');
  expect(await names()).toEqual(['soda bread']);
});

test('by mouse: fold, mark, sort, group, rename, delete and tidy', async () => {
  const { page, list, name, names, marked, button, tab, downloaded, errors } =
    await openPlayground();
  const row = (text: string) =>
    list.getByRole('row').filter({ has: page.getByText(text, { exact: true }) });
  await list.getByText('.md 3').click();
  expect(await names()).not.toContain('accuracy');
  await page.getByLabel('Grouping').selectOption('No groups');
  await button('Sort').click();
  await button(/^Reverse the order/).click();
  expect((await names()).slice(-3)).toEqual(['harmonics', 'Emacs manual', 'accuracy']);

  await row('harmonics').locator('.pg-location').click();
  await row('accuracy').click({ modifiers: ['Shift'] });
  await button('Mark').click();
  await button(/^Mark m/).click();
  await row('Emacs manual').getByLabel('marked').click();
  expect(await marked()).toEqual(['harmonics', 'accuracy']);
  await button('Delete').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  expect(await names()).toHaveLength(11);
  await button('Undo').click();
  expect(await names()).toHaveLength(13);

  await name('init').click();
  await button('Rename').click();
  await page.getByRole('textbox', { name: 'Rename "init"' }).fill('settings');
  await button('OK').click();
  expect(await page.locator('.pg-calls').innerText()).toContain(
    "renameBookmark(file, 'init', 'settings')",
  );

  await tab('Tidy');
  await page.getByLabel('File is gone').getByRole('button', { name: 'Mark 1 bookmark' }).click();
  expect(await marked()).toContain('old recipes');
  await button('Refresh 1 position').click();
  await eventually(() => page.getByLabel('Position has drifted').innerText()).toContain('none');
  const exported = JSON.parse(String(await downloaded(() => button('Export JSON').click())));
  expect(exported.map((each) => each.name)).toContain('settings');
  await tab('File');
  await page.getByLabel('The file’s text').getByText('("settings"').waitFor();

  await page.getByLabel('Grouping').selectOption('My groups');
  await button('My groups…').click();
  await page.getByRole('textbox', { name: /^My groups/ }).fill('Food: recipes');
  await button('OK').click();
  expect(await list.locator('.pg-group').allTextContents()).toEqual(['Food 2', 'Default 11']);

  expect(errors).toEqual([]);
});

test('a bookmark finds its place in an edited document, and a new one is set at the cursor', async () => {
  const { page, name, names, button, keys, enter } = await openPlayground();
  const highlighted = () => page.locator('.pg-document mark').textContent();
  await name('todo').click();
  await page.getByLabel('Text of ~/org/todo.org').focus();
  await keys('Control+Home');
  await enter('A new first line of text');
  await button('Jump again').click();
  await page.getByText('found again by its text').waitFor();
  expect(await highlighted()).toMatch(/^\*\* TODO Handle/);
  expect(await page.getByLabel('What the handler did').innerText()).toContain(
    'position 56 (moved)',
  );

  await page.getByLabel('Text of ~/org/todo.org').focus();
  await keys('Control+Home ArrowRight ArrowRight');
  await button('Set bookmark here').click();
  await enter('top');
  expect(await names()).toContain('top');
  await keys('Enter');
  await eventually(highlighted).toBe('new first line of text');

  await name('old recipes').click();
  await button('Relocate and retry…').click();
  await enter('~/notes/recipes.md');
  await page.getByLabel('Text of ~/notes/recipes.md').waitFor();
});

test('every kind of bookmark jumps, and the page asks nothing of another origin', async () => {
  const { page, name, sample, tab, button, requests, errors, root } = await openPlayground();
  await sample('bookmark-plus.bmk');
  const outcomes = {
    scratch: 'Notes that are never saved',
    constituents: 'largest is M2',
    harmonics: 'Page ',
    'Emacs manual': 'https://',
    'tide gauge': 'https://',
    shell: ' $ ',
    'org files': '* todo.org',
    morning: 'morning',
    agenda: 'org-agenda-list',
    'licence line': 'Copied to the clipboard',
    'wide text': 'restore the variables',
    macros: 'restore the kmacros',
    session: 'restore the desktop',
    'tides status': 'magit--handle-bookmark',
    'everyday bookmarks': 'Loaded 13 bookmarks',
    'most visited': 'Restored the filter and the order',
  };
  for (const [bookmark, outcome] of Object.entries(outcomes)) {
    await name(bookmark).click();
    await eventually(() => page.locator('.pg-window').textContent()).toContain(outcome);
    expect(await page.locator('.pg-window .pg-error').count()).toBe(
      Number(bookmark === 'tides status'),
    );
  }

  await tab('Console');
  await page.getByLabel('Code').fill('bookmarks.length\nfile.encoding');
  await button('Run').click();
  await eventually(() => page.getByRole('log').innerText()).toMatch(/⇒ 32\s[\s\S]*⇒ 'utf-8'/);
  expect(requests.filter((url) => !url.startsWith(root) && !url.startsWith('blob:'))).toEqual([]);
  expect(errors).toEqual([]);
});

test('several bookmarks open in the chosen layout', async () => {
  const { page, keys } = await openPlayground();
  const widths = () =>
    page
      .locator('.pg-window')
      .evaluateAll((windows) =>
        windows.map((each) => Math.round((12 * each.clientWidth) / each.parentElement.clientWidth)),
      );
  await keys('4 m v');
  await eventually(widths).toEqual([3, 3, 3, 3]);
  await page.getByLabel('Layout').selectOption('Spiral');
  await eventually(widths).toEqual([6, 6, 3, 3]);
  await page.getByLabel('Layout').selectOption('A tab each');
  await page.getByRole('tab', { name: 'soda bread' }).click();
  await page.getByLabel('Text of ~/notes/recipes.md').waitFor();
});

test('of 10,000 bookmarks only the rows in view are drawn', async () => {
  const { page, list, sample, keys, message } = await openPlayground();
  await sample('generated.bmk');
  await keys('End m');
  expect(await list.getByRole('row').count()).toBeLessThan(50);
  const [row, box] = [await list.locator('.point').boundingBox(), await list.boundingBox()];
  expect(row.y + row.height).toBeCloseTo(box.y + box.height, 0);
  await keys('t v');
  await eventually(message).toMatch(/^9,999 bookmarks are too many/);
  await list.evaluate((element) => element.scrollTo(0, 32 * 5000));
  await page.locator('[aria-rowindex="5005"]').waitFor();
});

test.each([
  ['light', { colorScheme: 'light' }],
  ['dark', { colorScheme: 'dark' }],
  ['a phone', phone],
])('axe finds nothing, and nothing scrolls sideways, in %s', async (_, options) => {
  const { page, name, sample, tab, button, keys, list } = await openPlayground(options);
  const states = {
    start: async () => {},
    'a jump, marks and a menu': async () => {
      await name('predict').click();
      await keys('Enter m d s');
    },
    help: () => keys('Escape ?'),
    'a choice': () => keys('Escape j'),
    tidy: async () => {
      await keys('Escape');
      await tab('Tidy');
      await button('Export Org').waitFor();
    },
    details: async () => {
      await page.getByRole('checkbox', { name: 'Kind' }).check();
      await page.getByRole('checkbox', { name: 'Date' }).check();
      await tab('Details');
    },
    relocation: async () => {
      await tab('Tidy');
      await button('Relocate a folder…').click();
      await button(/^~\/src/).click();
    },
    'a merge': async () => {
      await keys('Escape');
      await button('Merge…').click();
      await page.getByLabel('Choose a file…').setInputFiles(fixture('plain'));
      await page.getByLabel('In conflict').getByRole('combobox').first().selectOption('theirs');
    },
    'warnings and the text': async () => {
      await keys('Escape');
      await sample('damaged.bmk');
      await button('Line 9').click();
    },
    'a doubtful download': () => button('Download').click(),
    'no rows and the console': async () => {
      await keys('Escape');
      await page.getByLabel('Filter', { exact: true }).fill('no such thing');
      await tab('Console');
    },
    tabs: async () => {
      await sample('bookmark-plus.bmk');
      await tab('Destination');
      await page.getByLabel('Layout').selectOption('Spiral in a new tab');
      await list.press('t');
      await keys('v');
    },
  };
  for (const [state, reach] of Object.entries(states)) {
    await reach();
    expect([state, await axeViolations(page), await sidewaysScroll(page)]).toEqual([state, [], 0]);
  }
});

import { expect, test } from 'vitest';
import { outlineOf, symbol } from '../outline/content.js';

const keymaps = {
  list: [
    { key: 'n', command: 'next', description: 'Go down.' },
    { key: '<down>', command: 'next' },
    { key: '* |', command: 'mark-all' },
  ],
  prompt: [{ key: 'C-n', command: 'next' }],
};

/** What becomes of `text` in a doc comment, a group file and the manual, which must agree. */
async function substituted(text, maps = keymaps) {
  const { symbols, groups, manual, problems } = await outlineOf(
    { 'content/groups/a.md': text, 'content/manual/a.md': text },
    { symbols: [symbol('f', { description: text })], settings: () => ({ keymaps: maps }) },
  );
  const { markdown } = manual.pages[0].body;
  expect(symbols[0].declarations[0].description.trimEnd()).toBe(markdown);
  expect(groups[0].intro[0].markdown).toBe(markdown);
  return { markdown, problems, summary: symbols[0].summary };
}

test.each([
  ['Type \\[next] or \\[mark-all].', 'Type <kbd>n</kbd> or <kbd>\\* \\|</kbd>.'],
  ['\\[next], \\<prompt>then \\[next]', '<kbd>n</kbd>, then <kbd>C-n</kbd>'],
  ['\\=\\[next] and \\=\\=', '\\\\[next] and \\\\='],
  ['`\\[next]` \\\\[next] \\[1] \\[a b\\]', '`\\[next]` \\\\[next] \\[1] \\[a b\\]'],
  ['A\n```text\n\\[next]\n```', 'A\n```text\n\\[next]\n```'],
])('%j becomes %j', async (text, markdown) => {
  expect(await substituted(text)).toMatchObject({ markdown, problems: [] });
});

test('a key map becomes a table, though not in a summary', async () => {
  const { markdown, summary } = await substituted('The keys: \\{list}');
  expect(markdown.split('\n').slice(2)).toEqual([
    '| Key | Command | Description |',
    '| --- | --- | --- |',
    '| <kbd>n</kbd>, <kbd>\\<down></kbd> | `next` | Go down. |',
    '| <kbd>\\* \\|</kbd> | `mark-all` |  |',
  ]);
  expect(summary).toBe('The keys:');
});

test('an unbound command or an unknown map warns', async () => {
  const { markdown, problems } = await substituted('\\[nxt]\n\\{lst}');
  expect(markdown).toBe('<kbd>M-x nxt</kbd>\n\\{lst}');
  expect(problems.slice(0, 2)).toMatchObject([
    { severity: 'warning', line: 1, hint: 'Did you mean `next`?' },
    { severity: 'warning', line: 2, hint: 'Did you mean `list`?' },
  ]);
});

test('a site with no key maps keeps its escapes', async () => {
  const text = '\\[next] \\<list> \\=';
  expect(await substituted(text, {})).toMatchObject({ markdown: text, problems: [] });
});

import { expect, test } from 'vitest';
import { entriesOf, fence, lines, member, outlineOf, symbol } from '../content.js';

const file = 'content/manual/a.md';

test('pages go by order, then name, and link to their neighbours', async () => {
  const { manual } = await outlineOf({
    'content/manual/b.md': '---\ntitle: First\norder: 1\nsummary: Begin `here`.\n---',
    'content/manual/a.md': '# Second\n\n[badge](https://example.com)\n\nOne, e.g. this. Two.',
    'content/manual/deep/a-leaf.md': '',
    'content/manual/deep/README.md': '# Deep',
  });
  expect(manual.pages).toMatchObject([
    { address: '/manual/b/', title: 'First', summary: 'Begin here.', previous: undefined },
    {
      title: 'Second',
      summary: 'One, e.g. this.',
      titleAnchor: 'second',
      previous: { text: 'First' },
      next: { text: 'Deep' },
    },
    { address: '/manual/deep/', up: { address: '/manual/' } },
    { address: '/manual/deep/a-leaf/', title: 'A leaf', up: { text: 'Deep' }, next: undefined },
  ]);
});

test('the config names the files and their order', async () => {
  const { manual, problems } = await outlineOf(
    {
      'MANUAL.md': 'See [more](docs/a.md).',
      'docs/a.md': '[Back](../MANUAL.md)',
      [file]: 'Unused',
    },
    { settings: ({ path }) => ({ manual: ['MANUAL.md', 'docs', 'gone.md'].map(path) }) },
  );
  expect(manual.pages.map(({ title, body }) => `${title}: ${body.markdown}`)).toEqual([
    'Manual: See [more](/manual/a/).',
    'A: [Back](/manual/manual/)',
  ]);
  expect(problems).toMatchObject([{ code: 'missing-file' }]);
});

test('the title leaves the text, unless it is one chapter of several', async () => {
  const { manual } = await outlineOf({
    [file]: lines('Guide <a name="old"></a>', '=====', '## What’s `new`?', '## Use', '### Use'),
    'content/manual/b.md': lines('---', 'title: Tool', '---', '# Synopsis', '# Options'),
  });
  const [a, b] = manual.pages;
  expect(a.body.markdown).toMatch(/^<a name="old"><\/a>\n\n## What/);
  expect(a.body.headings.map(({ anchor }) => anchor)).toEqual(['whats-new', 'use', 'use-1']);
  expect(b.body.headings.map(({ text }) => text)).toEqual(['Synopsis', 'Options']);
});

test('every fence is an example, and one that is flagged or holds a claim must work', async () => {
  const { manual, examples } = await outlineOf({
    [file]: lines(
      fence('ts setup', 'const a = 1;'),
      fence('ts', 'shown(a)'),
      fence('js eval', 'zip(a)'),
      '1. > ```ts',
      '   > a // => 1',
      '   > ```',
    ),
  });
  expect(examples.slice(1)).toMatchObject([
    { code: 'shown(a)', origin: 'found', implicit: true },
    { id: 'manual-a-example-2', file, line: 8, code: 'zip(a)', origin: 'content', entry: 'demo' },
    { line: 11, code: 'a // => 1', setup: [{ line: 2 }] },
  ]);
  expect(manual.pages[0].body.markdown.split('\n')).toEqual([
    ...['```shortdoc-example', 'manual-a-example', '```'],
    ...['```shortdoc-example', 'manual-a-example-2', '```'],
    ...['1. > ```shortdoc-example', '   > manual-a-example-3', '   > ```'],
  ]);
});

test('API names in backticks are linked, except in links and headings', async () => {
  const symbols = [symbol('zip'), symbol('Stack', { members: [member('push')] })];
  const kept =
    '[`zip`](https://example.com) <a href="https://example.com">`zip`</a> `zap`\n## `zip`';
  const { manual } = await outlineOf(
    { [file]: `\`zip(a, b)\` \`Stack#push\` ${kept}` },
    { symbols },
  );
  expect(manual.pages[0].body.markdown).toBe(
    `[\`zip(a, b)\`](/api/zip/) [\`Stack#push\`](/api/Stack/#push) ${kept}`,
  );
});

test('an export links to the section that is named after it or says most of it', async () => {
  const { symbols, groups } = await outlineOf({
    [file]: lines('# Guide', '`zip` `chunk` `chunk`', '## Pairs', '`zip` `zip`', '## On `chunk`'),
    'content/groups/g.md': '### zip\n### zip {no-manual}',
  });
  const pairs = { text: 'Pairs', address: '/manual/a/#pairs' };
  expect(symbols.map(({ manual }) => manual)).toEqual([
    { text: 'On chunk', address: '/manual/a/#on-chunk' },
    pairs,
    undefined,
  ]);
  expect(entriesOf(groups[0]).map(({ manual }) => manual)).toEqual([pairs, undefined]);
});

test('functions, keys and concepts are indexed', async () => {
  const { manual } = await outlineOf(
    {
      [file]: lines(
        '# Guide',
        '`zip`, `zip()`, <kbd>Ctrl</kbd>+<kbd>K</kbd>, <kbd>N</kbd>, `<kbd>x</kbd>`.',
        '## More',
        '<dfn>Lazy `lists`</dfn> and <dfn id="own" title="pair">pairs</dfn>: `zip`, `chunk`, \\[next].',
      ),
    },
    { settings: () => ({ keymaps: { list: [{ key: 'n', command: 'next' }] } }) },
  );
  const show = (index) =>
    index.map(({ term, links }) => `${term} ${links.map(({ address }) => address).join(' ')}`);
  const { functions, keys, concepts } = manual.indexes;
  expect(show(functions)).toEqual(['chunk /manual/a/#more', 'zip /manual/a/ /manual/a/#more']);
  expect(show(keys)).toEqual(['Ctrl+K /manual/a/', 'N /manual/a/', 'n /manual/a/#more']);
  expect(show(concepts)).toEqual(['Lazy lists /manual/a/#term-lazy-lists', 'pair /manual/a/#own']);
  expect(manual.pages[0].body.markdown).toContain('<dfn id="term-lazy-lists">Lazy');
});

test('front-matter keys of other tools only warn', async () => {
  const { faults } = await outlineOf({ [file]: '---\nlayout: wide\n---' });
  expect(faults).toEqual([`${file}:2 warning unknown-key`]);
});

import { describe, expect, test } from 'vitest';
import { lines, member, outlineOf, symbol } from '../outline/content.js';

const page = 'content/manual/a.md';
const files = {
  'content/manual/b page.md': lines('# B', '## Set `up`!', '## Set `up`!', '<a name="Old"></a>'),
  'content/groups/lists.md': lines('## Cutting', '### sortBy(a, b)', '#### Fine print'),
  'content/manual/img/Shot.png': 'png',
  'src/index.ts': lines('/**', ' * A stack.', ' * See [the `guide`](./guide.md).', ' */'),
};
const repository = { url: 'github:example/tools', directory: 'demo' };
const blob = 'https://github.com/example/tools/blob/HEAD/demo';

async function resolved(text, { manifest = { repository }, settings } = {}) {
  const all = { ...files, [page]: text, 'package.json': JSON.stringify(manifest) };
  const result = await outlineOf(all, { settings });
  return { ...result, markdown: result.manual.pages[0].body.markdown };
}

test.each([
  ['[x](b%20page.md)', '[x](/manual/b-page/)'],
  ['[x](<./b page.md#set-up-1> "Hint")', '[x](/manual/b-page/#set-up-1 "Hint")'],
  ['[x](b%20page.md#Old)', '[x](/manual/b-page/#Old)'],
  ['[*x*][r]\n\n[r]: b%20page.md#b', '[*x*](/manual/b-page/#b)'],
  ['[x](#here)\n## Here', '[x](/manual/a/#here)\n## Here'],
  ['[x](../groups/lists.md#sortbya-b)', '[x](/groups/lists/#sortBy)'],
  ['[x](../groups/lists.md#sortBy)', '[x](/groups/lists/#sortBy)'],
  ['[x](/groups/lists/#fine-print)', '[x](/groups/lists/#fine-print)'],
  ['[x](/api/zip) [y](../../playground/)', '[x](/api/zip/) [y](/playground/)'],
  ['[x](../../src/index.ts#L3)', `[x](${blob}/src/index.ts#L3)`],
  ['[![a](img/Shot.png)](/src/)', `[![a](/images/shot.png)](${blob}/src/)`],
  ["<img width=9 src='img/Shot.png'>", '<img width=9 src="/images/shot.png">'],
  ['`[x](no.md)` <!-- <a href="no.md"> -->', '`[x](no.md)` <!-- <a href="no.md"> -->'],
])('%j becomes %j', async (text, expected) => {
  expect(await resolved(text)).toMatchObject({ markdown: expected, problems: [] });
});

test('an image is copied once', async () => {
  const { assets, project } = await resolved('![a](img/Shot.png) ![b](./img/Shot.png)');
  expect(assets).toEqual([
    { file: project.path('content/manual/img/Shot.png'), address: '/images/shot.png' },
  ]);
});

test.each([
  ['[x](B%20page.md)', 'Did you mean `b page.md`?'],
  ['[x](b%20page.md#old)', 'Did you mean `Old`?'],
  ['![x](img/shot.png)', 'Did you mean `Shot.png`?'],
  ['<a href="/api/Zip/">x</a>', 'Did you mean `/api/zip/`?'],
  ['[r]: #nowhere\n\n[x][r] [y][r]', 'Name a heading, in lower case with hyphens for spaces.'],
])('%j is broken', async (text, hint) => {
  const { problems } = await resolved(`---\ntitle: A\n---\n${text}`);
  expect(problems).toMatchObject([
    { severity: 'error', code: 'broken-link', file: page, line: 4, hint },
  ]);
});

test.each([
  '[a](/api/missing/)',
  '[a](/api/zip/#nothing)',
  '[a](/manual/b-page/#Set-up)',
  '[a](#nowhere)',
  '[a](../../../../elsewhere/)',
  '![a](/missing.png)',
  '<picture><source srcset="dark.png 2x"></picture>',
])('%j in the manual is an error', async (text) => {
  expect((await resolved(text)).faults).toEqual([`${page}:1 error broken-link`]);
});

test('links that a browser can follow pass', async () => {
  const text = lines(
    '<a name="é"></a> [a](#é) [b](../b-page/#b) [c](/api/chunk) [d](https://example.org/nothing)',
    '[e](/?q=1) [f](#top), a note[^1] and `href="/text/"`.',
    '',
    '[^1]: Here.',
  );
  expect((await resolved(text)).problems).toEqual([]);
});

test('an undefined reference warns, and indexing does not', async () => {
  const { faults } = await resolved('rows[i][j]\n[the guide][gide]');
  expect(faults).toEqual([`${page}:2 warning broken-link`]);
});

test('a link to another file goes through `sourceLinks`', async () => {
  const settings = () => ({ sourceLinks: 'https://example.com/{file}#line-{line}' });
  const { markdown } = await resolved('[a](/src/index.ts) [b](/src/index.ts#L3)', { settings });
  expect(markdown).toBe(
    '[a](https://example.com/src/index.ts) [b](https://example.com/src/index.ts#line-3)',
  );
});

test('with no repository, such a link is left as text', async () => {
  expect(await resolved('See [the *code*](/src/index.ts).', { manifest: {} })).toMatchObject({
    markdown: 'See the *code*.',
    faults: [`${page}:1 warning unpublished-file`],
  });
});

describe('in doc comments', () => {
  async function comment(description) {
    const symbols = [symbol('Stack', { description, members: [member('push')] }), symbol('sortBy')];
    const result = await outlineOf(files, { symbols });
    return [result.symbols[0].declarations[0].description, ...result.faults];
  }

  test.each([
    ['[`sortBy`](#sortBy) [p](#push)', '[`sortBy`](/api/sortBy/) [p](/api/Stack/#push)'],
    ['- a\n  - b\n\n    [x](#sortBy)', '- a\n  - b\n\n    [x](/api/sortBy/)'],
    ['[f(a[, b[, c]]) \\]](#sortBy)', '[f(a[, b[, c]]) \\]](/api/sortBy/)'],
    ['[x](../content/manual/b%20page.md#b)', '[x](/manual/b-page/#b)'],
    [
      '[![x](../content/manual/img/Shot.png)](/api/sortBy/)',
      '[![x](/images/shot.png)](/api/sortBy/)',
    ],
    [
      '`f[0](x)`\n```js\nf[0](x)\n```\n\n    f[0](x)',
      '`f[0](x)`\n```js\nf[0](x)\n```\n\n    f[0](x)',
    ],
  ])('%j becomes %j', async (text, expected) => {
    expect(await comment(text)).toEqual([expected]);
  });

  test('a link that leads nowhere warns once, at its line, and leaves its text', async () => {
    expect(await comment('See [the `guide`](./guide.md).')).toEqual([
      'See the `guide`.',
      'src/index.ts:3 warning broken-link',
    ]);
  });

  test('so does each kind of broken link, though the summary repeats it', async () => {
    const [text, ...faults] = await comment('See [a](/docs/a), [b](b.md) and [c](#c).');
    expect(text).toBe('See a, b and c.');
    expect(faults).toEqual(Array(3).fill('src/index.ts:7 warning broken-link'));
  });
});

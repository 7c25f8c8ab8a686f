import { describe, expect, test } from 'vitest';
import { entriesOf, fence, lines, member, outlineOf, symbol } from '../content.js';

const addresses = ({ manual }) => manual.pages.map(({ address }) => address.slice(8, -1));

test.each([
  [{ 'website/docusaurus.config.js': '', 'website/docs/a.md': 'A', 'website/blog/b.md': 'B' }, 'a'],
  [{ 'apps/web/astro.config.mjs': '', 'apps/web/src/content/docs/a.md': 'A' }, 'a'],
  [{ 'guide/.vitepress/config.ts': '', 'guide/a.md': 'A' }, 'a'],
  [{ 'docs_app/content/a.md': 'A', 'docs_app/README.md': 'How to build it' }, 'a'],
  [{ 'examples/astro.config.mjs': '', 'examples/src/content/docs/a.md': 'A' }, ''],
  [{ 'site/mkdocs.yml': '', 'docs/a.md': 'A' }, 'a'],
  [{ 'docs/a.md': 'A', 'www/docs/a.md': 'B', 'www/docs/z.md': 'Z' }, 'a-2 z a'],
])('the docs of %j', async (files, expected) => {
  const result = await outlineOf(files, { settings: ({ path }) => ({ out: path('out') }) });
  expect(addresses(result).join(' ')).toBe(expected);
});

test("an image is found wherever the docs' site keeps it, also from a doc comment", async () => {
  const { manual, symbols, problems } = await outlineOf(
    {
      'docs/a.md': '![a](/img/a.png)',
      'website/docusaurus.config.js': '',
      'website/static/img/a.png': '',
      'website/static/diagrams/zip.png': '',
    },
    { symbols: [symbol('zip', { description: 'Zips.\n\n![](zip.png)' })] },
  );
  expect(manual.pages[0].body.markdown).toBe('![a](/images/a.png)');
  expect(symbols[0].declarations[0].description).toContain('/images/zip.png');
  expect(problems).toEqual([]);
});

test('papers go last, and neither they nor migration guides are the start', async () => {
  const papers = { 'docs/CONTRIBUTING.md': 'A', 'docs/migration.md': 'B', 'docs/roadmap.md': 'C' };
  expect((await outlineOf(papers)).home.start).toBeUndefined();
  const readme = `# Demo\n## Quick start\n${fence('sh', 'npm i demo')}`;
  expect((await outlineOf({ ...papers, 'README.md': readme })).home.start).toBe('/#quick-start');
  const result = await outlineOf({ ...papers, 'docs/zipping.md': 'D' });
  expect(addresses(result)).toEqual(['migration', 'zipping', 'contributing', 'roadmap']);
  expect(result.home.start).toBe('/manual/zipping/');
});

test('docs that a manual displaces are named, unless a setting decides', async () => {
  const files = { 'docs/a.md': 'A', 'docs/b.md': 'B', 'content/manual/c.md': 'C' };
  expect((await outlineOf(files)).problems).toMatchObject([
    { code: 'docs-left-out', advisory: true, message: expect.stringContaining('docs/ (2 pages)') },
  ]);
  expect((await outlineOf(files, { settings: () => ({ docs: false }) })).problems).toEqual([]);
});

describe('a file about one export', () => {
  const text = lines(
    '---',
    'category: Sea',
    '---',
    '# useTide',
    '',
    'Follows it.',
    '## Usage',
    fence('ts', 'useTide()'),
  );

  test('gives it a summary, a group and examples', async () => {
    const { symbols, groups, examples, manual } = await outlineOf(
      { 'src/useTide/index.md': text },
      { symbols: [symbol('useTide', { file: 'src/useTide/index.ts' })] },
    );
    expect(manual.pages).toEqual([]);
    expect(symbols[0]).toMatchObject({ summary: 'Follows it.', groups: ['sea'] });
    expect(examples).toMatchObject([
      { origin: 'found', symbol: 'useTide', file: 'src/useTide/index.md', line: 9 },
    ]);
    expect(symbols[0].guide.markdown).toContain(examples[0].id);
    expect(entriesOf(groups[0])[0].blocks).toEqual([{ kind: 'example', id: examples[0].id }]);
  });

  test('leaves the manual, and its address and the links to it lead to the export', async () => {
    const result = await outlineOf(
      {
        'docs/use-tide.md': text,
        'docs/a.md': '[a](use-tide.md#usage) [b](/manual/use-tide/#usage)',
      },
      { symbols: [symbol('useTide')] },
    );
    expect(addresses(result)).toEqual(['a']);
    expect(result.redirects['/manual/use-tide/']).toBe('/api/useTide/');
    expect(result.manual.pages[0].body.markdown).toBe(
      '[a](/api/useTide/#usage) [b](/api/useTide/#usage)',
    );
  });

  test.each([
    ['src/sea/tide.md', 'Text.', 'Text.'],
    ['src/sea/README.md', '# `useTide()`\nText.', 'Text.'],
    ['src/sea/README.md', '# The sea\nText.', undefined],
  ])('may be %s, beside its source: %j', async (file, written, expected) => {
    const { symbols } = await outlineOf(
      { [file]: written },
      { symbols: [symbol('useTide', { file: 'src/sea/tide.ts' })] },
    );
    expect(symbols[0].guide?.markdown).toBe(expected);
  });

  test("does not repeat the doc comment's summary", async () => {
    const { symbols } = await outlineOf(
      { 'docs/zip.md': '# zip\n\nPairs lists\n\nMore.' },
      { symbols: [symbol('zip', { description: 'Pairs lists.' })] },
    );
    expect(symbols[0].guide.markdown).toBe('More.');
  });

  test('goes to the export whose folders it shares', async () => {
    const { symbols } = await outlineOf(
      { 'docs/compat/array/zip.md': '# zip\nOld.', 'docs/array/zip.md': '# zip\nNew.' },
      {
        symbols: [
          symbol('zip', { file: 'src/array/zip.ts' }),
          symbol('zip', { id: 'compat-zip', file: 'src/compat/array/zip.ts' }),
        ],
      },
    );
    expect(symbols.map(({ guide }) => guide.markdown)).toEqual(['New.', 'Old.']);
  });

  test("takes no member's anchor", async () => {
    const { symbols } = await outlineOf(
      { 'docs/Stack.md': '# Stack\n## push\nText.' },
      { symbols: [symbol('Stack', { kind: 'class', members: [member('push')] })] },
    );
    expect(symbols[0].guide.headings).toMatchObject([{ anchor: 'push-guide' }]);
  });

  test('is no chapter that only shares a word with it', async () => {
    const result = await outlineOf(
      { 'docs/scheduler.md': '# Scheduler\nA', 'docs/zip.md': '# Zipping lists\nB' },
      { symbols: [symbol('Scheduler', { kind: 'class' }), symbol('zip')] },
    );
    expect(addresses(result)).toEqual(['scheduler', 'zip']);
  });
});

test('an export links to its heading in the README, and never to a migration guide', async () => {
  const { symbols } = await outlineOf({
    'README.md': '# Demo\n## `zip`\nSee `chunk`.',
    'docs/migration.md': '# Moving\n## `zip`\n## `chunk`',
  });
  expect(symbols.map(({ manual }) => manual?.address)).toEqual([undefined, '/#zip', undefined]);
});

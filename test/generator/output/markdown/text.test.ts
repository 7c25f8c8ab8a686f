import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { scanMarkdown } from '../../../../src/generator/markdown/scan.js';
import { exampleText } from '../../../../src/generator/output/markdown/example.js';
import { textFiles } from '../../../../src/generator/output/markdown/index.js';
import { fence, lines, member, outlineOf, siteFrom, symbol } from '../../outline/content.js';

async function sampleSite() {
  const symbols = [
    symbol('chunk', {
      description: 'Cuts, unlike [`zip`](/api/zip/).',
      examples: ['chunk(a) => [[1]]'],
    }),
    symbol('zip', { obsolete: { note: '', since: '2.0', replacement: 'chunk' } }),
    symbol('Stack', { kind: 'class', members: [member('push')] }),
  ];
  const { config, library, outline } = await outlineOf(
    {
      'content/groups/lists.md': lines(
        fence('ts setup', 'const a = [1];'),
        '## Cutting',
        '### chunk(list, size)',
        fence('ts', 'chunk(a, 1) => [[1]]'),
        fence('ts', 'chunk(a, 2) => [[1]]'),
        '### Stack.push',
      ),
      'content/manual/guide.md': lines(
        '# Guide',
        'A <dfn>cut</dfn> is [`chunk`](../groups/lists.md#chunklist-size), not `[x](/api/)`. ![x](x.png)',
        '## Steps',
        '- ```ts eval',
        '  zip() => []',
        '  ```',
      ),
      'content/manual/x.png': '',
    },
    { symbols, description: 'Small tools.' },
  );
  return siteFrom({ config, library, outline });
}

const site = await sampleSite();
const files = new Map([...textFiles(site)].map(([path, make]) => [path, make()]));

test('every page has a twin', () => {
  const folders = [
    ...[
      '',
      'api/',
      'api/chunk/',
      'api/zip/',
      'api/Stack/',
      'playground/',
      'manual/',
      'manual/guide/',
    ],
    ...['groups/lists/', 'groups/other-functions/'],
    ...['indexes/functions/', 'indexes/keys/', 'indexes/concepts/'],
  ];
  expect([...files.keys()].sort()).toEqual(
    [...folders.map((folder) => `${folder}index.md`), 'llms.txt', 'site.json'].sort(),
  );
  expect(JSON.parse(files.get('site.json'))).toEqual({ ...site, files: undefined });
});

test('every link leads, from its own file, to a file and an anchor that exist', () => {
  const known = new Set([...files.keys(), 'images/x.png', 'playground/']);
  const links = [...files]
    .filter(([file]) => file !== 'site.json')
    .flatMap(([file, text]) => scanMarkdown(text).links.map(({ url }) => ({ file, url })));
  expect(links.length).toBeGreaterThan(30);
  for (const { file, url } of links) {
    const [path, fragment] = url.split('#');
    const target = posix.join(posix.dirname(file), path);
    expect(url).not.toMatch(/^\//);
    expect(known).toContain(target);
    if (!fragment) continue;
    const { anchors, headings } = scanMarkdown(files.get(target));
    expect([...anchors, ...headings.map(({ anchor }) => anchor)]).toContain(fragment);
  }
});

test('a group shows summaries and results, and its setup once', () => {
  const text = files.get('groups/lists/index.md');
  expect(text).toContain('### [`chunk(list, size)`](../../api/chunk/index.md)\n\nCuts, unlike');
  expect(text).toContain('chunk(a, 2)\n// ⇒ [[1]]');
  expect(text.match(/const a/g)).toHaveLength(1);
});

test('a symbol gathers the examples of its groups, and says that it is obsolete', () => {
  expect(files.get('api/chunk/index.md')).toMatch(
    /chunk\(a\)\n.*## From \[Lists\].*chunk\(a, 1\)/s,
  );
  expect(files.get('api/zip/index.md')).toContain(
    '**Obsolete since 2.0.** Use [`chunk`](../chunk/index.md).',
  );
});

test('a manual page has its results in place, and its code untouched', () => {
  const text = files.get('manual/guide/index.md');
  expect(text).toContain('- ```ts\n  zip()\n  // ⇒ []\n  ```');
  expect(text).toContain('`[x](/api/)`');
});

test('llms.txt has a title, a summary and lists of links, absolute if the address is known', () => {
  const text = textFiles({ ...site, url: 'https://example.com/demo/' }).get('llms.txt')?.();
  expect(text).toMatch(/^# demo\n\n> Small tools\.\n/);
  expect(text).toContain('## Groups\n\n- [Lists](https://example.com/demo/groups/lists/index.md)');
});

test.each([
  ['eval', { status: 'varies', result: { kind: 'value', text: '0.5' } }, '// e.g. ⇒ 0.5'],
  [
    'eval',
    { status: 'verified', result: { kind: 'thrown', text: 'RangeError' } },
    '// throws RangeError',
  ],
  ['eval', { status: 'evaluated', result: { kind: 'text', text: 'a\nb' } }, '// ⇒ a\n//   b'],
  ['eval', { status: 'evaluated', output: 'hi\n' }, '// logs hi'],
  ['no-eval', { status: 'not-run', claim: { text: '1' } }, '// ⇒ 1\n// (not run)'],
  ['depends', { status: 'not-run' }, '// → [it depends]'],
])('in mode %s, %j reads %j', (mode, step, comment) => {
  expect(exampleText({ mode, steps: [{ text: 'f()', ...step }] })).toBe(`f()\n${comment}`);
});

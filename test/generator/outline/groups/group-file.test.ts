import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { entriesOf, fence, lines, linkedOutline, outlineOf, sketch } from '../content.js';

const file = 'content/groups/lists.md';
const groupOf = (text) => outlineOf({ [file]: text });
const written = ({ examples }) => examples.filter(({ origin }) => origin === 'content');

const sample = lines(
  '---',
  'title: Lists',
  'summary: Cut and **join** café lists.',
  '---',
  'Opening words.',
  fence('ts setup', 'const a = [1];'), // 6 to 8
  '## Cutting',
  'On cutting.',
  '### chunk',
  'Before.',
  fence('ts', 'chunk(a, 1)'), // 13 to 15
  'After, see `zip`.',
  fence('js setup', 'const b = [2];'), // 17 to 19
  '## Joining',
  '### zip(left, right)',
  fence('js no-value', 'zip(a, b)'), // 22 to 24
);

test('a group file gives sections, entries, prose and examples in order', async () => {
  const { groups, problems } = await groupOf(sample);
  expect(problems).toEqual([]);
  expect(sketch(groups)).toEqual([
    'Lists: [Cutting] chunk [Joining] zip',
    'Other functions: sortBy',
  ]);
  expect(groups[0]).toMatchObject({
    slug: 'lists',
    summary: 'Cut and **join** café lists.',
    written: true,
    intro: [{ markdown: 'Opening words.' }],
    sections: [{ anchor: 'cutting', intro: [{ markdown: 'On cutting.' }] }, { intro: [] }],
  });
  expect(entriesOf(groups[0])).toMatchObject([
    {
      args: ['list'],
      blocks: [
        { markdown: 'Before.' },
        { id: 'lists-chunk-example' },
        { markdown: 'After, see [`zip`](/api/zip/).' },
      ],
    },
    { args: ['left', 'right'], blocks: [{ id: 'lists-zip-example' }] },
  ]);
});

test('an example has its true line, and the setup above it', async () => {
  const a = { file, line: 7, code: 'const a = [1];' };
  const b = { file, line: 18, code: 'const b = [2];' };
  expect(written(await groupOf(sample))).toMatchObject([
    { file, line: 14, language: 'ts', mode: 'eval', symbol: 'chunk', entry: 'demo', setup: [a] },
    { file, line: 23, language: 'js', mode: 'no-value', symbol: 'zip', setup: [a, b] },
  ]);
});

test.each([
  ['a byte-order mark', `\ufeff${sample}`],
  ['CRLF', sample.replaceAll('\n', '\r\n')],
  ['no-break spaces', sample.replace(/(#|title:|`ts) /g, '$1\u00a0')],
  ['CR', sample.replaceAll('\n', '\r')],
  ['UTF-16LE', Buffer.from(`\ufeff${sample}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${sample}`, 'utf16le').swap16()],
  ['UTF-16 and no mark', Buffer.from(sample, 'utf16le')],
])('a file with %s reads the same', async (_, bytes) => {
  expect((await groupOf(bytes)).outline).toEqual((await groupOf(sample)).outline);
});

test('a legacy encoding is refused at its first line, not guessed', async () => {
  expect((await groupOf(Buffer.from(sample, 'latin1'))).faults).toEqual([
    `${file}:3 error encoding`,
  ]);
});

test('flags set the mode, and other languages are only shown', async () => {
  const infos = ['ts no-eval', 'TypeScript depends', 'js eval title="a b.js" {1,2}', 'sh'];
  const result = await groupOf(lines('### zip', ...infos.map((info) => fence(info, 'x'))));
  expect(written(result).map(({ mode }) => mode)).toEqual(['no-eval', 'depends', 'eval']);
  expect(entriesOf(result.groups[0])[0].blocks.at(-1).markdown).toBe(fence('sh', 'x'));
  expect(result.problems).toEqual([]);
});

test('an example inside a list is run, and shown after the list', async () => {
  const result = await groupOf(lines('### zip', '- one', '  ```ts', '  zip()', '  ```', '- two'));
  expect(written(result)).toMatchObject([{ line: 4, code: 'zip()' }]);
  expect(entriesOf(result.groups[0])[0].blocks).toMatchObject([
    { markdown: '- one\n  \n- two' },
    { kind: 'example' },
  ]);
});

test('prose keeps the references and footnotes that are defined elsewhere in the file', async () => {
  const { groups } = await groupOf(
    lines('See [this][a].[^n]', '### zip', '', '[a]: https://example.com', '', '[^n]: Like `zip`.'),
  );
  expect(groups[0].intro[0].markdown).toBe(
    'See [this](https://example.com).[^n]\n\n[^n]: Like [`zip`](/api/zip/).',
  );
  expect(entriesOf(groups[0])[0].blocks).toEqual([]);
});

test('an entry with no example shows those of its doc comment', async () => {
  const { groups } = await groupOf('### chunk\nWords.');
  expect(entriesOf(groups[0])[0].blocks).toMatchObject([{ markdown: 'Words.' }, { id: 'chunk-0' }]);
});

test('the title falls back to the first heading, then to the file name', async () => {
  const { groups } = await outlineOf({
    'content/groups/a.md': '# All about `zip`\n### zip',
    'content/groups/10-last_words.md': '### chunk',
    'content/groups/9-early.md': '### sortBy',
    'content/groups/z.md': '---\norder: 1\ntitle: 1.10\n---',
    'content/groups/.#a.md': '### nothing',
  });
  expect(groups.map(({ title }) => title)).toEqual([
    '1.10',
    'Early',
    'Last words',
    'All about zip',
  ]);
});

test('every fault is reported in one run, with its line and a suggestion', async () => {
  const { problems } = await groupOf(
    lines(
      '---',
      'titel: Lists',
      'order: first',
      '---',
      '### chnuk',
      fence('ts no-evl', 'x'),
      '### zip {no-manaul}',
      'See [sorting](list.md).',
      fence('ts setup depends', 'x'),
      '### Some words',
    ),
  );
  expect(problems.every((problem) => problem.file === file && problem.severity === 'error')).toBe(
    true,
  );
  expect(problems.map(({ line, code, hint }) => `${line} ${code}: ${hint}`)).toEqual([
    '2 unknown-key: Did you mean `title`?',
    '3 front-matter: Write `order: 1`.',
    '5 unknown-entry: Did you mean `chunk`?',
    '6 unknown-flag: Did you mean `no-eval`?',
    '9 unknown-flag: Did you mean `no-manual`?',
    '10 broken-link: Did you mean `lists.md`?',
    '11 unknown-flag: Keep one of them.',
    expect.stringMatching(/^14 unknown-entry: Write `### name`/),
  ]);
});

test.each([
  ['---\ntitle: ok\nsummary: `zip` and more\n---', 3],
  ['---\ntitle: ok\n### zip', 1],
  ['---\ntitle:Lists\n---', 2],
])('damaged front matter is an error: %j', async (text, line) => {
  expect((await groupOf(text)).faults).toEqual([`${file}:${line} error front-matter`]);
});

test.each(['\n---\ntitle: Tea\n---', '---\ntitle: Tea\n...'])(
  'front matter may follow a blank line, or end in dots: %j',
  async (text) => {
    const { faults, groups } = await groupOf(`${text}\n### zip`);
    expect(faults).toEqual([]);
    expect(groups.map(({ title }) => title)).toContain('Tea');
  },
);

test('an entry with no space after its marks is not silently taken for prose', async () => {
  expect((await groupOf('## A\n###zip')).faults).toEqual([`${file}:2 error malformed-heading`]);
});

test('nesting past the limit is refused', async () => {
  const { faults } = await groupOf(`\n${'- > '.repeat(5000)}x`);
  expect(faults).toEqual([`${file}:2 error unreadable-file`]);
});

test('a file past the size limit is refused', async () => {
  expect((await groupOf('x'.repeat(3e6))).problems).toMatchObject([
    { file, code: 'file-too-large' },
  ]);
});

test('a mutated group file gives an outline, and problems on its own lines', async () => {
  const { project, config, library } = await groupOf(sample);
  const keymaps = { map: [{ key: 'n', command: 'next' }] };
  const pieces = [
    ...['\n', '---\n', '```', '~~~ts ', '### ', '# ', '> ', '- ', '\t', '\r', '\0', '\ud800', ': '],
    ...['[', '](', ')', '{', '}', '`', '![a](%', '[a]: #', '[^a]', '<a href=', '<!--', '*a', '&a '],
    ...['\\[next]', '\\{map}', '\\=', '__proto__', '\\<constructor>', '../', '? ', '!!set '],
  ];
  const mutation = fc.tuple(fc.nat(sample.length), fc.nat(6), fc.constantFrom(...pieces));
  const property = fc.asyncProperty(fc.array(mutation, { maxLength: 12 }), async (mutations) => {
    const text = mutations.reduce(
      (before, [at, cut, piece]) => before.slice(0, at) + piece + before.slice(at + cut),
      sample,
    );
    project.write({ [file]: text });
    const { value, problems } = linkedOutline({ ...config, keymaps }, library);
    for (const { line = 1 } of problems) {
      expect(line).toBeGreaterThan(0);
      expect(line).toBeLessThanOrEqual(text.split(/[\r\n]/).length);
    }
    expect(value.symbols.every(({ groups }) => groups.length > 0)).toBe(true);
    expect(new Set(value.examples.map(({ id }) => id)).size).toBe(value.examples.length);
  });
  await fc.assert(property, { numRuns: 200 });
});

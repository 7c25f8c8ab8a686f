import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fence, lines, linkedOutline, outlineOf } from '../content.js';

async function page(text, name = 'docs/a.md') {
  const { manual, examples, faults } = await outlineOf({ [name]: text });
  const found = examples.filter(({ origin }) => origin === 'found');
  return { ...manual.pages[0].body, found, faults };
}

test.each([
  ['::: tip\nA\n:::\nB', '> [!TIP]\n>\n> A\n\nB'],
  [':::caution[Mind `x`]{icon="a"}\nA\n:::', '> [!WARNING] Mind `x`\n>\n> A'],
  ['::::note\n:::danger Hot\nA\n:::\n::::', '> [!NOTE]\n>\n> > [!CAUTION] Hot\n> >\n> > A\n>'],
  ['- a\n\n  :::info\n  B\n  :::', '- a\n\n  > [!NOTE]\n  >\n  > B'],
  ['::: details More\nA\n:::', '<details><summary>More</summary>\n\nA\n\n</details>'],
  ['::: code-group\n```sh [npm]\nnpm i\n```\n:::', '**npm**\n```sh\nnpm i\n```'],
  ['```md\n::: tip\n<Tabs />\n:::\n```', '```md\n::: tip\n<Tabs />\n:::\n```'],
  ['```c{1}\na() // [!code focus]\n// highlight-next-line\nb()\n```', '```c\na()\nb()\n```'],
  ['```vue twoslash\na()\n// ---cut---\nb()\n```', '```vue\nb()\n```'],
  ['<script setup>\nconst a = 1\n</script>\n\n[[toc]]\nA\n{: .fs-6 }', 'A'],
  ['A `Promise<Foo>`, Promise<Foo> or List<T>.', 'A `Promise<Foo>`, Promise<Foo> or List<T>.'],
  ['New <Badge text="beta" /> :rocket: at 10:30:00', 'New beta 🚀 at 10:30:00'],
  ['<Aside type="tip" title="Hint">A</Aside>', '> [!TIP] Hint\n>\n> A'],
  ['<LinkCard title="B" href="https://b.example" />', '[B](https://b.example)'],
])('%j becomes %j', async (text, markdown) => {
  expect(await page(text)).toMatchObject({ markdown, faults: [] });
});

test('of MDX the prose is left, and every example keeps its line', async () => {
  const text = lines(
    'import {',
    '  Tabs,',
    "} from 'tabs';",
    '',
    'export const meta = {',
    '',
    '  a: 1,',
    '};',
    '',
    '## Use {#how}',
    '{/* ```js',
    'zip() // => 0',
    '``` */}',
    '<Tabs items={["a", "b"]}>',
    '    <TabItem',
    '      label="Node">',
    '        ```js',
    '        zip() // => 1',
    '        ```',
    '    </TabItem>',
    '</Tabs>',
    '<Chart data={{ a: 1 }} />',
    '<div style={{ a: 1 }}>[Up](#how)</div>',
  );
  const { markdown, found, faults, headings } = await page(text, 'docs/a.mdx');
  expect(markdown.split(/\n+/)).toEqual([
    '## Use<a id="how"></a>',
    '**Node**',
    ...fence('shortdoc-example', 'manual-a-example').split('\n'),
    '<div >[Up](#how)</div>',
  ]);
  expect(headings).toMatchObject([{ text: 'Use' }]);
  expect(found).toMatchObject([{ line: 18, code: 'zip() // => 1' }]);
  expect(faults).toEqual(['docs/a.mdx:22 warning not-rendered']);
});

test('whatever the syntax around it, an example is where its line says', async () => {
  const pieces = [
    ':::tip A',
    ':::',
    '<Tabs>',
    '</Tabs>',
    '<Tab\n  value="a">',
    '</Tab> B',
    '<Ab />',
    '{/*',
    '*/}',
    "import a from 'a'",
    '',
    '- a',
    '```',
    '# A {#a}',
    '$$',
  ];
  const around = fc.array(fc.constantFrom(...pieces), { maxLength: 10 });
  const { config, library, project } = await outlineOf({ 'docs/a.mdx': 'A' });
  const property = fc.property(around, around, (before, after) => {
    const text = lines(...before, '', fence('js title="a"', 'zip() // => 1'), ...after);
    project.write({ 'docs/a.mdx': text });
    const { value, problems } = linkedOutline(config, library);
    expect(value.manual.pages.map(({ body }) => body.markdown).join()).not.toMatch(
      /[\ufdd0-\ufdd2]/,
    );
    expect(problems.every(({ advisory }) => advisory)).toBe(true);
    for (const { line, code } of value.examples.filter(({ origin }) => origin === 'found')) {
      expect(text.split('\n')[line - 1]).toBe(code);
    }
  });
  await fc.assert(property, { numRuns: 200 });
});

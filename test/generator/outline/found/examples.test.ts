import { expect, test } from 'vitest';
import { fence, lines, outlineOf } from '../content.js';

async function examplesOf(text, file = 'README.md') {
  const { examples } = await outlineOf({ [file]: text });
  return examples.filter(({ origin }) => origin === 'found');
}

test('every fence of JavaScript or TypeScript is an example, and a flag keeps it from running', async () => {
  const examples = await examplesOf(
    lines(
      fence('js', 'serve() // start the server'),
      fence('js', 'zip(1) // 2'),
      fence('tsx twoslash', 'zip(2) // => 2'),
      ...['js ignore', 'js,no_run', 'ts no-run', 'ts skip', 'text'].map((info) =>
        fence(info, 'zip(3) // => 3'),
      ),
    ),
  );
  expect(examples).toMatchObject([
    { line: 2, implicit: true, program: 'home-example' },
    { file: 'README.md', line: 5, program: 'home-example', language: 'js' },
    { line: 8, language: 'ts', mode: 'eval' },
    ...[true, undefined, undefined, true].map((isExempt) => ({ mode: 'no-eval', isExempt })),
  ]);
});

test('a skip flag is obeyed in a group file too', async () => {
  const { examples, problems } = await outlineOf({
    'content/groups/a.md': fence('ts ignore', 'zip() // => 1'),
  });
  expect([examples.at(-1).mode, ...problems]).toEqual(['no-eval']);
});

test('blocks in tabs know their tab, and the first tab has no name', async () => {
  const tabs = `<Tabs>\n<Tab value="A">\n${fence('js', 'a')}\n</Tab>\n<Tab value="B">\n${fence('js', 'b')}\n</Tab>\n</Tabs>`;
  const [first, second, after] = await examplesOf(lines(tabs, fence('js', 'c')), 'docs/a.mdx');
  expect([first.tab, after.tab]).toEqual([undefined, undefined]);
  expect(second.tab).toContain('B');
});

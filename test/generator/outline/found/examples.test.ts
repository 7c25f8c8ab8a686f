import { expect, test } from 'vitest';
import { fence, lines, outlineOf } from '../content.js';

async function examplesOf(text, file = 'README.md') {
  const { examples } = await outlineOf({ [file]: text });
  return examples.filter(({ origin }) => origin === 'found');
}

const setupOf = async (...codes) =>
  (await examplesOf(lines(...codes.map((code) => fence('ts', code)))))
    .at(-1)
    .setup.map(({ code }) => code);

test('only a fence that states a result is an example', async () => {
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
    { file: 'README.md', line: 5, language: 'js' },
    { line: 8, language: 'ts' },
  ]);
});

test('a skip flag is obeyed in a group file too', async () => {
  const { examples, problems } = await outlineOf({
    'content/groups/a.md': fence('ts ignore', 'zip() // => 1'),
  });
  expect([examples.at(-1).mode, ...problems]).toEqual(['no-eval']);
});

test('the setup is what declares or may change the variables that are used', async () => {
  expect(
    await setupOf(
      "import { Stack } from 'demo'\nimport x from 'other'\nconst stack = 0",
      'const stack = new Stack()\nx.run()\nnew Stack().push(0)',
      'stack.push(1)\nstack.push() // throws\n...',
      'stack.size // => 1',
    ),
  ).toEqual(["import { Stack } from 'demo'", 'const stack = new Stack()', 'stack.push(1)']);
});

test('settings of the library carry on, and so do types', async () => {
  expect(await setupOf('Big.DP = 2\ntype Id = string', 'Big(1 as Id) // => 1')).toEqual([
    'Big.DP = 2',
    'type Id = string',
  ]);
});

test('a setting that a fence changes to show its effect does not', async () => {
  const codes = [
    "import zip from 'https://a.example'",
    'Big.DP = 0\nx = Big(1) // => 1',
    'zip(Big(x)) // => 1',
  ];
  expect(await setupOf(...codes)).toEqual(['x = Big(1)']);
});

test('neither a signature nor a variable that is declared anew is setup', async () => {
  expect(await setupOf('function zip(a) {}\nconst a = 1', 'const a = 2\nzip(a) // => 2')).toEqual(
    [],
  );
});

test('the text goes on from the first tab, and a later tab from its namesake', async () => {
  const tabs = (a, b) =>
    `<Tabs>\n<Tab value="A">\n${fence('js', a)}\n</Tab>\n<Tab value="B">\n${fence('js', b)}\n</Tab>\n</Tabs>`;
  const text = lines(
    tabs('let n = 1', 'let n = 2'),
    tabs('n // => 1', 'n // => 2'),
    fence('js', 'n // => 1'),
  );
  const examples = await examplesOf(text, 'docs/a.mdx');
  expect(examples.map(({ setup }) => setup[0].code)).toEqual([
    'let n = 1',
    'let n = 2',
    'let n = 1',
  ]);
});

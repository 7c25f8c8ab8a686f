import { expect, test } from 'vitest';
import { outlineOf, siteFrom, symbol } from '../outline/content.js';

async function siteOf(files, options) {
  const { config, library, outline, problems } = await outlineOf(files, options);
  return {
    problems,
    config,
    site: siteFrom({ config, library, outline }),
  };
}

const showcase = ({ site }) =>
  site.home.showcase.map(({ blocks }) => blocks.map(({ id }) => id).join());

test('the title and description come from the config, the home page or the package', async () => {
  const home = { 'content/index.md': '---\nsummary: From *home*.\n---\n# Home\nUse `zip`.' };
  const settings = () => ({ title: 'Set', description: 'Given.' });
  expect((await siteOf({}, { description: 'Packaged.' })).site).toMatchObject({
    title: 'demo',
    description: 'Packaged.',
  });
  expect((await siteOf(home)).site).toMatchObject({
    title: 'Home',
    description: 'From home.',
    home: { body: { markdown: 'Use [`zip`](/api/zip/).' } },
  });
  expect((await siteOf(home, { settings })).site).toMatchObject({
    title: 'Set',
    description: 'Given.',
  });
});

test('the showcase holds short examples that succeeded, from several groups', async () => {
  const inGroup = (group, name, examples, fields) =>
    symbol(name, { categories: [group], examples, ...fields });
  const symbols = [
    inGroup('A', 'failed', ['failed() => ![1, 2, 3, 4]']),
    inGroup('A', 'old', ['old() => [1, 2, 3, 4]'], { obsolete: { note: '' } }),
    inGroup('A', 'plain', ['plain() => true']),
    inGroup('A', 'shaped', [
      `shaped(${'1, '.repeat(40)}) => [1, 2, 3, 4]`,
      'shaped() => [1, 2, 3, 4]',
    ]),
    inGroup('C', 'aside', ['aside() => [1, 2, 3, 4]'], { entries: ['demo/compat'] }),
    inGroup('B', 'silent', ['silent() => undefined']),
    inGroup('B', 'other', ['other() => 1']),
  ];
  expect(showcase(await siteOf({}, { symbols }))).toEqual([
    'shaped-1',
    'other-0',
    'plain-0',
    'aside-0',
  ]);
});

test('the home page can choose the showcase', async () => {
  const symbols = ['a', 'b', 'chunk'].map((name) => symbol(name, { examples: ['f() => 1'] }));
  const result = await siteOf(
    { 'content/index.md': '---\nshowcase: [b, a, chnuk]\n---' },
    { symbols },
  );
  expect(showcase(result)).toEqual(['b-0', 'a-0']);
  expect(result.problems).toMatchObject([
    { file: 'content/index.md', line: 2, hint: 'Did you mean `chunk`?' },
  ]);
});

test('the model holds no absolute path', async () => {
  const { site, config } = await siteOf({
    'content/manual/a.md': '![x](x.png)\n```ts eval\nzip() => 1\n```',
    'content/manual/x.png': '',
  });
  expect(JSON.stringify(site)).toContain('content/manual/a.md');
  expect(JSON.stringify(site)).not.toContain(config.root);
});

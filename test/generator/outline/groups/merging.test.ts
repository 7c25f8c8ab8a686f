import { expect, test } from 'vitest';
import { fence, lines, outlineOf, sketch, symbol } from '../content.js';

test('files with one `group:` make one group, each with its own setup', async () => {
  const { groups, examples } = await outlineOf({
    'content/groups/a-extra.md': `---\ngroup: lists\n---\n## New\n### sortBy\n## Old\n### zip\n${fence('ts', 'zip()')}`,
    'content/groups/lists.md': `# My lists\n${fence('ts setup', 'let a')}\n## Old\n### chunk`,
  });
  expect(sketch(groups)).toEqual(['My lists: [Old] chunk zip [New] sortBy']);
  expect(examples.at(-1)).toMatchObject({ code: 'zip()', setup: [] });
});

test('a missing group is created by the first file that names it', async () => {
  const { groups } = await outlineOf({
    'content/groups/a.md': '---\ngroup: Small tools\n---\n### zip',
    'content/groups/b.md': '---\ngroup: small-tools\n---\n### chunk\n### sortBy',
  });
  expect(sketch(groups)).toEqual(['Small tools: zip chunk sortBy']);
});

test('a function in many groups names each once', async () => {
  const { symbols, groups } = await outlineOf({
    'content/groups/a.md': '### zip\n### zip',
    'content/groups/b.md': '### zip',
  });
  expect(symbols.find(({ name }) => name === 'zip').groups).toEqual(['a', 'b']);
  expect(groups[0].sections[0].entries.map(({ anchor }) => anchor)).toEqual(['zip', 'zip-2']);
});

test('the config adds entries, with their lines in it', async () => {
  const additions = [
    { group: 'Lists', section: 'Last', name: 'zip(a, b)', examples: ["zip('a', 'b')"] },
    { group: 'Extra', section: 'Only', name: 'sortBy', examples: [] },
    { group: 'Extra', section: 'Only', name: 'zap', examples: [] },
  ];
  const { groups, examples, faults } = await outlineOf(
    {
      'content/groups/lists.md': '## First\n### chunk',
      'shortdoc.config.ts': lines(
        '[',
        "{ name: 'zip(a, b)',",
        "examples: ['zip(\\'a\\', \\'b\\')'] },",
        "'sortBy',",
        "'zap']",
      ),
    },
    { settings: ({ path }) => ({ additions, file: path('shortdoc.config.ts') }) },
  );
  expect(sketch(groups)).toEqual(['Lists: [First] chunk [Last] zip', 'Extra: [Only] sortBy']);
  expect(examples.at(-1)).toMatchObject({ file: 'shortdoc.config.ts', line: 3, symbol: 'zip' });
  expect(faults).toEqual(['shortdoc.config.ts:5 error unknown-entry']);
});

test('the config can add to an automatic group', async () => {
  const additions = [{ group: 'Array', section: 'Extra', name: 'zip', examples: [] }];
  const symbols = [symbol('chunk', { categories: ['Array'] }), symbol('zip')];
  const { groups } = await outlineOf({}, { symbols, settings: () => ({ additions }) });
  expect(sketch(groups)).toEqual(['Array: chunk [Extra] zip']);
});

test('a tag that names a written group puts its export at the end of it', async () => {
  const symbols = [symbol('chunk'), symbol('zip', { categories: ['lists'] })];
  const { groups } = await outlineOf(
    { 'content/groups/lists.md': '## Cut\n### chunk' },
    { symbols },
  );
  expect(sketch(groups)).toEqual(['Lists: [Cut] chunk [More] zip']);
});

import { expect, test } from 'vitest';
import { build } from '../../../src/generator/api.js';
import { createProject } from '../../project.js';
import { lines } from '../outline/content.js';
import { brokenLinks } from '../output/follow-links.js';

const links = lines(
  '[a](/api/Stack/#push) [b](/api/Base/#peek) [c](/api/Stack/#peek) [d](/api/Stack/#nothing)',
  '[e](/manual/guide/#its-so) [f](/manual/guide/#own) [g](/manual/guide/#guide) [h](#here)',
  '[i](/groups/classes/#Stack) [j](/indexes/keys/) [k](/api/gone/) ![l](/docs/dot.svg) ![m](no.png)',
  '<a href="/api/stack">n</a> [o][p] `Stack.peek` `Stack` [q](/llms.txt) [r](/#here)',
  '',
  '## Here',
  '',
  '[p]: /playground/',
);

test('the links that are left on the model are those that a browser can follow', async () => {
  const project = createProject({
    'README.md': links,
    'docs/dot.svg': '<svg/>',
    'docs/guide.md': `# Guide\n\n:::tip\n## It's so {#own}\n:::\n\n${links}`,
    'src/index.ts': lines(
      `export class Base { /** Looks.\n\n${links} */ peek() {} }`,
      `/** Stacks.\n\n${links} */`,
      'export class Stack extends Base { push() {} }',
    ),
  });
  const { problems, out } = await build(project.root, { cache: false });
  const faulted = problems.flatMap(
    ({ message }) => /(?:link|image) `(.*?)`/.exec(message)?.[1] ?? [],
  );
  expect([...new Set(faulted)].sort()).toEqual(['/api/Stack/#nothing', '/api/gone/', 'no.png']);
  expect(out).toBe(project.path('dist'));
  expect(brokenLinks(new Map(Object.entries(project.snapshot('dist'))))).toEqual([]);
});

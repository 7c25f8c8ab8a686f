import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { install } from '../../scripts/published.js';
import { createProject } from '../project.js';

test('a cached build follows a change in an installed plugin, or in a file that it reads', async () => {
  const plugin = (mark: string) => `import { readFileSync } from 'node:fs';
export default () => (tree) => {
  tree.children[0].children.push({ type: 'text', value: '${mark}' + readFileSync('word.txt') });
};`;
  const project = createProject({
    'src/index.ts': '/** Steeps. */\nexport function steep(): void {}',
    'shortdoc.config.mjs': "export default { remarkPlugins: ['append'] };",
    'node_modules/append/package.json': '{ "type": "module", "exports": "./index.js" }',
  });
  for (const [mark, word] of ['1a', '2a', '2b']) {
    project.write({ 'node_modules/append/index.js': plugin(mark), 'word.txt': word });
    await project.run(['build', '--out', 'cached']);
    expect(project.read('cached/api/steep/index.html')).toContain(`<p>Steeps.${mark}${word}</p>`);
  }
  await project.run(['build', '--out', 'cold', '--no-cache']);
  expect(project.snapshot('cached')).toEqual(project.snapshot('cold'));
});

test('published plugins work together, those that add syntax too', async () => {
  const project = createProject({
    'src/index.ts': `/** Takes "long", $O(n)$, [or so](https://example.org). */
export const twice = (n: number) => 2 * n;`,
    'content/manual/guide.md': `# Guide

## Contents

## Use

At 10:30, import node:fs.

:::aside
See \`twice\`.

\`\`\`ts
twice(2) // => 4
\`\`\`
:::

::: tip
Not a directive.
:::
`,
    'shortdoc.config.mjs': `import directive from 'remark-directive';
const named = () => (tree) => {
  for (const node of tree.children) if (node.name) node.data = { hName: node.name };
};
export default {
  remarkPlugins: [directive, named, 'remark-smartypants', 'remark-toc'],
  rehypePlugins: [['rehype-katex', { output: 'mathml' }], ['rehype-external-links', { target: '_blank' }]],
};`,
  });
  const installed = install({
    'remark-directive': '4.0.0',
    'remark-smartypants': '3.0.3',
    'remark-toc': '9.0.0',
    'rehype-katex': '7.0.1',
    'rehype-external-links': '3.0.0',
  });
  symlinkSync(installed, project.path('node_modules'), 'junction');
  const run = await project.run(['build', '--out', 'site', '--strict', '--no-cache']);
  expect(run).toMatchObject({ status: 0 });
  expect(project.read('site/api/twice/index.html')).toMatch(
    /Takes “long”, <span class="katex">.*target="_blank">or so/,
  );
  const guide = project.read('site/manual/guide/index.html');
  expect(guide).toContain('<li><a href="#use">Use</a></li>');
  expect(guide).toMatch(/<aside><p>See <a href="..\/..\/api\/twice\/">.*"verified".*<\/aside>/s);
  expect(guide).toContain('class="sd-alert tip"');
  expect(guide).toContain('<p>At 10:30, import node:fs.</p>');
});

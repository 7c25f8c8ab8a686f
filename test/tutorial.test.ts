import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseMarkdown } from '../src/generator/markdown/parse.js';
import { descendants } from '../src/generator/markdown/tree.js';
import { packageFile } from '../src/generator/package-file.js';
import { createProject } from './project.js';

test('the tutorial can be followed as it is written', async () => {
  const page = parseMarkdown(readFileSync(packageFile('content/manual/tutorial.md'), 'utf8'));
  const fences = (language) =>
    descendants(page).flatMap((node) => (node.lang === language ? [node.value] : []));
  const [source, report] = fences('text');
  const project = createProject({ 'package.json': fences('json')[0], 'src/index.ts': source });

  const checked = await project.run(['check']);
  expect(checked.status).toBe(1);
  expect(checked.stdout).toContain(report);
  expect((await project.run(['check', '--update'])).status).toBe(0);
  expect(project.read('src/index.ts')).toBe(source.replace('[[1], [2, 3]]', '[[1, 2], [3]]'));

  project.write({ 'content/groups/taking-apart.md': fences('md')[0] });
  expect((await project.run(['build', '--strict'])).status).toBe(0);
  expect(project.read('dist/groups/taking-apart/index.md')).toContain(
    "[ [ 'a', 'b' ], [ 'c', 'd' ] ]",
  );
  expect((await project.run(['init'])).status).toBe(0);
  expect(project.exists('.github/workflows/shortdoc.yml')).toBe(true);
});

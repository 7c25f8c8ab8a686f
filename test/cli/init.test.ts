import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { createProject } from '../project.js';
import { createLibrary, source } from './library.js';

const WORKFLOW = '.github/workflows/shortdoc.yml';
const GROUP = 'content/groups/overview.md';

const commandsOf = (job) => job.steps.flatMap((step) => step.run ?? []);

test("writes a config, a workflow, and a group of the library's exports that builds", async () => {
  const project = createProject({
    'package-lock.json': '{}',
    'src/index.ts': `export const add = (a: number, b: number) => a + b;
export const __both__ = 1;
export class Stack {}
export * as inner from './inner.js';
export default function main() {}`,
    'src/inner.ts': 'export function deep() {}',
  });
  expect((await project.run(['init'])).status).toBe(0);
  expect(project.read('shortdoc.config.ts')).toContain("title: 'demo'");
  for (const entry of ['add', '`__both__`', 'Stack', 'inner.deep'])
    expect(project.read(GROUP)).toContain(`\n### ${entry}\n`);
  expect(commandsOf(parse(project.read(WORKFLOW)).jobs.publish)).toEqual([
    'npm ci',
    expect.stringContaining('shortdoc build'),
  ]);

  const { status, stderr } = await project.run(['build', '--strict']);
  expect(status, stderr).toBe(0);
  expect(project.read('dist/groups/overview/index.html')).toContain('Stack');
});

test('overwrites nothing, and adds no second config or group', async () => {
  const project = createLibrary({
    'shortdoc.config.mjs': 'export default {};',
    [WORKFLOW]: 'mine',
    '.gitignore': 'dist\n',
  });
  const before = project.snapshot('.');
  const { status, stdout } = await project.run(['init']);
  expect(status).toBe(0);
  expect(stdout.match(/^kept /gm)).toHaveLength(3);
  expect(stdout).toContain(`${WORKFLOW} checks nothing.`);
  expect(project.snapshot('.')).toEqual(before);
});

test('leaves a project with faults passing the check of its pull requests, until there is a new one', async () => {
  const project = createLibrary({
    'src/index.ts': source(undefined, '// => 5'),
    '.gitignore': 'node_modules',
  });
  expect((await project.run(['init'])).stdout).toContain('shortdoc-baseline.json, with 1 finding');
  expect(project.read('.gitignore')).toBe('node_modules\n/dist/\n');
  const workflow = parse(project.read(WORKFLOW));
  expect(workflow.on).toHaveProperty('pull_request');
  expect(workflow.jobs.publish.if).toBe("github.event_name != 'pull_request'");
  expect(commandsOf(workflow.jobs.check).at(-1)).toBe('npx --no -- shortdoc check --strict');
  expect((await project.run(['check', '--strict'])).status).toBe(0);

  project.write({ 'README.md': '```js\nscale(1) // => 1\n```\n' });
  expect((await project.run(['init'])).stdout).toContain('kept    shortdoc-baseline.json');
  expect((await project.run(['check', '--strict'])).status).toBe(1);
});

test('fits an entry file, and a package below the top of its repository', async () => {
  const project = createProject({
    '.git/HEAD': '',
    'pnpm-lock.yaml': '',
    'packages/a/package.json': '{ "name": "a" }',
    'packages/a/code.ts': 'export const one = 1;',
  });
  const { stdout } = await project.run(['init', 'packages/a/code.ts']);
  expect(stdout).toContain('pnpm add --save-dev ./vendor/');
  expect(project.read('packages/a/shortdoc.config.ts')).toContain("\n  entries: ['code.ts'],");
  expect(parse(project.read(WORKFLOW)).jobs.publish.steps).toContainEqual(
    expect.objectContaining({ 'working-directory': 'packages/a' }),
  );
});

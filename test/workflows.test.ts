import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createLinter } from 'actionlint';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { findInstallation, missingStep } from '../src/cli/init/installation.js';
import { pagesWorkflow } from '../src/cli/init/workflow.js';
import { packageFile } from '../src/generator/package-file.js';
import { configFor } from './generator/extract/package.js';
import { createProject } from './project.js';

const lint = async (text: string) => (await createLinter())(text, 'workflow.yml');
const own = readFileSync(packageFile('.github/workflows/pages.yml'), 'utf8');

const needing = (shortdoc: string, fields = {}) =>
  JSON.stringify({ name: 'demo', devDependencies: { shortdoc }, ...fields });
const vendored = needing('file:vendor/shortdoc.tgz');

test("this repository's workflow passes actionlint, which does notice a fault", async () => {
  expect(await lint(own)).toEqual([]);
  expect(await lint(own.replace('steps.pages.', 'steps.gone.'))).toHaveLength(1);
});

test.each([
  [
    'npm',
    { 'package.json': vendored, 'package-lock.json': '' },
    '',
    ['npm ci', 'npx --no -- shortdoc build'],
  ],
  ['no lock file', { 'package.json': vendored }, '', ['npm install', 'npx --no -- shortdoc build']],
  [
    "Bun's lock file",
    { 'package.json': vendored, 'bun.lock': '' },
    '',
    ['oven-sh/setup-bun', 'bun install', 'bun run shortdoc build'],
  ],
  [
    'two lock files and a named manager',
    {
      'package.json': needing('1.0.0', { packageManager: 'npm@11.0.0' }),
      'yarn.lock': '',
      'package-lock.json': '',
    },
    '',
    ['npm ci', 'npx --no -- shortdoc build'],
  ],
  [
    'a member that depends on shortdoc',
    { 'pnpm-lock.yaml': '', 'packages/a/package.json': vendored },
    'packages/a',
    ['pnpm/action-setup', 'pnpm install', 'in packages/a: pnpm exec shortdoc build'],
  ],
  [
    'a member of a workspace that depends on shortdoc, below the top',
    { 'js/yarn.lock': '', 'js/package.json': vendored, 'js/my lib/package.json': '{}' },
    'js/my lib',
    [
      'npm install --global --force corepack',
      'in js: yarn install',
      "in js: yarn run shortdoc build './my lib'",
    ],
  ],
  [
    'Deno',
    { 'deno.json': '{}', 'vendor/shortdoc-1.0.0.tgz': '' },
    '',
    ['npx --yes --package ./vendor/shortdoc-1.0.0.tgz shortdoc build'],
  ],
])('the workflow for %s', async (_, files, folder, expected) => {
  const project = createProject(files, { manifest: !('deno.json' in files) });
  const root = project.path(folder);
  const installation = findInstallation(root, project.root);
  const text = pagesWorkflow(configFor(project, { root }), project.root, installation);
  const steps = parse(text).jobs.publish.steps.map(({ uses, run, 'working-directory': where }) =>
    uses ? uses.split('@')[0] : (where ? `in ${where}: ` : '') + run.split(' --out')[0],
  );
  expect(steps.filter((step) => !step.startsWith('actions/'))).toEqual(expected);
  expect(missingStep(installation, project.root)).toBeUndefined();
  expect(await lint(text)).toEqual([]);
  for (const action of text.match(/actions\/\S+/g) ?? []) expect(own).toContain(action);
});

const lock = (version: string) => ({ 'pnpm-lock.yaml': `lockfileVersion: '${version}'\n` });

test.each([
  ['packageManager', { packageManager: 'pnpm@9.1.0' }, lock('9.0'), undefined],
  [
    'devEngines',
    { devEngines: { packageManager: { name: 'pnpm', version: '^11.2' } } },
    {},
    '^11.2',
  ],
  [
    'a list of devEngines',
    { devEngines: { packageManager: [{ name: 'bun' }, { name: 'pnpm', version: '10' }] } },
    lock('9.0'),
    '10',
  ],
  ['engines', { engines: { pnpm: '9.x' } }, lock('9.0'), '9.x'],
  ['mise', {}, { ...lock('9.0'), 'mise.toml': '[tools]\npnpm = "11.5.1"' }, '11.5.1'],
  [
    'an install',
    {},
    { ...lock('9.0'), 'node_modules/.modules.yaml': 'packageManager: pnpm@9.3.0' },
    '9',
  ],
  ['an old lock file', {}, lock('6.0'), '8'],
  ['a lock file', {}, lock('9.0'), '10'],
])('the version of pnpm follows from %s', (_, fields, files, version) => {
  const project = createProject({ 'package.json': needing('1.0.0', fields), ...files });
  const installation = findInstallation(project.root, project.root);
  const { jobs } = parse(pagesWorkflow(configFor(project), project.root, installation));
  for (const { steps } of [jobs.check, jobs.publish]) {
    expect(steps.find(({ uses }) => uses?.startsWith('pnpm/')).with?.version).toBe(version);
  }
});

describe('what would stop a clone from installing shortdoc is named:', () => {
  const adviceFor = (project) =>
    missingStep(findInstallation(project.root, project.root), project.root);

  test('a tarball outside the repository', () => {
    const project = createProject({ 'package.json': needing('file:../shortdoc-0.1.0.tgz') });
    expect(adviceFor(project)).toContain('npm install --save-dev ./vendor/shortdoc-0.1.0.tgz');
  });

  test('a tarball that git ignores', () => {
    const project = createProject({ 'package.json': vendored, '.gitignore': '*.tgz' });
    execFileSync('git', ['init', '--quiet'], { cwd: project.root });
    expect(adviceFor(project)).toContain('git add --force');
  });
});

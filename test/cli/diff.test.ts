// How `diff` gets a release. What it finds there is in test/cases/versions/.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { createProject, type Run } from '../project.js';

const manifest = (version: string, more = {}) =>
  JSON.stringify({ name: 'demo', version, type: 'module', ...more });
const source = (result: string) =>
  `/** @example half(5) */\nexport const half = (n) => ${result};\n`;
const changesOf = ({ stdout, stderr }: Run) => (stdout ? JSON.parse(stdout).changes : stderr);
const halved = [{ kind: 'result', symbol: 'half', before: '2.5', after: '2' }];
const git = (cwd: string, ...args: string[]) =>
  execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args], {
    cwd,
    stdio: 'pipe',
  });

test('a git ref is the same package at that commit, and the repository is left as it was', async () => {
  const repository = createProject(
    {
      '.gitignore': 'node_modules',
      'node_modules/two/package.json': '{ "name": "two", "main": "index.js" }',
      'node_modules/two/index.js': 'exports.two = 2;',
      'pkg/package.json': manifest('0.0.0'),
      'pkg/code/main.js': `import { two } from 'two';\n${source('n / two')}`,
      'pkg/shortdoc.config.js': "throw new Error('The config of a release was run.');",
    },
    { manifest: false },
  );
  git(repository.root, 'init');
  git(repository.root, 'add', '.');
  git(repository.root, 'commit', '-m', 'First');
  git(repository.root, 'tag', 'demo@1.0.0');
  repository.write({
    'pkg/package.json': manifest('1.0.1'),
    'pkg/code/main.js': source('n >> 1'),
    'pkg/shortdoc.config.js': "export default { entries: ['code/main.js'] };",
  });
  const before = repository.snapshot('.');
  const run = await repository.run(['diff', 'demo@1.0.0', 'pkg', '--json', '--strict']);
  expect(changesOf(run)).toMatchObject(halved);
  expect(run.stderr).toContain('1.0.1 after 1.0.0 does not announce them');
  expect(run.status).toBe(1);
  expect(repository.snapshot('.')).toEqual(before);
});

test('changes since a tagged release are not listed under its number', async () => {
  const project = createProject({ 'package.json': manifest('1.0.0'), 'index.js': source('n / 2') });
  const release = (version: string) => {
    project.write({ 'package.json': manifest(version) });
    git(project.root, 'add', '.');
    git(project.root, 'commit', '-m', version);
    git(project.root, 'tag', `v${version}`);
  };
  git(project.root, 'init');
  release('1.0.0');
  release('1.1.0');
  expect((await project.run(['diff', 'v1.0.0'])).stdout).toContain('from 1.0.0 to 1.1.0\n');

  project.write({
    'index.js': source('n >> 1'),
    'shortdoc.config.js': "export default { versions: ['v1.0.0'] };",
  });
  const { stdout } = await project.run(['diff', 'v1.0.0']);
  expect(stdout).toContain('from 1.0.0 to the working copy\n');
  expect(stdout).not.toContain('1.1.0');
  await project.run(['build']);
  expect(JSON.parse(project.read('dist/site.json')).versions.changes.version).toBe('next');
});

test('a published version comes with its dependencies, runs no script, and is then kept', async () => {
  // npm refuses to work in a project that asks for another manager.
  const devEngines = { packageManager: { name: 'pnpm', onFail: 'error' } };
  const work = createProject({
    'package.json': manifest('2.0.0', { devEngines }),
    'index.js': source('n >> 1'),
  });
  const touch = `node -e "require('fs').writeFileSync('${work.path('ran')}', '')"`;
  const scripts = Object.fromEntries(
    ['preinstall', 'install', 'postinstall', 'prepare'].map((name) => [name, touch]),
  );
  const dependency = createProject({
    'package.json': JSON.stringify({ name: 'two', version: '1.0.0', scripts }),
    'index.js': 'exports.two = 2;',
  });
  git(dependency.root, 'init');
  git(dependency.root, 'add', '.');
  git(dependency.root, 'commit', '-m', 'First');
  const published = manifest('1.0.0', {
    scripts,
    dependencies: { two: `git+file://${dependency.root}` },
  });
  const packed = createProject({
    'package/package.json': published,
    'package/index.js': `import { two } from 'two';\n${source('n / two')}`,
  });
  execFileSync('tar', ['-czf', 'demo.tgz', 'package'], { cwd: packed.root });

  const registry = createServer(({ url, headers }, response) => {
    const release = {
      ...JSON.parse(published),
      dist: { tarball: `http://${headers.host}/demo.tgz` },
    };
    if (url === '/demo.tgz') response.end(readFileSync(packed.path('demo.tgz')));
    else if (url !== '/demo') response.writeHead(404).end('{}');
    else
      response.end(
        JSON.stringify({
          name: 'demo',
          'dist-tags': { latest: '1.0.0' },
          versions: { '1.0.0': release },
        }),
      );
  });
  onTestFinished(() => void registry.close());
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(registry.address() as AddressInfo).port}/`;
  const env = {
    NPM_CONFIG_REGISTRY: address,
    npm_config_registry: address,
    npm_config_cache: packed.path('npm'),
    npm_config_noproxy: '127.0.0.1',
    npm_config_update_notifier: 'false',
  };

  expect(changesOf(await work.run(['diff', 'npm:demo', '--json'], env))).toMatchObject(halved);
  const missing = await work.run(['diff', 'npm:demo@3.0.0'], env);
  expect(missing).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('npm could not get demo@3.0.0'),
  });
  registry.close();
  const later = { ...env, npm_config_cache: packed.path('empty') };
  expect(changesOf(await work.run(['diff', 'npm:demo@1.0.0', '--json'], later))).toMatchObject(
    halved,
  );
  expect(changesOf(await work.run(['diff', packed.path('demo.tgz'), '--json'], env))).toMatchObject(
    halved,
  );
  expect(work.exists('ran')).toBe(false);
}, 180_000);

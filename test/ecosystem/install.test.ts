// The package as its users get it. Everything happens in copies, since `prepare` wipes lib/.
import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { install } from '../../scripts/published.js';
import type { Example } from '../../src/generator/model.js';
import { packageFile } from '../../src/generator/package-file.js';
import { createProject, type Project } from '../project.js';

const INSTALL_TIMEOUT = 900_000;
const PLATFORM = `${process.platform}-${process.arch}`;
const NPM_INSTALL = 'npm install --save-dev --prefer-offline --no-audit --no-fund'.split(' ');

async function sh(project: Project, [command, ...args]: string[]) {
  const env = { ...process.env, XDG_CACHE_HOME: project.path('.cache') };
  const run = promisify(execFile)(command, args, { cwd: project.root, env, maxBuffer: 2 ** 26 });
  const { stdout } = await run.catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

function copyCheckout(without: string[]) {
  const copy = createProject();
  for (const name of readdirSync(packageFile('.'))) {
    if (['.git', 'node_modules', 'dist', 'site', ...without].includes(name)) continue;
    cpSync(packageFile(name), copy.path(name), { recursive: true });
  }
  return copy;
}

function createConsumer() {
  return createProject({
    'src/index.ts': `/**
 * Multiply.
 * @example
 * times(1234, 1001)
 */
export const times = (a: number, b: number): number => a * b;
`,
    'shortdoc.config.ts': `import { defineConfig } from 'shortdoc';
export default defineConfig({ title: 'Installed' });
`,
    'content/groups/numbers.md':
      '---\ntitle: Numbers\n---\n\n### times\n\n```ts\ntimes(2, 3) // => 6\n```\n',
    'use.ts': `import { check } from 'shortdoc';
import { type BookmarkFile, parseBookmarkFile } from 'shortdoc/bookmarks';
const file: BookmarkFile = parseBookmarkFile('(("notes" (filename . "~/notes.org")))');
// @ts-expect-error The types are real: a name is not a number.
const name: number | undefined = file.bookmarks[0]?.name;
console.log(name, (await check()).symbols[0]?.name);
`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        module: 'nodenext',
        target: 'es2022',
        strict: true,
        types: [],
        outDir: 'out',
        rootDir: '.',
      },
      files: ['use.ts', 'shortdoc.config.ts'],
    }),
  });
}

/** Neither by its name nor by its command, and not from the hidden folder that pnpm hoists to. */
function expectNoCompiler(consumer: Project) {
  const folders = [
    'node_modules',
    'node_modules/.pnpm/node_modules',
    'node_modules/shortdoc/node_modules',
  ];
  const paths = folders.flatMap((folder) => [`${folder}/typescript`, `${folder}/.bin/tsc`]);
  expect(paths.filter(consumer.exists)).toEqual([]);
}

async function expectToWork(consumer: Project) {
  expectNoCompiler(consumer);
  await sh(consumer, [consumer.path('node_modules/.bin/shortdoc'), 'build', '--strict']);
  expect(consumer.read('dist/api/times/index.html')).toContain('1235234');
  expect(consumer.read('dist/index.html')).toContain('Installed');
  expect(consumer.exists('dist/pagefind/pagefind.js')).toBe(true);

  await sh(consumer, [process.execPath, packageFile('node_modules/typescript/bin/tsc'), '-p', '.']);
  expect(await sh(consumer, [process.execPath, 'out/use.js'])).toMatch(/^notes times$/m);
}

let tarball: string;

beforeAll(async () => {
  // lib/ is already compiled, and some versions of npm run `prepare` even under --ignore-scripts.
  const copy = copyCheckout([]);
  await sh(copy, ['npm', 'pkg', 'delete', 'scripts.prepare']);
  tarball = copy.path((await sh(copy, ['npm', 'pack', '--silent'])).trim());
});

/** As the README says: the tarball is kept in the library's own repository. */
function withTarball() {
  const consumer = createConsumer();
  cpSync(tarball, consumer.path('vendor/shortdoc.tgz'));
  return consumer;
}

test('npm installs the tarball, also in a clone', { timeout: INSTALL_TIMEOUT }, async () => {
  const consumer = withTarball();
  await sh(consumer, [...NPM_INSTALL, './vendor/shortdoc.tgz']);
  const clone = withTarball();
  for (const name of ['package.json', 'package-lock.json']) {
    clone.write({ [name]: consumer.read(name) });
  }
  rmSync(consumer.path('vendor'), { recursive: true });
  await sh(clone, ['npm', 'ci', '--prefer-offline', '--no-audit']);
  await expectToWork(clone);
});

test("in an npm workspace, a member's tools find its own TypeScript", {
  timeout: INSTALL_TIMEOUT,
}, async () => {
  const consumer = withTarball();
  consumer.write({
    'package.json': JSON.stringify({ name: 'top', private: true, workspaces: ['packages/*'] }),
    'packages/a/package.json': JSON.stringify({
      name: 'a',
      devDependencies: { typescript: '5.9.3' },
    }),
  });
  await sh(consumer, [...NPM_INSTALL, './vendor/shortdoc.tgz']);
  // A plugin that is hoisted to the top looks from there.
  const version = await sh(consumer, [process.execPath, '-p', "require('typescript').version"]);
  expect(version.trim()).toBe('5.9.3');
  expect(await sh(consumer, [consumer.path('node_modules/.bin/tsc'), '-v'])).toContain('5.9.3');
  const shortdoc = consumer.path('node_modules/.bin/shortdoc');
  expect(await sh(consumer, [shortdoc, 'check', 'src/index.ts'])).toContain('1 verified');
});

test('pnpm installs it with no script to allow', { timeout: INSTALL_TIMEOUT }, async () => {
  const consumer = withTarball();
  const pnpm = join(install({ pnpm: '12.30.1' }), `@pnpm/exe.${PLATFORM}/pnpm`);
  const flags = ['--store-dir', consumer.path('.store')];
  await sh(consumer, [pnpm, 'add', '--save-dev', ...flags, './vendor/shortdoc.tgz']);
  await expectToWork(consumer);
});

test("Yarn installs it with Plug'n'Play", { timeout: INSTALL_TIMEOUT }, async () => {
  const consumer = withTarball();
  const registry = (await sh(consumer, ['npm', 'config', 'get', 'registry'])).trim();
  consumer.write({
    'yarn.lock': '',
    '.yarnrc.yml': JSON.stringify({
      npmRegistryServer: registry,
      unsafeHttpWhitelist: [new URL(registry).hostname],
      globalFolder: consumer.path('.yarn/global'),
      enableTelemetry: false,
      enableImmutableInstalls: false,
    }),
    // Its types and its code must both be read from a zip file.
    'src/index.ts': `${consumer.read('src/index.ts')}export { chunk } from 'es-toolkit';`,
  });
  const yarn = join(install({ '@yarnpkg/cli-dist': '4.18.1' }), '.bin/yarn');
  await sh(consumer, [yarn, 'add', 'shortdoc@file:./vendor/shortdoc.tgz', 'es-toolkit@1.54.0']);
  await sh(consumer, [yarn, 'run', 'shortdoc', 'build', '--strict']);
  expect(consumer.exists('.pnp.cjs')).toBe(true);
  expect(consumer.read('yarn.lock')).not.toMatch(/^"typescript@/m);
  expect(consumer.read('dist/api/times/index.html')).toContain('1235234');
  const { examples } = JSON.parse(consumer.read('dist/site.json'));
  expect(
    Object.values<Example>(examples).find(({ symbol }) => symbol === 'chunk')?.steps,
  ).toContainEqual(expect.objectContaining({ status: 'verified' }));
});

test('the binaries are those of the esbuild and the TypeScript whose JavaScript is shipped', () => {
  const read = (file: string) => JSON.parse(readFileSync(packageFile(file), 'utf8'));
  const { optionalDependencies } = read('package.json');
  expect(optionalDependencies).toHaveProperty([`@esbuild/${PLATFORM}`]);
  expect(optionalDependencies).toHaveProperty([`@typescript/typescript-${PLATFORM}`]);
  expect({
    ...read('node_modules/esbuild/package.json').optionalDependencies,
    ...read('node_modules/typescript/package.json').optionalDependencies,
  }).toMatchObject(optionalDependencies);
});

test("Shiki's grammars are those of the core that is bundled", () => {
  const read = (file: string) => JSON.parse(readFileSync(packageFile(file), 'utf8'));
  const { shiki } = read('package.json').dependencies;
  expect(Object.values(read('lib/bundled/package.json').dependencies)).toContain(
    `npm:@shikijs/core@${shiki}`,
  );
});

test('npm installs and compiles a git repository', { timeout: INSTALL_TIMEOUT }, async () => {
  const repository = copyCheckout(['lib', 'test']);
  const git = 'git -c user.name=test -c user.email=test@example.org -c commit.gpgSign=false'.split(
    ' ',
  );
  await sh(repository, [...git, 'init']);
  await sh(repository, [...git, 'add', '--all']);
  await sh(repository, [...git, 'commit', '--message', 'Snapshot']);

  const consumer = createConsumer();
  await sh(consumer, [...NPM_INSTALL, `git+${pathToFileURL(repository.root)}`]);
  await expectToWork(consumer);
});

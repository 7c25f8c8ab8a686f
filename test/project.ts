// Temporary packages for tests. All of them are removed when the test file ends.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll } from 'vitest';
import { packageFile } from '../src/generator/package-file.js';

export type Files = Record<string, string | Uint8Array>;

export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Project {
  /** The package folder, with symbolic links resolved. */
  root: string;
  path(file: string): string;
  write(files: Files): void;
  read(file: string): string;
  exists(file: string): boolean;
  /** The bytes of every file below a folder, by its path from there. */
  snapshot(folder: string): Record<string, Buffer>;
  /** Run the compiled command line in the package folder, to its end. */
  run(args: string[], env?: NodeJS.ProcessEnv): Promise<Run>;
  /** Start it, and leave it running. */
  start(args: string[], env?: NodeJS.ProcessEnv): ChildProcessWithoutNullStreams;
}

const scratch = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), 'shortdoc-test-')));
const children: ChildProcessWithoutNullStreams[] = [];

afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});

const demoManifest = JSON.stringify({ name: 'demo', version: '1.0.0', type: 'module' });

/** A package made of `files`. Unless they hold a package.json, it is an ES module named `demo`. */
export function createProject(files: Files = {}, { manifest = true } = {}): Project {
  const root = fs.mkdtempSync(join(scratch, 'project-'));
  const path = (file: string) => join(root, file);
  const project: Project = {
    root,
    path,
    write(added) {
      for (const [file, content] of Object.entries(added)) {
        fs.mkdirSync(dirname(path(file)), { recursive: true });
        fs.writeFileSync(path(file), content);
      }
    },
    read: (file) => fs.readFileSync(path(file), 'utf8'),
    exists: (file) => fs.existsSync(path(file)),
    snapshot: (folder) => readTree(path(folder)),
    async run(args, env) {
      const child = project.start(args, env);
      const [stdout, stderr] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, 'close'),
      ]);
      return { status: child.exitCode, stdout, stderr };
    },
    start(args, env) {
      const child = spawn(process.execPath, [packageFile('lib/cli/main.js'), ...args], {
        cwd: root,
        env: { ...plainEnvironment(), XDG_CACHE_HOME: join(scratch, 'cache'), ...env },
      });
      children.push(child);
      return child;
    },
  };
  project.write({ ...(manifest && { 'package.json': demoManifest }), ...files });
  return project;
}

/** A copy of a package in test/fixtures/. */
export function copyFixture(name: string): Project {
  return createProject(readTree(packageFile(`test/fixtures/${name}`)));
}

function readTree(folder: string): Record<string, Buffer> {
  const files = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((file) => [relative(folder, file).replaceAll(sep, '/'), fs.readFileSync(file)]),
  );
}

/** The output must not depend on where the tests themselves run. */
function plainEnvironment(): NodeJS.ProcessEnv {
  const others = Object.entries(process.env).filter(
    ([name]) => !/^GITHUB_|^(FORCE|NO)_COLOR$/.test(name),
  );
  return Object.fromEntries(others);
}

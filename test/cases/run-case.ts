import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install } from '../../scripts/published.js';
import { packageFile } from '../../src/generator/package-file.js';
import { createProject, type Project, type Run } from '../project.js';
import { holds } from './expectations.js';

const manifest = JSON.stringify({
  name: 'lib',
  version: '1.0.0',
  type: 'module',
  exports: './src/index.ts',
});

function parse(text: string) {
  const [script, ...parts] = text.split(/^-- (.+) --\n/m);
  const files: Record<string, string> = {};
  for (let at = 0; at < parts.length; at += 2) files[parts[at]] = parts[at + 1];
  return { lines: script.split('\n').filter((line) => /^[^#]/.test(line)), files };
}

/** Runs a script that can import `shortdoc`. */
function runScript(project: Project, args: string[]): Promise<Run> {
  mkdirSync(project.path('node_modules'), { recursive: true });
  const link = project.path('node_modules/shortdoc');
  if (!project.exists('node_modules/shortdoc')) symlinkSync(packageFile('.'), link, 'junction');
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, { cwd: project.root }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
  });
}

/** Each line of the case that does not hold, with what was seen instead. */
async function runCase(file: string): Promise<string[]> {
  const { lines, files } = parse(readFileSync(file, 'utf8'));
  if (!files['deno.json']) files['package.json'] ??= manifest;
  const project = createProject(files, { manifest: false });
  const faults: string[] = [];
  let last: Run | undefined;
  for (const line of lines) {
    const [mark, command, ...args] = line.split(' ');
    if (mark !== '$') {
      const [ok, seen] = holds(line, { project, files, last });
      if (!ok) faults.push(`${line}  <- ${String(seen).slice(0, 500)}`);
    } else if (command === 'write') {
      files[args[0]] = args.slice(1).join(' ');
      project.write({ [args[0]]: files[args[0]] });
    } else if (command === 'install') {
      rmSync(project.path('node_modules'), { force: true });
      const versions = Object.fromEntries(args.map((each) => each.split(/(?<=.)@/)));
      symlinkSync(install(versions), project.path('node_modules'), 'junction');
    } else if (command === 'node') {
      last = await runScript(project, args);
    } else {
      last = await project.run([command, ...args, '--no-cache']);
    }
  }
  return faults;
}

/** Makes a test of each `.case` file below a folder. */
export function testCases(folder: string): void {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.case'))
    .sort();
  test.each(names)('%s', async (name) => {
    expect(await runCase(join(folder, name))).toEqual([]);
  });
}

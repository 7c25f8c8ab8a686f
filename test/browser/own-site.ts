import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { packageFile } from '../../src/generator/package-file.js';

export const ownBase = '/sub/path/';

const home = packageFile('.cache/own-site');
const compiled = ['src/bookmarks', 'src/cli', 'src/generator', 'src/theme'];
const inputs = ['lib', 'src', 'content', 'shortdoc.config.ts', 'package.json', 'README.md'];

function stamps(paths: string[]): [file: string, changed: number][] {
  return paths.flatMap((path): [string, number][] => {
    const stats = fs.statSync(packageFile(path), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return [[path, stats?.mtimeMs ?? 0]];
    return stamps(fs.readdirSync(packageFile(path)).map((name) => join(path, name)));
  });
}

const lastChange = (paths: string[]) => Math.max(...stamps(paths).map(([, changed]) => changed));

async function node(...args: string[]): Promise<void> {
  await promisify(execFile)(process.execPath, args, { cwd: packageFile('.') }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
}

function isHeld(lock: string): boolean {
  try {
    return process.kill(Number(fs.readlinkSync(lock)), 0);
  } catch {
    return false;
  }
}

/** Test files run in processes of their own, and only one of them is to build. */
async function alone<Value>(work: () => Promise<Value>): Promise<Value> {
  const lock = join(home, 'lock');
  fs.mkdirSync(home, { recursive: true });
  for (;;) {
    try {
      fs.symlinkSync(String(process.pid), lock);
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      if (isHeld(lock)) await setTimeout(100);
      else fs.rmSync(lock, { force: true });
    }
  }
  return work().finally(() => fs.rmSync(lock, { force: true }));
}

/** The folder of this repository's site, built for {@link ownBase} unless it is up to date. */
export function ownSite(): Promise<string> {
  return alone(async () => {
    if (lastChange(compiled) > lastChange(['lib']))
      await node('--import', 'tsx', 'scripts/compile.ts');
    const version = createHash('sha1').update(stamps(inputs).join()).digest('hex');
    const out = join(home, 'sites', version);
    if (!fs.existsSync(out)) {
      fs.rmSync(join(home, 'sites'), { recursive: true, force: true });
      await node('lib/cli/main.js', 'build', '--no-cache', '--out', out, '--base', ownBase);
    }
    return out;
  });
}

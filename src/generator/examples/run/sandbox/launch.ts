import { type ChildProcess, fork, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { accessSync, constants, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { packageFile } from '../../../package-file.js';
import { UsageError } from '../../../problem.js';
import type { Rights } from './protocol.js';

export interface Launched {
  child: ChildProcess;
  /** Its temporary folder. It makes this itself, so that none is left where it never started. */
  folder: string;
}

/** Examples see no more of the environment than this, so that they give the same on any machine. */
const PASSED_ON = ['PATH', 'HOME', 'USERPROFILE', 'SystemRoot'];
const FIXED = { TZ: 'UTC', LANG: 'en_US.UTF-8', LC_ALL: 'en_US.UTF-8' };

function flagsOf(rights: Rights, folder: string): string[] {
  if (rights === 'trusted') return [];
  return [
    '--permission',
    '--allow-fs-read=*',
    `--allow-fs-write=${join(folder, '*')}`,
    // For the watchdog. Examples are refused threads by the guard.
    '--allow-worker',
  ];
}

function nameFolder(): string {
  try {
    accessSync(tmpdir(), constants.W_OK);
    return join(realpathSync.native(tmpdir()), `shortdoc-${randomBytes(6).toString('hex')}`);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const message = `Examples need a temporary folder, and ${tmpdir()} cannot hold one (${code}).`;
    throw new UsageError(message, 'Set TMPDIR to a folder that you can write in.', { cause });
  }
}

export function launch(rights: Rights): Launched {
  const folder = nameFolder();
  const main = packageFile('lib/generator/examples/run/sandbox/main.js');
  const child = fork(main, [rights, `${process.pid}`], {
    env: {
      ...Object.fromEntries(PASSED_ON.map((name) => [name, process.env[name]])),
      ...Object.fromEntries(['TMPDIR', 'TEMP', 'TMP'].map((name) => [name, folder])),
      ...FIXED,
    },
    execArgv: ['--no-warnings', ...flagsOf(rights, folder)],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc', 'pipe'],
    // In a process group of its own, it can be ended with all that it starts.
    detached: process.platform !== 'win32',
  });
  return { child, folder };
}

/** End a sandbox with every process that it started, which are in its process group. */
export function endAll(pid: number): void {
  try {
    if (process.platform !== 'win32') process.kill(-pid, 'SIGKILL');
    else spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f'], { windowsHide: true });
  } catch {
    // They have ended already.
  }
}

export function removeFolder(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // An example made something there that cannot be removed. The system clears such folders.
  }
}

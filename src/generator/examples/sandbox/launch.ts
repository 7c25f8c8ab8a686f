import { type ChildProcess, fork } from 'node:child_process';
import { mkdtempSync, openSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../../package-file.js';
import { UsageError } from '../../problem.js';
import type { Rights } from './protocol.js';

export interface Launched {
  child: ChildProcess;
  /** Its temporary folder, which is its alone. */
  folder: string;
  /** The descriptor of its journal. */
  journal: number;
}

/** Examples see no more of the environment than this, so that they give the same on any machine. */
const PASSED_ON = ['PATH', 'HOME', 'USERPROFILE', 'SystemRoot'];
const FIXED = { TZ: 'UTC', LANG: 'en_US.UTF-8', LC_ALL: 'en_US.UTF-8' };

function flagsOf(rights: Rights, folder: string): string[] {
  if (rights === 'trusted') return [];
  const isStable = process.allowedNodeEnvironmentFlags.has('--permission');
  return [
    isStable ? '--permission' : '--experimental-permission',
    '--allow-fs-read=*',
    `--allow-fs-write=${folder}`,
    // For the watchdog. Examples are refused threads by the guard.
    '--allow-worker',
  ];
}

function makeFolder(): string {
  try {
    return mkdtempSync(join(realpathSync.native(tmpdir()), 'shortdoc-'));
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const hint = 'Set TMPDIR to a folder that you can write in.';
    throw new UsageError(
      `Examples need a temporary folder, and ${tmpdir()} cannot hold one (${code}).`,
      hint,
      { cause },
    );
  }
}

export function launch(rights: Rights): Launched {
  const folder = makeFolder();
  // The file lives on without a name, where no example can see it.
  const journal = openSync(join(folder, 'journal'), 'a+');
  rmSync(join(folder, 'journal'));
  const child = fork(packageFile('lib/generator/examples/sandbox/process.js'), [rights], {
    env: {
      ...Object.fromEntries(PASSED_ON.map((name) => [name, process.env[name]])),
      ...Object.fromEntries(['TMPDIR', 'TEMP', 'TMP'].map((name) => [name, folder])),
      ...FIXED,
    },
    execArgv: ['--no-warnings', ...flagsOf(rights, folder)],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc', 'pipe', journal],
    // In a process group of its own, it can be ended with all that it starts.
    detached: process.platform !== 'win32',
  });
  return { child, folder, journal };
}

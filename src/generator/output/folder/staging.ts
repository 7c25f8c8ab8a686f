// New files wait in a folder of their own until all of them are written.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const prefixFor = (target: string): string => `.${basename(target)}.shortdoc-`;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes the waiting files of this build and of builds that were killed. */
export function clearStaging(target: string): void {
  const prefix = prefixFor(target);
  for (const parent of [dirname(target), target].filter((path) => existsSync(path))) {
    for (const name of readdirSync(parent)) {
      const pid = name.startsWith(prefix) ? Number(name.slice(prefix.length)) : Number.NaN;
      if (!(pid > 0) || (pid !== process.pid && isRunning(pid))) continue;
      // Version 0.1 set the whole folder aside here, with any files of the user's in it.
      const setAside = join(parent, name, 'old');
      if (existsSync(setAside) && !existsSync(target)) renameSync(setAside, target);
      if (!existsSync(setAside))
        rmSync(join(parent, name), { recursive: true, force: true, maxRetries: 3 });
    }
  }
}

/** Beside `target`, where no host serves it; or inside, if files cannot be moved in from there. */
export function createStaging(target: string): string {
  const within = (parent: string): string => {
    const folder = join(parent, prefixFor(target) + process.pid, 'new');
    mkdirSync(folder, { recursive: true });
    return folder;
  };
  if (statSync(dirname(target)).dev !== statSync(target).dev) return within(target);
  try {
    return within(dirname(target));
  } catch {
    return within(target);
  }
}

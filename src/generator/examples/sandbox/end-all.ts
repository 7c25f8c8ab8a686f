import { spawnSync } from 'node:child_process';
import process from 'node:process';

/** End a sandbox with every process that it started, which are in its process group. */
export function endAll(pid: number): void {
  try {
    if (process.platform !== 'win32') process.kill(-pid, 'SIGKILL');
    else spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f'], { windowsHide: true });
  } catch {
    // They have ended already.
  }
}

// Synchronous calls throughout: for thousands of small files they are several times faster.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { SiteFiles } from '../files.js';
import { assertReplaceable, marker, markerText, writingError } from './refusals.js';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

const remove = (path: string): void => rmSync(path, { recursive: true, force: true });
const workPrefix = (target: string): string => `.${basename(target)}.shortdoc-`;

/** Clears what killed builds left beside `target`, first putting back a site caught in the swap. */
function recover(target: string): void {
  const prefix = workPrefix(target);
  for (const name of readdirSync(dirname(target))) {
    const pid = name.startsWith(prefix) ? Number(name.slice(prefix.length)) : Number.NaN;
    if (!(pid > 0) || (pid !== process.pid && isRunning(pid))) continue;
    const work = join(dirname(target), name);
    if (!existsSync(target) && existsSync(join(work, 'old'))) renameSync(join(work, 'old'), target);
    remove(work);
  }
}

function writeFiles(files: SiteFiles, folder: string): void {
  const made = new Set<string>();
  for (const [name, content] of [[marker, markerText] as const, ...files]) {
    const path = join(folder, name);
    if (!path.startsWith(folder + sep)) throw new Error(`${name} is outside the site.`);
    if (!made.has(dirname(path))) mkdirSync(dirname(path), { recursive: true });
    made.add(dirname(path));
    writeFileSync(path, content);
  }
}

/** Writes the site beside `out` and then swaps it in, so that a failure leaves the old one whole. */
export async function writeSite(files: SiteFiles, out: string): Promise<void> {
  assertReplaceable(out);
  // A link to a folder stays a link.
  const target = existsSync(out) ? realpathSync(out) : resolve(out);
  const work = join(dirname(target), workPrefix(target) + process.pid);
  try {
    mkdirSync(dirname(target), { recursive: true });
    recover(target);
    try {
      writeFiles(files, join(work, 'new'));
      if (existsSync(target)) renameSync(target, join(work, 'old'));
      renameSync(join(work, 'new'), target);
    } finally {
      recover(target);
    }
  } catch (error) {
    throw writingError(out, error);
  }
}

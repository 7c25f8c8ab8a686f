// Synchronous calls throughout: for thousands of small files they are several times faster.
import {
  cpSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { RECORD_FILE } from '../../addresses.js';
import { digest } from '../../cache.js';
import type { Content, SiteFiles } from '../files.js';
import { planWriting } from './plan.js';
import { digestOnDisk, readRecord, recordText, staysInside } from './record.js';
import { writingError } from './refusals.js';
import { clearStaging, createStaging } from './staging.js';

/**
 * Makes `out` hold `files` in place of those that were written there before, and gives the receipt
 * for them. Nothing in `out` changes until every new file is on the disk.
 */
export function writeSite(files: SiteFiles, out: string): string {
  const outside = [...files.keys()].find((path) => !staysInside(path));
  if (outside !== undefined) throw new Error(`${outside} is outside the site.`);
  try {
    // A link to a folder stays a link.
    const target = existsSync(out) ? realpathSync(out) : resolve(out);
    clearStaging(target);
    mkdirSync(target, { recursive: true });
    return uninterrupted(() => {
      try {
        return update(target, files);
      } finally {
        clearStaging(target);
      }
    });
  } catch (error) {
    throw writingError(out, error);
  }
}

function update(target: string, files: SiteFiles): string {
  const old = readRecord(target);
  const wanted = new Map(Array.from(files, ([path, content]) => [path, digest(content)]));
  const { write, move, remove, displace, record } = planWriting(target, old, wanted);
  const text = recordText(record);
  const receipt = digest(text);
  if (write.length === 0 && digestOnDisk(join(target, RECORD_FILE)) === receipt) return receipt;

  const staging = createStaging(target);
  // If the build is killed halfway, the next one must know the files of both sites.
  const bothRecords = `${RECORD_FILE}-both`;
  stage(staging, [
    ...write.map((path) => [path, files.get(path) ?? ''] as const),
    [bothRecords, recordText(new Map([...old, ...record]))],
    [RECORD_FILE, text],
  ]);
  const moveIn = (from: string, to = from): void => {
    mkdirSync(dirname(join(target, to)), { recursive: true });
    replace(join(staging, from), join(target, to));
  };
  moveIn(bothRecords, RECORD_FILE);
  for (const path of displace) removeFile(target, path);
  for (const path of move) moveIn(path);
  for (const path of remove) if (!displace.includes(path)) removeFile(target, path);
  moveIn(RECORD_FILE);
  return receipt;
}

function replace(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    // Windows refuses to rename over a file that another program has open, but lets it be written.
    if (process.platform !== 'win32') throw error;
    cpSync(from, to, { recursive: true });
  }
}

function stage(folder: string, files: (readonly [string, Content])[]): void {
  for (const parent of new Set(files.map(([path]) => dirname(path)))) {
    mkdirSync(join(folder, parent), { recursive: true });
  }
  for (const [path, content] of files) writeFileSync(join(folder, path), content);
}

/** With the folders that it leaves empty. */
function removeFile(target: string, path: string): void {
  rmSync(join(target, path), { force: true });
  try {
    for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) {
      rmdirSync(join(target, parent));
    }
  } catch {
    // It holds other files, or is in use.
  }
}

/** Ctrl+C would leave half a site or the staging folder, and the build is about to end anyway. */
function uninterrupted<Result>(work: () => Result): Result {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const ignore = (): void => {};
  for (const signal of signals) process.on(signal, ignore);
  try {
    return work();
  } finally {
    for (const signal of signals) process.off(signal, ignore);
  }
}

// The list of what a build wrote. A later build replaces or removes nothing else.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RECORD_FILE } from '../../addresses.js';
import { digest } from '../../cache.js';
import { filesOfUnrecordedSite, UNRECORDED_MARK } from './unrecorded.js';

/** The digest of each file, by its path from the folder with forward slashes. */
export type WrittenFiles = Map<string, string>;

const HEADING = 'shortdoc wrote the files below, and leaves every other file in this folder alone.';

/** A line a file, so that a folder under version control merges well. */
export const recordText = (files: WrittenFiles): string =>
  [HEADING, ...[...files.keys()].sort().map((path) => `${files.get(path)} ${path}`), ''].join('\n');

/** The digest of a file, or nothing if it cannot be read. */
export function digestOnDisk(file: string): string | undefined {
  try {
    return digest(readFileSync(file));
  } catch {
    return undefined;
  }
}

export const staysInside = (path: string): boolean =>
  path.split(/[\\/]/).every((part) => part !== '' && part !== '.' && part !== '..');

export function readRecord(folder: string): WrittenFiles {
  let text: string;
  try {
    text = readFileSync(join(folder, RECORD_FILE), 'utf8');
  } catch {
    return new Map();
  }
  const files = text.startsWith(UNRECORDED_MARK)
    ? filesOfUnrecordedSite(folder).map((path) => [path, digestOnDisk(join(folder, path)) ?? ''])
    : Array.from(text.matchAll(/^([\w-]{27}) (.+)$/gm), ([, sum, path]) => [path, sum]);
  return new Map(
    files.flatMap(([path = '', sum = '']) => (staysInside(path) ? [[path, sum] as const] : [])),
  );
}

/** Stands for all that was written to the folder; nothing if one of those files has changed since. */
export function receiptOf(folder: string): string | undefined {
  const files = readRecord(folder);
  const isIntact = [...files].every(([path, sum]) => digestOnDisk(join(folder, path)) === sum);
  return isIntact ? digest(recordText(files)) : undefined;
}

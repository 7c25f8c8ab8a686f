import { readdirSync } from 'node:fs';
import { UsageError } from '../../problem.js';

export const marker = '.shortdoc';
export const markerText = 'shortdoc wrote this folder, and replaces all of it at each build.\n';

const causes: Record<string, [cause: string, hint: string]> = {
  ENOSPC: ['the disk is full', 'Free some space, or choose another place with --out.'],
  EDQUOT: ['the disk quota is used up', 'Free some space, or choose another place with --out.'],
  EROFS: ['the disk is read-only', 'Choose another place with --out.'],
  EACCES: ['permission is denied', 'Make it and its parent writable, or use --out.'],
  EPERM: ['permission is denied', 'Make it and its parent writable, or use --out.'],
  ENOTDIR: ['a file stands in the way', 'Move the file, or choose another place with --out.'],
  EEXIST: ['a file stands in the way', 'Move the file, or choose another place with --out.'],
  EBUSY: ['the folder is in use or is a mount point', 'Name a folder inside it with --out.'],
};

/** Explains a failure of the file system; any other error is passed through. */
export function writingError(out: string, error: unknown): unknown {
  const { code, message, syscall } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  const [cause, hint] = causes[code] ?? [message, 'Choose another place with --out.'];
  return new UsageError(`Cannot write the site to ${out}: ${cause}.`, hint, { cause: error });
}

/** Whether `folder` is missing, empty or a site that shortdoc wrote. */
export function isReplaceable(folder: string): boolean {
  try {
    const names = readdirSync(folder);
    return names.length === 0 || names.includes(marker);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT';
  }
}

export function assertReplaceable(out: string): void {
  if (isReplaceable(out)) return;
  try {
    readdirSync(out);
  } catch (error) {
    throw writingError(out, error);
  }
  throw new UsageError(
    `The output folder ${out} holds files that shortdoc did not write, so it is not replaced.`,
    'Choose another folder with --out or the `out` setting, or empty this one.',
  );
}

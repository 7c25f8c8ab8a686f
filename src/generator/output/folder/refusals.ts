import { existsSync, realpathSync } from 'node:fs';
import { UsageError } from '../../problem.js';
import { isWithin, shownPath } from '../../project/config/paths.js';

const causes: Record<string, [cause: string, hint: string]> = {
  ENOSPC: ['the disk is full', 'Free some space, or choose another place with --out.'],
  EDQUOT: ['the disk quota is used up', 'Free some space, or choose another place with --out.'],
  EROFS: ['the disk is read-only', 'Choose another place with --out.'],
  EACCES: ['permission is denied', 'Make it writable, or use --out.'],
  EPERM: ['permission is denied', 'Make it writable, or use --out.'],
  ENOTDIR: ['a file stands in the way', 'Move the file, or choose another place with --out.'],
  EEXIST: ['a file stands in the way', 'Move the file, or choose another place with --out.'],
  EBUSY: ['a file of it is in use', 'Close the program that has it open, and build again.'],
};

/** Explains a failure of the file system; any other error is passed through. */
export function writingError(out: string, error: unknown): unknown {
  const { code, message, syscall } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  const [cause, hint] = causes[code] ?? [message, 'Choose another place with --out.'];
  return new UsageError(`Cannot write the site to ${out}: ${cause}.`, hint, { cause: error });
}

/** Refuses an output folder that holds one of `inputs`, which are files or folders. */
export function assertApart(out: string, inputs: Iterable<string>): void {
  if (!existsSync(out)) return;
  const folder = realpathSync.native(out);
  for (const input of inputs) {
    if (!existsSync(input)) continue;
    const real = realpathSync.native(input);
    if (!isWithin(real, folder)) continue;
    throw new UsageError(
      `The output folder ${out} holds ${real === folder ? 'the files' : shownPath(input)} that the site is made from.`,
      'Choose a folder of its own with --out or the `out` setting.',
    );
  }
}

const MAX_NAMED = 5;

export function inTheWay(out: string, paths: string[]): UsageError {
  const more = paths.length > MAX_NAMED ? ` and ${paths.length - MAX_NAMED} more` : '';
  return new UsageError(
    `The output folder ${out} holds files that shortdoc did not write, where the site needs its own: ${paths.slice(0, MAX_NAMED).join(', ')}${more}.`,
    'Move those away, or choose another folder with --out or the `out` setting.',
  );
}

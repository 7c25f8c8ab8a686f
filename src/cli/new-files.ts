// Writes files for the author to keep. One that is there is never overwritten.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { shownPath } from '../generator/project/config/paths.js';
import { type Line, styled } from './lines.js';

/** Gives the line that tells what was done. */
export function create(file: string, text: string): Line {
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return kept(file);
    throw error;
  }
  return [styled('green', 'created '), shownPath(file)];
}

export const kept = (file: string): Line => [styled('yellow', 'kept    '), shownPath(file)];

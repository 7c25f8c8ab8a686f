// A pnpm refuses a project that asks for another, and a lock file that is older or newer than it.
import { join } from 'node:path';
import { readTextOrNothing } from '../../generator/project/decode.js';
import { type Fields, fieldsOf, textOf } from '../../generator/project/json-file.js';

/** The managers that `devEngines` accepts. */
export const devEnginesOf = ({ devEngines }: Fields): Fields[] =>
  [fieldsOf(devEngines).packageManager].flat().map(fieldsOf);

/** By the version of a lock file. Those after 10 read 9.0 too, but stop at more that 10 only warns of. */
const WRITERS: Record<string, string> = {
  '5.3': '6',
  '5.4': '7',
  '6.0': '8',
  '6.1': '8',
  '9.0': '10',
};

/** A version or a range, for a project in `folder` whose `packageManager` names none. */
export function pnpmVersion(folder: string, manifest: Fields): string {
  const find = (file: string, pattern: RegExp): string | undefined =>
    pattern.exec(readTextOrNothing(join(folder, file)))?.[1];
  const asked = devEnginesOf(manifest).find(({ name }) => name === 'pnpm')?.version;
  return (
    textOf(asked)?.replace(/\+sha.*/, '') ??
    textOf(fieldsOf(manifest.engines).pnpm) ??
    find('mise.toml', /^pnpm *= *["']([\d.]+)["']/m) ??
    find('.tool-versions', /^pnpm +([\d.]+)/m) ??
    // The one that installed this working copy has accepted it.
    find('node_modules/.modules.yaml', /packageManager"?: "?pnpm@(\d+)/) ??
    // Only pnpm 11 and later write a lock file of several documents.
    WRITERS[find('pnpm-lock.yaml', /^lockfileVersion: ['"]?([\d.]+)/) ?? ''] ??
    'latest'
  );
}

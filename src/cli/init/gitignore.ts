import { spawnSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../../generator/project/config/config.js';
import { isWithin } from '../../generator/project/config/paths.js';
import { readTextOrNothing } from '../../generator/project/decode.js';
import { packagePath } from '../../generator/project/paths.js';

/**
 * Add the output folder to the package's `.gitignore`, and give that file if it changed. A folder
 * that git ignores already is left, and so is one that is committed on purpose.
 */
export function ignoreOutput({ root, out }: Config): string | undefined {
  const folder = packagePath(root, out);
  if (!folder || !isWithin(out, root)) return undefined;
  const git = (...args: string[]) => spawnSync('git', args, { cwd: root, encoding: 'utf8' });
  if (git('check-ignore', '--quiet', '--', `${folder}/`).status === 0) return undefined;
  if (git('--literal-pathspecs', 'ls-files', '--', folder).stdout) return undefined;

  const file = join(root, '.gitignore');
  const text = readTextOrNothing(file);
  const pattern = folder.replace(/[\\*?[]/g, '\\$&');
  // There may be no repository yet, and so no git to ask.
  if (text.split('\n').some((line) => line.trim().replace(/^\/|\/$/g, '') === pattern))
    return undefined;
  appendFileSync(file, `${/[^\n]$/.test(text) ? '\n' : ''}/${pattern}/\n`);
  return file;
}

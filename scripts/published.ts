// Published packages to try shortdoc on. They are installed outside the repository, once.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const libraries = {
  'es-toolkit': '1.54.0',
  remeda: '2.62.4',
  'date-fns': '4.4.0',
  ramda: '0.32.0',
  'fp-ts': '2.16.11',
  'type-fest': '5.10.0',
  luxon: '3.7.2',
  'lru-cache': '11.6.2',
  'true-myth': '9.4.0',
  immutable: '5.2.1',
  neverthrow: '8.2.0',
  zod: '4.7.4',
};

export const TYPEDOC = { typedoc: '0.28.20', typescript: '5.9.3' };

/** Install exact versions into a folder of their own, and give its `node_modules`. */
export function install(versions: Record<string, string>): string {
  const name = createHash('sha1').update(JSON.stringify(versions)).digest('hex').slice(0, 12);
  const folder = join(tmpdir(), 'shortdoc-published', name);
  if (!existsSync(folder)) {
    // It gets its name once it is whole, since an install may fail, or run twice at once.
    mkdirSync(dirname(folder), { recursive: true });
    const cwd = mkdtempSync(`${folder}-`);
    try {
      writeFileSync(join(cwd, 'package.json'), JSON.stringify({ dependencies: versions }));
      const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
      const shell = process.platform === 'win32';
      execFileSync('npm', ['install', ...flags], { cwd, shell, stdio: ['ignore', 2, 2] });
      if (!existsSync(folder)) renameSync(cwd, folder);
    } finally {
      rmSync(cwd, { recursive: true, force: true });
    }
  }
  return join(folder, 'node_modules');
}

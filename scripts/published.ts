// Published packages to try shortdoc on. They are installed outside the repository, once.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const libraries = {
  'es-toolkit': '1.54.0',
  remeda: '2.62.4',
  'date-fns': '4.4.0',
  ramda: '0.32.0',
};

/** Install exact versions into a folder of their own, and give its `node_modules`. */
export function install(versions: Record<string, string>): string {
  const name = createHash('sha1').update(JSON.stringify(versions)).digest('hex').slice(0, 12);
  const folder = join(tmpdir(), 'shortdoc-published', name);
  if (!existsSync(join(folder, 'node_modules/.package-lock.json'))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: versions }));
    execFileSync(
      'npm',
      ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'],
      { cwd: folder, shell: process.platform === 'win32', stdio: ['ignore', 2, 2] },
    );
  }
  return join(folder, 'node_modules');
}

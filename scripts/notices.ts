import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bundled } from './bundled.js';

/** Write the licence of every one of the bundled packages. */
export function writeNotices(path: string, bundled: Bundled[]): void {
  const notices = bundled.map(({ folder, name, version, license }) => {
    const texts = readdirSync(folder)
      .filter((file) => /^(?:licen[cs]e|notice)/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  const head = 'This folder holds code or data from these packages.';
  writeFileSync(path, `${[head, ...notices].join(`\n\n${'-'.repeat(72)}\n`)}\n`);
}

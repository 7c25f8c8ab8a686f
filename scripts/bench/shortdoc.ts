import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../../src/generator/package-file.js';
import type { Command } from './measure.js';

export const shortdoc = [process.execPath, packageFile('lib/cli/main.js')];

export async function inScratch(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'shortdoc-bench-'));
  await work(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}

export const remove = (path: string): void => rmSync(path, { recursive: true, force: true });

export const coldBuild = (cwd: string): Command => ({
  argv: [...shortdoc, 'build', '--no-cache', '--out', 'site'],
  cwd,
  before: () => remove(join(cwd, 'site')),
});

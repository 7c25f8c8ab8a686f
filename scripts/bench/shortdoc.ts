import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../../src/generator/package-file.js';
import { install, libraries } from '../published.js';
import type { Command } from './measure.js';

export const shortdoc = [process.execPath, packageFile('lib/cli/main.js')];

export async function inScratch(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'shortdoc-bench-'));
  await work(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}

/** A published package, outside `node_modules`, where TypeDoc would take it for foreign code. */
export function copyOf(name: string, scratch: string): string {
  const cwd = join(scratch, name);
  cpSync(join(install(libraries), name), cwd, { recursive: true });
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  return cwd;
}

export const remove = (path: string): void => rmSync(path, { recursive: true, force: true });

export const coldBuild = (cwd: string): Command => ({
  argv: [...shortdoc, 'build', '--no-cache', '--out', 'site'],
  cwd,
  before: () => remove(join(cwd, 'site')),
});

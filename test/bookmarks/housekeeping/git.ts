import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

type Versions = Record<'base' | 'ours' | 'theirs', string | Uint8Array>;

/** What real git makes of two edits of one file, conflict markers included. */
export function mergedByGit(versions: Versions, ...flags: string[]): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'shortdoc-conflict-'));
  try {
    for (const [name, text] of Object.entries(versions)) writeFileSync(join(folder, name), text);
    return spawnSync('git', ['merge-file', '-p', ...flags, 'ours', 'base', 'theirs'], {
      cwd: folder,
    }).stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

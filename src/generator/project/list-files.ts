import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** What a folder holds, in a fixed order; nothing if it cannot be read. */
export function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** The files under a folder, relative to it, leaving out dependencies and hidden folders. */
export function* listFiles(folder: string, skipped?: string, prefix = ''): Generator<string> {
  for (const item of listFolder(folder)) {
    if (!item.isDirectory()) yield prefix + item.name;
    else if (item.name !== 'node_modules' && !item.name.startsWith('.')) {
      const path = join(folder, item.name);
      if (path !== skipped) yield* listFiles(path, skipped, `${prefix}${item.name}/`);
    }
  }
}

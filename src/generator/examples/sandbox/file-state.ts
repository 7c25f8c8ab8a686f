import { statSync } from 'node:fs';

/** Changes whenever a file or a folder's list does. */
export function stateOf(path: string): string {
  try {
    const stat = statSync(path, { throwIfNoEntry: false });
    return stat ? `${stat.ino} ${stat.size} ${stat.ctimeMs} ${stat.mtimeMs}` : '';
  } catch {
    return '';
  }
}

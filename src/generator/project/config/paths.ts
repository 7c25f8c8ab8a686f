import { realpathSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

/** What is at `path`; nothing, too, if it cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Changes whenever a file or a folder's list does. Empty if nothing is there. */
export function stateOf(path: string): string {
  const stat = statOf(path);
  return stat ? `${stat.ino} ${stat.size} ${stat.ctimeMs} ${stat.mtimeMs}` : '';
}

/** `path` with its symbolic links followed, or as it is if they lead nowhere. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** An absolute path as a message shows it: from the working directory, if it lies there. */
export function shownPath(path: string): string {
  if (!isWithin(path, process.cwd())) return path;
  return relative(process.cwd(), path).replaceAll(sep, '/') || '.';
}

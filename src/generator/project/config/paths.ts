import { type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

/** What is at `path`; nothing, too, if it cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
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

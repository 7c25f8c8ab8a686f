import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listFolder } from '../../project/list-files.js';

export interface ListedFile {
  path: string;
  /** Its path below the folder that was listed, without the extension. */
  name: string;
}

const markdownExtension = /\.(md|markdown)$/i;

export function inspect(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** A file, or the Markdown files below a folder. */
export function listMarkdown(path: string, name = ''): ListedFile[] {
  const kind = inspect(path);
  if (kind === 'folder') {
    // Hidden names include an editor's lock files, such as `.#sorting.md`.
    return listFolder(path)
      .map((child) => child.name)
      .filter((child) => !child.startsWith('.') && child !== 'node_modules')
      .flatMap((child) => listMarkdown(join(path, child), name ? `${name}/${child}` : child));
  }
  if (!kind || (name && !markdownExtension.test(name))) return [];
  return [{ path, name: (name || basename(path)).replace(markdownExtension, '') }];
}

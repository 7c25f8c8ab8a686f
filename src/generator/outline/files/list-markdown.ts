import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { isWithin } from '../../project/config/paths.js';
import { listFolder } from '../../project/list-files.js';

export interface ListedFile {
  path: string;
  /** Its path below the folder that was listed, without the extension. */
  name: string;
}

const markdownExtension = /\.(mdx?|markdown)$/i;

export function inspect(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** A file, or the Markdown files below a folder. `skip` is asked of each path in the folder. */
export function listMarkdown(
  path: string,
  options: { mdx?: boolean; skip?(path: string): boolean } = {},
  name = '',
): ListedFile[] {
  const kind = inspect(path);
  if (kind === 'folder') {
    // Hidden names include an editor's lock files, such as `.#sorting.md`.
    return (
      listFolder(path)
        .filter((child) => !child.name.startsWith('.') && child.name !== 'node_modules')
        // A link to a folder above would be followed without end.
        .filter((child) => !child.isSymbolicLink() || !leadsUp(join(path, child.name)))
        .filter((child) => !options.skip?.(join(path, child.name)))
        .flatMap((child) =>
          listMarkdown(join(path, child.name), options, posix.join(name, child.name)),
        )
    );
  }
  const isMarkdown = markdownExtension.test(name) && (options.mdx || !/x$/i.test(name));
  if (!kind || (name && !isMarkdown)) return [];
  return [{ path, name: (name || basename(path)).replace(markdownExtension, '') }];
}

const leadsUp = (link: string): boolean =>
  inspect(link) === 'folder' && isWithin(realpathSync(dirname(link)), realpathSync(link));

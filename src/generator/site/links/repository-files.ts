import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { sourceUrl } from '../../extract/source-links.js';
import type { Project } from '../../project/index.js';
import { isInstalled } from '../../project/paths.js';

/** Where a path stops matching the disk, and the names that are there instead. */
export interface Mismatch {
  segment: string;
  siblings: string[];
}

/** Checks paths below `root` letter for letter, as a server would, also where the disk ignores case. */
export function pathChecker(root: string): (file: string) => Mismatch | undefined {
  const listings = new Map<string, string[]>();
  return (file) => {
    let folder = root;
    for (const segment of file.split('/').filter(Boolean)) {
      const siblings = listings.get(folder) ?? list(folder);
      listings.set(folder, siblings);
      const same = (name: string): boolean => name.normalize() === segment.normalize();
      if (segment !== '..' && !siblings.some(same)) return { segment, siblings };
      folder = join(folder, segment);
    }
    return undefined;
  };
}

function list(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Where a file of the package can be read on the web. A `fragment` such as `L12` names a line. */
export function repositoryUrl(
  project: Project,
  file: string,
  fragment: string,
): string | undefined {
  const line = /^L(\d+)$/.exec(fragment)?.[1];
  const { sourceLinks, manifest } = project;
  const url = sourceUrl({ file, line: Number(line ?? 1) }, sourceLinks, manifest.repository);
  return line ? url : url?.replace(/(#.*)?$/, () => fragment && `#${fragment}`);
}

/** Where the repository's host would take a link to what is not on this disk. */
export function unpackedUrl(
  project: Project,
  file: string,
  fragment: string,
  image: boolean,
): string | undefined {
  const { repository } = project.manifest;
  // A published package leaves most of its files behind.
  const isPacked = isInstalled(project.root) && !file.startsWith('../');
  const url = isPacked ? repositoryUrl(project, file, fragment) : undefined;
  if (url || !repository) return image ? url?.replace('/blob/', '/raw/') : url;
  // From the root, `../../issues` leaves the files for the repository's other pages.
  const page = /^\.\.\/\.\.\/(\w.*)/.exec(posix.join(repository.directory ?? '', file))?.[1];
  return page && `${repository.url}/${page}${fragment && `#${fragment}`}`;
}

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sourceUrl } from '../../extract/source-links.js';
import type { Config } from '../../project/config/config.js';
import { readManifest } from '../../project/manifest.js';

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
export function repositoryUrl(config: Config, file: string, fragment: string): string | undefined {
  const line = /^L(\d+)$/.exec(fragment)?.[1];
  const { repository } = readManifest(config.root);
  const url = sourceUrl({ file, line: Number(line ?? 1) }, config.sourceLinks, repository);
  return line ? url : url?.replace(/(#.*)?$/, () => fragment && `#${fragment}`);
}

import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digest } from '../cache.js';
import type { Config } from './config/config.js';
import { listFiles, listFolder } from './list-files.js';
import { isCode, isFile } from './paths.js';
import { readTsconfigs } from './tsconfig.js';

/** A folder with more files than this takes longer to look through than to extract from. */
const MAX_FILES = 50_000;

/**
 * Covers the package's settings, and the names of all files and dependencies, since a new one may
 * change what an import resolves to.
 */
export function fingerprintOf({ root, out }: Config): string {
  const names: string[] = [];
  for (const file of listFiles(root, out)) {
    if ((isCode(file) || file.endsWith('.json')) && names.push(file) > MAX_FILES) {
      return randomUUID();
    }
  }
  const settings = names
    .filter((file) => /(^|\/)package\.json$/.test(file))
    .map((file) => join(root, file));
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    names.push(...installedIn(join(folder, 'node_modules')));
    settings.push(join(folder, 'node_modules/.package-lock.json'));
  }
  const contents = settings.filter(isFile).map((file) => digest(readFileSync(file)));
  return digest(JSON.stringify([root, names, contents, readTsconfigs(root)]));
}

const installedIn = (folder: string): string[] =>
  listFolder(folder).flatMap(({ name }) => {
    if (name.startsWith('@'))
      return listFolder(join(folder, name)).map((item) => `${name}/${item.name}`);
    return name.startsWith('.') ? [] : name;
  });

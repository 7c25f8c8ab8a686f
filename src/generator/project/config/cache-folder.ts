import { createHash } from 'node:crypto';
import { accessSync, constants, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { statOf } from './paths.js';

/** A writable folder for the cache of the package at `root`. With none, a run is only slower. */
export function findCacheFolder(root: string): string | undefined {
  const modules = join(root, 'node_modules');
  if (statOf(modules)?.isDirectory()) {
    const folder = writable(() => join(modules, '.cache', 'shortdoc'));
    if (folder) return folder;
  }
  const digest = createHash('sha256').update(root).digest('hex').slice(0, 12);
  return writable(() => join(userCacheFolder(), 'shortdoc', `${basename(root)}-${digest}`));
}

/** A writable folder that all of the user's projects share, outside any node_modules. */
export const sharedCacheFolder = (name: string): string | undefined =>
  writable(() => join(userCacheFolder(), 'shortdoc', name));

/** Naming the folder can fail too: a user may have no home. */
function writable(name: () => string): string | undefined {
  try {
    const folder = name();
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    return undefined;
  }
}

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

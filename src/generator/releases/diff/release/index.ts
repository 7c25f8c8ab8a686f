// Gets a release from where its name says, without running anything of it.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onExit } from 'signal-exit';
import { digest } from '../../../cache.js';
import { sharedCacheFolder } from '../../../project/config/cache-folder.js';
import { statOf } from '../../../project/config/paths.js';
import { gitSource } from './git.js';
import { packedSource, publishedSource } from './npm.js';
import type { Source } from './source.js';

export interface ReleaseFiles {
  /** As the user wrote it. */
  name: string;
  /** The package folder, or an entry file. */
  path: string;
  /** Whether it was fetched, and so is not the user's own to trust. */
  fetched: boolean;
  version?: string;
  commit?: string;
}

export interface Fetcher {
  /** Paths are relative to `cwd`, and a git ref stands for the package at `root`. */
  get(name: string, where: { cwd: string; root: string }): Promise<ReleaseFiles>;
}

/** Whether a name is that of a folder or an entry file, which is read where it is. */
export const isInPlace = (name: string, cwd: string): boolean =>
  !/^(npm|git):|\.(tgz|tar\.gz)$/.test(name) && !!statOf(resolve(cwd, name));

/** What is fetched lasts for as long as `work` does, and with `keep` until the cache is emptied. */
export async function withFetcher<Result>(
  keep: boolean,
  work: (fetcher: Fetcher) => Promise<Result>,
): Promise<Result> {
  let store = keep ? sharedCacheFolder('releases') : undefined;
  let temporary: Temporary | undefined;
  try {
    return await work({
      async get(name, { cwd, root }) {
        if (isInPlace(name, cwd)) return { name, path: resolve(cwd, name), fetched: false };
        const source = await sourceOf(name, cwd, root);
        if (!store) {
          temporary = temporaryFolder(join(tmpdir(), 'shortdoc-releases-'));
          store = temporary.path;
        }
        return {
          name,
          path: await stored(source, store),
          fetched: true,
          version: source.version,
          commit: source.commit,
        };
      },
    });
  } finally {
    temporary?.remove();
  }
}

interface Temporary {
  path: string;
  remove(): void;
}

/** It is also removed on Ctrl+C, which runs no `finally`. */
function temporaryFolder(prefix: string): Temporary {
  const path = mkdtempSync(prefix);
  // A tool that was interrupted too may still be writing in it.
  const erase = (): void => rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  const cancel = onExit(erase);
  function remove(): void {
    cancel();
    erase();
  }
  return { path, remove };
}

async function sourceOf(name: string, cwd: string, root: string): Promise<Source> {
  if (name.startsWith('npm:')) return publishedSource(name.slice('npm:'.length), root);
  const file = resolve(cwd, name);
  return statOf(file)?.isFile()
    ? packedSource(file, root)
    : gitSource(name.replace(/^git:/, ''), root);
}

/** A release appears in the store whole or not at all, also when two runs fetch it at once. */
async function stored(source: Source, store: string): Promise<string> {
  const folder = join(store, digest(source.id));
  const record = 'package-folder.txt';
  if (!existsSync(join(folder, record))) {
    mkdirSync(store, { recursive: true });
    const { path: draft, remove } = temporaryFolder(`${folder}-`);
    try {
      writeFileSync(join(draft, record), await source.fetch(draft));
      renameSync(draft, folder);
    } catch (error) {
      if (!existsSync(join(folder, record))) throw error;
    } finally {
      remove();
    }
  }
  return realpathSync(join(folder, readFileSync(join(folder, record), 'utf8')));
}

import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { watch } from 'chokidar';
import { RECORD_FILE } from '../../generator/addresses.js';
import { isWithin } from '../../generator/project/config/paths.js';

/** What code or a page can read. A log that is written into the package must not start a build. */
const SOURCE = /\.([cm]?[jt]sx?|json|md|markdown|css|svg|png|jpe?g|gif|webp|avif)$/i;

export interface Watcher {
  /** Watch these files and folders too, wherever they are and whatever their names. */
  include(paths: string[]): void;
  /** The files that changed since the last call, as soon as there are any. */
  nextChanges(): Promise<string[]>;
  close(): Promise<void>;
}

/** Watch the package's sources, outside node_modules, hidden folders and built sites. */
export async function watchPackage(
  root: string,
  onError: (error: unknown) => void,
): Promise<Watcher> {
  const included = new Set<string>();
  const isIncluded = (path: string): boolean =>
    included.has(path) || (dirname(path) !== path && isIncluded(dirname(path)));
  const isHidden = (path: string): boolean =>
    path !== root &&
    path !== dirname(path) &&
    !included.has(path) &&
    (/^(\.|node_modules$)/.test(basename(path)) || isHidden(dirname(path)));

  const digests = new Map<string, string>();
  const changed = new Set<string>();
  let wake: (() => void) | undefined;
  const watcher = watch(root, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path, stats) =>
      isHidden(path) || (!!stats?.isDirectory() && existsSync(join(path, RECORD_FILE))),
    // Editors truncate a file and then write it. Without this, the second event can be dropped.
    awaitWriteFinish: { stabilityThreshold: 15, pollInterval: 5 },
  });
  watcher.on('error', onError).on('all', (event, path) => {
    if (event === 'addDir' || event === 'unlinkDir') return;
    if (!SOURCE.test(path) && !isIncluded(path)) return;
    // An example that writes a file at each run would otherwise start builds without end.
    const digest = digestOf(path);
    if (digests.get(path) === digest) return;
    digests.set(path, digest);
    changed.add(path);
    wake?.();
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));

  return {
    close: () => watcher.close(),
    async nextChanges() {
      if (changed.size === 0)
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      const files = [...changed];
      changed.clear();
      return files;
    },
    include(paths) {
      for (const path of paths.filter((candidate) => !included.has(candidate))) {
        const isWatched = isWithin(path, root) && !isHidden(path);
        included.add(path);
        if (!isWatched) watcher.add(path);
      }
    },
  };
}

function digestOf(file: string): string {
  try {
    return createHash('sha1').update(readFileSync(file)).digest('base64');
  } catch {
    return 'gone';
  }
}

import { resolve } from 'node:path';
import type { Change } from '../../model.js';
import { analyze } from '../../pipeline.js';
import type { Problem } from '../../problem.js';
import { sharedCacheFolder } from '../../project/config/cache-folder.js';
import { loadConfig } from '../../project/config/load.js';
import { withToolchain } from '../../toolchain.js';
import { compareReleases, obstaclesOf, withCacheOf } from './compare-releases.js';
import { asOldExamples } from './old-examples.js';
import { releaseConfig } from './release/config.js';
import { isInPlace, withFetcher } from './release/index.js';
import { isUnreleased } from './release/unreleased.js';

export interface DiffResult {
  package: string;
  /** Version numbers, where the releases have them. */
  from?: string;
  to?: string;
  /** The newer one is a working copy that has moved on from the release whose number it carries. */
  isUnreleased: boolean;
  changes: Change[];
  /** How many statements of the old release's examples were compared. */
  compared: number;
  problems: Problem[];
}

/** What changed between two releases. Each is a folder, a git ref, a tarball or `npm:name@version`. */
export async function diff(
  oldName: string,
  newName: string,
  {
    cache = true,
    cwd = process.cwd(),
    progress,
  }: { cache?: boolean; cwd?: string; progress?: (message: string) => void },
): Promise<DiffResult> {
  // The working copy says where in a repository the package is, and how it is laid out.
  const isPublished = /^npm:|\.(tgz|tar\.gz)$/.test(newName);
  const working = isPublished
    ? undefined
    : await loadConfig(isInPlace(newName, cwd) ? resolve(cwd, newName) : cwd, { cache });
  const where = { cwd, root: working?.root ?? cwd };
  const cacheFolder = cache ? (working?.cacheFolder ?? sharedCacheFolder('diff')) : undefined;

  return withFetcher(cache, async (fetcher) => {
    progress?.('Getting the releases');
    const oldFiles = await fetcher.get(oldName, where);
    const newFiles = await fetcher.get(newName, where);
    const oldConfig = await releaseConfig(oldFiles, working, cacheFolder);
    const newConfig =
      working && !newFiles.fetched ? working : await releaseConfig(newFiles, working, cacheFolder);
    return withToolchain(newConfig, async (tools) => {
      const old = await withCacheOf(oldConfig, tools, (own) =>
        analyze(oldConfig, own, { ...asOldExamples(), live: false, progress }),
      );
      const { changes, compared, current } = await compareReleases(old, newConfig, tools, progress);
      return {
        package: current.library.name,
        from: oldFiles.version ?? old.library.version,
        to: newFiles.version ?? current.library.version,
        isUnreleased: !newFiles.fetched && (await isUnreleased(current)),
        changes,
        compared,
        problems: [
          ...obstaclesOf(old, oldName),
          ...obstaclesOf(current, newName === '.' ? 'the working copy' : newName),
        ],
      };
    });
  });
}

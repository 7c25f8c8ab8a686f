import isGreater from 'semver/functions/gt.js';
import isVersion from 'semver/functions/valid.js';
import type { Site } from '../../model.js';
import type { Analysis } from '../../pipeline.js';
import type { Staged } from '../../problem.js';
import type { Toolchain } from '../../toolchain.js';
import { compareReleases, obstaclesOf, withCacheOf } from '../diff/compare-releases.js';
import { withFetcher } from '../diff/release/index.js';
import { isUnreleased } from '../diff/release/unreleased.js';
import { earlierReleases } from './earlier.js';
import { type Edition, weave } from './weave.js';

/** What the working copy is called while it has no version number of its own. */
const UNRELEASED = 'next';

/**
 * The site of the working copy and those of the releases in `versions`, each by the folder that it
 * goes in: none for the first. Nothing in a release can be corrected, so nothing there is an error.
 */
export function versionedSites(
  newest: Analysis,
  tools: Toolchain,
  progress?: (message: string) => void,
): Promise<Staged<Map<string, Site>>> {
  const { project, library, site } = newest;
  return withFetcher(project.cacheFolder !== undefined, async (fetcher) => {
    const releases = await earlierReleases(newest, fetcher, tools, progress);
    const { version = UNRELEASED } = library;
    const isStale =
      releases.some((release) => !isAfter(version, release.version)) ||
      (await isUnreleased(newest));
    const editions: Edition[] = [
      { version: isStale ? UNRELEASED : version, site },
      ...releases.map(({ version, site }) => ({ version, site })),
    ];
    for (const [index, { analysis, name }] of releases.entries()) {
      progress?.(`Finding what changed since ${name}`);
      const newer = releases[index - 1]?.config;
      const { changes } = newer
        ? await withCacheOf(newer, tools, (own) => compareReleases(analysis, newer, own))
        : await compareReleases(analysis, project, tools);
      (editions[index] as Edition).changes = changes;
    }
    return {
      value: weave(editions),
      problems: releases.flatMap(({ analysis, name }) => obstaclesOf(analysis, name)),
    };
  });
}

const isAfter = (version: string, earlier: string): boolean =>
  isVersion(version) && isVersion(earlier) ? isGreater(version, earlier) : version !== earlier;

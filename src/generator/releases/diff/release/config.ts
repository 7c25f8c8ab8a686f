import { existsSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { digest } from '../../../cache.js';
import type { Config } from '../../../project/config/config.js';
import { defaultConfig, loadConfig } from '../../../project/config/load.js';
import type { ReleaseFiles } from './index.js';

/**
 * The settings to read a release with. A config file is code, so that of a fetched release is not
 * run. Without one, a release is laid out as `like` is, as far as it has those files.
 */
export async function releaseConfig(
  { path, fetched }: ReleaseFiles,
  like: Config | undefined,
  cacheFolder: string | undefined,
): Promise<Config> {
  const own = fetched ? await defaultConfig(path) : await loadConfig(path, { cache: false });
  return {
    ...own,
    ...(like && !own.file && layoutOf(like, own)),
    trust: false,
    strict: false,
    complete: false,
    versions: undefined,
    // A cache of its own, so that releases do not push each other's results out.
    cacheFolder: cacheFolder && join(cacheFolder, 'releases', digest(own.root)),
  };
}

function layoutOf(like: Config, own: Config): Partial<Config> {
  const moved = (path: string | false | undefined): string | undefined => {
    const there = path && join(own.root, relative(like.root, path));
    return there && existsSync(there) ? there : undefined;
  };
  const allMoved = (paths?: string[]): string[] | undefined => {
    const there = paths?.flatMap((path) => moved(path) ?? []);
    return there?.length ? there : undefined;
  };
  // An entry is a file, or a sub-path of the package's exports.
  const entries = like.entries?.flatMap((entry) => {
    const path = isAbsolute(entry.path) ? moved(entry.path) : entry.path;
    return path ? { ...entry, path } : [];
  });
  return {
    entries: own.entries ?? (entries?.length ? entries : undefined),
    content: moved(like.content) ?? own.content,
    manual: allMoved(like.manual),
    documents: allMoved(like.documents),
    readme: like.readme === false ? false : moved(like.readme),
    docs: like.docs === false ? false : moved(like.docs),
    tests: like.tests,
    prelude: moved(like.prelude),
    printer: moved(like.printer),
    externalLinks: like.externalLinks,
    groupOrder: like.groupOrder,
    keymaps: like.keymaps,
    limits: like.limits,
  };
}

// Does some work again after each save, with one toolchain. `dev` and `check --watch` share this.
import { dirname } from 'node:path';
import type { Analysis } from '../../generator/pipeline.js';
import { findCacheFolder } from '../../generator/project/config/cache-folder.js';
import type { Config } from '../../generator/project/config/config.js';
import { type Flags, loadConfig } from '../../generator/project/config/load.js';
import { locatePackage } from '../../generator/project/config/locate.js';
import { namedInputs } from '../../generator/project/named-inputs.js';
import { createToolchain, type Toolchain } from '../../generator/toolchain.js';
import { withProgress } from '../progress.js';
import { failureLines } from '../report/failure.js';
import { stderr } from '../terminal.js';
import { watchPackage } from './watch.js';

/** What came of one round: a result, or what a single run would have thrown. */
export type Round<Result> = { changed: string[]; elapsed: number } & (
  | { result: Result }
  | { result?: undefined; error: unknown }
);

/** The first round starts at once, and each other when a file has changed. They never end. */
export async function* followPackage<Result extends Analysis>(
  path: string,
  flags: Flags,
  work: (config: Config, tools: Toolchain, progress: (message: string) => void) => Promise<Result>,
): AsyncGenerator<Round<Result>, never> {
  const { root } = locatePackage(path);
  const tools = createToolchain(flags.cache === false ? undefined : findCacheFolder(root));
  const watcher = await watchPackage(root, (error) => stderr.print(failureLines(error)));
  const configFiles = new Set<string>();
  let config: Config | undefined;

  // A new config file, package.json and the tsconfigs all stand in the package folder itself.
  const steersConfig = (file: string): boolean =>
    configFiles.has(file) || (dirname(file) === root && !/\.(md|markdown)$/i.test(file));

  async function attempt(progress: (message: string) => void): Promise<Result> {
    const isFirst = !config;
    config ??= await loadConfig(path, flags, (file) => {
      configFiles.add(file);
      watcher.include([file]);
    });
    watcher.include(namedInputs(config));
    const result = await work(config, tools, progress);
    watcher.include(result.inputs);
    // The next start gains most from the first results, and an edit should not wait for the disk.
    if (isFirst) tools.cache.save();
    return result;
  }

  for (let changed: string[] = []; ; changed = await watcher.nextChanges()) {
    if (changed.some(steersConfig)) config = undefined;
    const startedAt = performance.now();
    const outcome = await withProgress(attempt).then(
      (result) => ({ result }),
      (error: unknown) => ({ error }),
    );
    yield { ...outcome, changed, elapsed: performance.now() - startedAt };
  }
}

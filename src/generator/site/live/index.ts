// What a site needs to run code in the reader's browser.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Library } from '../../extract/library.js';
import type { Address, ExampleSource, Site } from '../../model.js';
import { assetAddress, fileOf, type SiteFiles } from '../../output/files.js';
import { packageFile } from '../../package-file.js';
import type { Staged } from '../../problem.js';
import type { Config } from '../../project/config/config.js';
import { type KeptBundles, keepBundle } from './kept.js';
import { type BrowserLibrary, browserLibrary } from './library.js';
import { whyNotLive } from './not-live.js';
import { type BundledPlayground, bundlePlayground } from './playground.js';
import { type LiveSettings, liveSettingsAddress } from './settings.js';
import { chooseStarter } from './starter.js';

export interface LiveCode {
  worker: Uint8Array;
  library: BrowserLibrary;
  custom?: BundledPlayground;
  /** Why an example cannot run in a browser, by its id. */
  notLive: ReadonlyMap<string, string>;
}

/** Bundle the library and the playground. This needs no results, so it can start before they come. */
export async function bundleLiveCode(
  config: Config,
  source: Library,
  examples: readonly ExampleSource[],
  kept?: KeptBundles,
): Promise<LiveCode> {
  const { root, playground } = config;
  const key = JSON.stringify([playground, source.entries.map((entry) => entry.runtimeFile)]);
  const [worker, library, custom] = await Promise.all([
    readFile(packageFile('lib/theme/live/worker.js')),
    browserLibrary(config, source, examples, kept),
    playground &&
      keepBundle(kept, { job: 'playground', key, root }, () =>
        bundlePlayground(playground.entry, root, source),
      ),
  ]);
  return { worker, library, custom, notLive: await whyNotLive(examples, library) };
}

export function liveFiles(
  site: Site,
  { limits }: Config,
  { worker, library: { code, ...library }, custom, notLive }: LiveCode,
): Staged<SiteFiles> {
  const files: SiteFiles = new Map(custom?.files);

  function addScript(stem: string, content: string | Uint8Array): Address {
    const hash = createHash('sha256').update(content).digest('hex').slice(0, 8);
    const address = assetAddress(`${stem}-${hash}.js`);
    files.set(fileOf(address), content);
    return address;
  }

  const home = library.manifest.entries.find(({ specifier }) => !library.obstacles[specifier]);
  const settings: LiveSettings = {
    ...library,
    worker: addScript('worker', worker),
    library: addScript('library', code),
    timeMs: limits.timeMs,
    starter: chooseStarter(site, home?.specifier ?? site.package.name, notLive),
    playground: custom?.playground,
  };
  files.set(fileOf(liveSettingsAddress), JSON.stringify(settings));
  return { value: files, problems: custom?.problems ?? [] };
}

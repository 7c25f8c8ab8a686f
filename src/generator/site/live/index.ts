// What a site needs to run code in the reader's browser.
import { readFileSync } from 'node:fs';
import type { Bundler } from '../../bundler.js';
import type { Cache } from '../../cache.js';
import { blockOf, type Planned } from '../../examples/index.js';
import type { Library } from '../../extract/library.js';
import { groupBy } from '../../group-by.js';
import type { Example, Site } from '../../model.js';
import { packageFile } from '../../package-file.js';
import type { Project } from '../../project/index.js';
import { hashed } from '../assets/stored.js';
import { type BrowserLibrary, browserLibrary } from './library.js';
import { whyNotLive } from './not-live.js';
import { type BundledPlayground, bundlePlayground } from './playground.js';
import { type LiveLibrary, type LiveSettings, liveSettingsAddress } from './settings.js';
import { chooseStarter } from './starter.js';

export interface LiveCode {
  library: BrowserLibrary;
  custom?: BundledPlayground;
  /** Why an example cannot run in a browser, by its id. */
  notLive: ReadonlyMap<string, string>;
}

/** Bundle the library and the playground. This needs no results. */
export async function bundleLiveCode(
  project: Project,
  source: Library,
  examples: Planned,
  tools: { bundler: Bundler; cache: Cache },
): Promise<LiveCode> {
  const { root, playground, fingerprint } = project;
  const [library, custom] = await Promise.all([
    browserLibrary(project, examples, tools),
    playground &&
      tools.cache.remember('playground', [fingerprint, playground.entry], () =>
        bundlePlayground(playground.entry, root, source, tools.bundler),
      ),
  ]);
  return { library, custom, notLive: whyNotLive(examples, library) };
}

export function liveFiles(
  site: Pick<Site, 'home' | 'examples' | 'package'>,
  { limits }: Project,
  { library: { bundle, css, ...library }, custom }: LiveCode,
): Site['files'] {
  const worker = hashed(
    'worker',
    '.js',
    readFileSync(packageFile('lib/theme/live/worker.js'), 'utf8'),
  );
  const loaded: LiveLibrary = { bundle, css, programs: programsOf(Object.values(site.examples)) };
  const script = hashed('library', '.json', JSON.stringify(loaded));
  const home = library.manifest.entries.find(({ specifier }) => !library.obstacles[specifier]);
  const settings: LiveSettings = {
    ...library,
    worker: worker[0],
    library: script[0],
    timeMs: limits.timeMs,
    starter: chooseStarter(site, home?.specifier ?? site.package.name),
    playground: custom?.playground,
  };
  return {
    ...custom?.files,
    ...Object.fromEntries([worker, script]),
    [liveSettingsAddress]: { content: JSON.stringify(settings) },
  };
}

/** A block that a limit stopped would hold up all those after it, so it stays as if flagged not to run. */
function programsOf(examples: Example[]): LiveLibrary['programs'] {
  const isStopped = ({ steps }: Example): boolean =>
    steps.some(({ reasonCode = '' }) => /^(?:time|patience|memory|crash)$/.test(reasonCode));
  const programs = [...groupBy(examples, ({ program }) => (program ? [program] : []))];
  return Object.fromEntries(
    programs
      .filter(([, all]) => all.length > 1)
      .map(([program, all]) => [
        program,
        all
          .toSorted((a, b) => a.line - b.line)
          .map((each) => ({
            ...blockOf(each),
            id: each.id,
            ...(isStopped(each) && { mode: 'no-eval' }),
          })),
      ]),
  );
}

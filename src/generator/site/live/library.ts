import { basename, isAbsolute } from 'node:path';
import type { Metafile } from 'esbuild';
import { bundleLibrary } from '../../examples/bundle/bundle.js';
import { UNBUNDLED } from '../../examples/bundle/plugins.js';
import { chooseModules } from '../../examples/bundle/wanted-modules.js';
import { type Manifest, PRELUDE } from '../../examples/run/library.js';
import type { Library } from '../../extract/library.js';
import type { ExampleSource } from '../../model.js';
import type { Config } from '../../project/config/config.js';
import { type KeptBundles, keepBundle } from './kept.js';
import { findObstacles } from './obstacles.js';
import type { LiveSettings } from './settings.js';

export interface BrowserLibrary extends Pick<LiveSettings, 'obstacles' | 'unavailable'> {
  /** An expression whose value is a `LibraryFactory`. */
  code: string;
  manifest: Manifest;
}

type Bundled = Omit<BrowserLibrary, 'manifest'> & { metafile?: Metafile };

/** The library for a browser. What cannot run there is no fault: the result says why. */
export async function browserLibrary(
  config: Config,
  library: Library,
  sources: readonly ExampleSource[],
  kept?: KeptBundles,
): Promise<BrowserLibrary> {
  const { entries, specifiers } = chooseModules(library, sources);
  const files = library.entries.map((entry) => entry.runtimeFile);
  const key = JSON.stringify([specifiers, files, config.prelude]);
  const job = { job: 'library', key, root: config.root };
  const { code, obstacles, unavailable } = await keepBundle(kept, job, () =>
    bundle(config, library, sources),
  );
  const reasons = entries.map(({ specifier }) => obstacles[specifier]);
  return {
    code,
    manifest: { packageName: library.name, entries },
    obstacles,
    unavailable:
      unavailable ?? obstacles[PRELUDE] ?? (reasons.every(Boolean) ? reasons[0] : undefined),
  };
}

async function bundle(
  config: Config,
  library: Library,
  sources: readonly ExampleSource[],
): Promise<Bundled> {
  const { value, problems } = await bundleLibrary(config, library, sources, 'browser');
  if (!value?.metafile) {
    const cause = problems[0]?.message.replace(/^.*?: /, '').replaceAll(config.root, '.');
    return {
      code: '() => ({})',
      obstacles: {},
      unavailable: `${library.name} could not be bundled for a browser (${cause})`,
    };
  }
  const { code, metafile } = value;
  return {
    code: withoutAddOnPaths(code, metafile),
    obstacles: findObstacles(metafile, config.root),
    metafile,
  };
}

/** A bundle names compiled add-ons by their whole paths, which must not be published. */
function withoutAddOnPaths(code: string, { inputs }: Metafile): string {
  const spelled = (path: string): string => JSON.stringify(path).slice(1, -1);
  return Object.keys(inputs)
    .flatMap((input) => input.split(`${UNBUNDLED}:`).slice(1))
    .filter(isAbsolute)
    .reduce((text, path) => text.replaceAll(spelled(path), spelled(basename(path))), code);
}

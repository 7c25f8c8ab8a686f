import { basename, isAbsolute } from 'node:path';
import type { Metafile } from 'esbuild';
import type { Bundler } from '../../bundler.js';
import type { Cache, Computed } from '../../cache.js';
import { bundleLibrary } from '../../examples/bundle/bundle.js';
import { inputsOf } from '../../examples/bundle/inputs.js';
import { UNBUNDLED } from '../../examples/bundle/plugins.js';
import { chooseModules } from '../../examples/bundle/wanted-modules.js';
import { type Manifest, PRELUDE } from '../../examples/run/library.js';
import type { Library } from '../../extract/library.js';
import type { ExampleSource } from '../../model.js';
import type { Project } from '../../project/index.js';
import { findObstacles } from './obstacles.js';
import type { LiveSettings } from './settings.js';

export interface BrowserLibrary extends Pick<LiveSettings, 'obstacles' | 'unavailable'> {
  /** An expression whose value is a `LibraryFactory`. */
  code: string;
  manifest: Manifest;
}

type Bundled = Omit<BrowserLibrary, 'manifest'>;

/** The library for a browser. What cannot run there is no fault: the result says why. */
export async function browserLibrary(
  project: Project,
  library: Library,
  sources: readonly ExampleSource[],
  { bundler, cache }: { bundler: Bundler; cache: Cache },
): Promise<BrowserLibrary> {
  const { entries, specifiers } = chooseModules(library, sources);
  const key = [project.fingerprint, specifiers, project.entryPoints, project.prelude];
  const { code, obstacles, unavailable } = await cache.remember('browser-library', key, () =>
    bundle(project, library, sources, bundler),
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
  project: Project,
  library: Library,
  sources: readonly ExampleSource[],
  bundler: Bundler,
): Promise<Computed<Bundled>> {
  const { value, problems } = await bundleLibrary(project, library, sources, 'browser', bundler);
  if (!value?.metafile) {
    const cause = problems[0]?.message.replace(/^.*?: /, '').replaceAll(project.root, '.');
    const unavailable = `${library.name} could not be bundled for a browser (${cause})`;
    return { value: { code: '() => ({})', obstacles: {}, unavailable }, inputs: [] };
  }
  const { code, metafile } = value;
  return {
    value: {
      code: withoutAddOnPaths(code, metafile),
      obstacles: findObstacles(metafile, project.root),
    },
    inputs: inputsOf(project.root, metafile),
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

import { basename, isAbsolute } from 'node:path';
import type { Bundler } from '../../bundler.js';
import type { Cache } from '../../cache.js';
import { bundleLibrary } from '../../examples/bundle/bundle.js';
import { HOSTED } from '../../examples/bundle/load/format.js';
import { chooseModules } from '../../examples/bundle/wanted-modules.js';
import { type Manifest, PRELUDE } from '../../examples/run/library.js';
import type { Library } from '../../extract/library.js';
import type { ExampleSource } from '../../model.js';
import type { Project } from '../../project/index.js';
import { findObstacles } from './obstacles.js';
import type { LiveSettings } from './settings.js';

export interface BrowserLibrary extends Pick<LiveSettings, 'obstacles' | 'unavailable'> {
  /** The modules and roots of a `Bundle`, as JSON. */
  code: string;
  manifest: Manifest;
}

/** The library for a browser. What cannot run there is no fault: the result says why. */
export async function browserLibrary(
  project: Project,
  library: Library,
  sources: readonly ExampleSource[],
  tools: { bundler: Bundler; cache: Cache },
): Promise<BrowserLibrary> {
  const { manifest, modules: wanted } = chooseModules(project, library, sources);
  // The bundle for Node has mostly the same files, which are then compiled once.
  if (sources.length > 0) await bundleLibrary(project, wanted, 'node', tools);
  // A file that an example names by its path may be one that is not meant to be published.
  const published = wanted.filter(({ file }) => file === undefined);
  const bundled = await bundleLibrary(project, published, 'browser', tools);
  const obstacles = findObstacles(bundled, project.root);
  const reasons = manifest.entries.map(({ specifier }) => obstacles[specifier]);
  return {
    code: JSON.stringify({ modules: bundled.modules, roots: bundled.roots }, withoutAddOnPath),
    manifest,
    obstacles,
    unavailable: obstacles[PRELUDE] ?? (reasons.every(Boolean) ? reasons[0] : undefined),
  };
}

/** A bundle names compiled add-ons by their whole paths, which must not be published. */
function withoutAddOnPath(_key: string, value: unknown): unknown {
  const path = typeof value === 'string' && value.startsWith(HOSTED) && value.slice(HOSTED.length);
  return path && isAbsolute(path) ? HOSTED + basename(path) : value;
}

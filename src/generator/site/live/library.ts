import type { Bundler } from '../../bundler.js';
import type { Cache } from '../../cache.js';
import { type Planned, privateFilesOf } from '../../examples/index.js';
import { type Manifest, PRELUDE } from '../../examples/read/index.js';
import {
  type Bundled,
  bundleLibrary,
  bundleOf,
  HOSTED,
  rootsOf,
} from '../../examples/run/bundle/index.js';
import type { Bundle } from '../../examples/run/index.js';
import { isPrivate } from '../../examples/run/sandbox/index.js';
import type { Project } from '../../project/index.js';
import { findObstacles } from './obstacles.js';
import type { LiveSettings } from './settings.js';

export interface BrowserLibrary extends Pick<LiveSettings, 'obstacles' | 'unavailable'> {
  bundle: Bundle;
  css?: string;
  manifest: Manifest;
}

/** The library for a browser. What cannot run there is no fault: the result says why. */
export async function browserLibrary(
  project: Project,
  { manifest, programs }: Planned,
  tools: { bundler: Bundler; cache: Cache },
): Promise<BrowserLibrary> {
  const privateFiles = privateFilesOf(project);
  const forRuns = (bundled: Bundled): Bundle =>
    bundleOf(bundled, project, manifest, (path) => isPrivate(path, privateFiles));
  // A file that an example names by its path may be one that is not meant to be published.
  const plans = programs.map(({ plan }) => plan);
  const roots = rootsOf(project, manifest, plans).filter(({ folder }) => folder === undefined);
  const whole = await bundleLibrary(project, roots, 'browser', tools);
  const secrets = Object.entries(forRuns(whole).roots).flatMap(([key, root]) =>
    root.isPrivate ? key : [],
  );
  const obstacles = findObstacles(whole, project.root);
  // A tool that a README imports, such as a bundler, would cost every reader megabytes in vain.
  const isUseless = (key: string): boolean =>
    Object.hasOwn(obstacles, key) && whole.roots[key]?.id.startsWith(HOSTED) === false;
  const own = new Set([...manifest.entries.map(({ specifier }) => specifier), PRELUDE]);
  const published = roots.filter(
    ({ key }) => !secrets.includes(key) && (own.has(key) || !isUseless(key)),
  );
  const bundled =
    published.length < roots.length
      ? await bundleLibrary(project, published, 'browser', tools)
      : whole;

  for (const key of secrets) obstacles[key] = `'${key}' is not published`;
  const reasons = manifest.entries.map(({ specifier }) => obstacles[specifier]);
  return {
    bundle: forRuns(bundled),
    css: bundled.css,
    // A browser does not check types.
    manifest: { ...manifest, entries: manifest.entries.map(({ typeNames: _, ...entry }) => entry) },
    obstacles,
    unavailable: obstacles[PRELUDE] ?? (reasons.every(Boolean) ? reasons[0] : undefined),
  };
}

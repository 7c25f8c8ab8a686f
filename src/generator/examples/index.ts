import type { Bundler } from '../bundler.js';
import { type Cache, digest } from '../cache.js';
import type { Library } from '../extract/library.js';
import type { Example, ExampleSource, Step } from '../model.js';
import type { Staged } from '../problem.js';
import type { Project } from '../project/index.js';
import { bundleLibrary } from './bundle/bundle.js';
import { wholeStep } from './judge/steps.js';
import type { Runnable } from './run/run.js';
import type { Sandboxes } from './sandbox/pool.js';

const MAX_CACHED_RESULTS = 50_000;

/** Run examples, each against a fresh copy of the library, and compare their claims. */
export async function evaluate(
  project: Project,
  library: Library,
  sources: readonly ExampleSource[],
  { bundler, cache, sandboxes }: { bundler: Bundler; cache: Cache; sandboxes: Sandboxes },
  progress?: (message: string) => void,
): Promise<Staged<Example[]>> {
  if (sources.length === 0) return { value: [], problems: [] };
  const { value: bundle, problems } = await bundleLibrary(
    project,
    library,
    sources,
    'node',
    bundler,
  );
  if (!bundle) {
    return { value: sources.map((each) => ({ ...each, steps: [wholeStep(each.code)] })), problems };
  }
  const { root, limits } = project;
  const workload = { root, limits, bundle: bundle.code, manifest: bundle.manifest };
  const stamp = digest(JSON.stringify(workload));
  const shelf = cache.shelf<Step[]>('results', MAX_CACHED_RESULTS);

  const keys = sources.map((source) => JSON.stringify(runnable(source)));
  const steps = new Map(keys.map((key) => [key, shelf.get([stamp, key])]));
  const stale = [...steps.keys()].filter((key) => !steps.get(key));
  const runs = await sandboxes.run(
    workload,
    stale.map((key) => JSON.parse(key)),
    (finished) => progress?.(`Running examples: ${finished} of ${stale.length}`),
  );
  for (const [index, run] of runs.entries()) {
    steps.set(stale[index] as string, run.steps);
    if (run.repeatable) shelf.set([stamp, stale[index]], run.steps);
  }
  const value = sources.map((each, index) => ({
    ...each,
    steps: steps.get(keys[index] as string) ?? [],
  }));
  return { value, problems: [] };
}

function runnable({ code, mode, setup, entry, symbol }: ExampleSource): Runnable {
  return { code, mode, setup, entry, symbol };
}

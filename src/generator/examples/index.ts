import type { Bundler } from '../bundler.js';
import type { Cache } from '../cache.js';
import type { Library } from '../extract/library.js';
import type { Example, ExampleSource } from '../model.js';
import type { Staged } from '../problem.js';
import type { Project } from '../project/index.js';
import { bundleLibrary, reachedFrom } from './bundle/bundle.js';
import { isRelative } from './bundle/load/format.js';
import { keptResults, type Result } from './bundle/results.js';
import { chooseModules, importsOf } from './bundle/wanted-modules.js';
import { PRELUDE } from './run/library.js';
import type { Sandboxes } from './sandbox/pool.js';
import type { Rights } from './sandbox/protocol.js';
import type { Runnable } from './vary/index.js';

interface Job extends Partial<Result> {
  example: Runnable;
  rights: Rights;
}

/** Run examples, each against a fresh copy of the library, and compare their claims. */
export async function evaluate(
  project: Project,
  library: Library,
  sources: readonly ExampleSource[],
  tools: { bundler: Bundler; cache: Cache; sandboxes: Sandboxes },
  progress?: (message: string) => void,
): Promise<Staged<Example[]>> {
  if (sources.length === 0) return { value: [], problems: [] };
  const { root, limits, trust } = project;
  // The same example may stand in many places, and runs once.
  const distinct = new Map<string, Job>();
  const jobs = sources.map((source) => {
    const rights = trust || source.origin === 'content' ? 'trusted' : 'guarded';
    const job: Job = { example: runnable(source), rights };
    const key = JSON.stringify(job);
    return distinct.get(key) ?? (distinct.set(key, job) && job);
  });

  const { manifest, modules: wanted } = chooseModules(project, library, sources);
  const { faults, ...bundled } = await bundleLibrary(project, wanted, 'node', tools, () =>
    tools.sandboxes.start((jobs[0] as Job).rights, distinct.size),
  );
  const workload = { root, limits, bundle: { ...bundled, manifest } };
  const resultOf = keptResults(workload, tools.cache);
  for (const job of distinct.values()) Object.assign(job, resultOf(job.example, job.rights));

  const stale = [...distinct.values()].filter((job) => !job.steps);
  let finished = 0;
  for (const rights of new Set(stale.map((job) => job.rights))) {
    const batch = stale.filter((job) => job.rights === rights);
    const examples = batch.map((job) => job.example);
    const runs = await tools.sandboxes.run(workload, rights, examples, (count) => {
      finished += count;
      progress?.(`Running examples: ${finished} of ${stale.length}`);
    });
    for (const [at, run] of runs.entries()) {
      const job = batch[at] as Job;
      job.steps = run.steps;
      job.keep?.(run);
    }
  }

  // A file that only an example imports is that example's concern.
  const own = [...manifest.entries.map((entry) => entry.specifier), PRELUDE];
  const files = reachedFrom(
    bundled,
    own.flatMap((specifier) => bundled.roots[specifier] ?? []),
  );
  return {
    value: sources.map((source, at) => ({ ...source, steps: jobs[at]?.steps ?? [] })),
    problems: [...files].flatMap((id) => faults[id] ?? []),
  };
}

function runnable(source: ExampleSource): Runnable {
  const { code, mode, setup, entry, symbol, origin, file } = source;
  const example = { code, mode, setup, entry, symbol, origin };
  return importsOf(source).some(isRelative) ? { ...example, file } : example;
}

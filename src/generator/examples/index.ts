import type { Library } from '../extract/library.js';
import type { Example, ExampleSource, Step } from '../model.js';
import type { Staged } from '../problem.js';
import type { Config } from '../project/config/config.js';
import { bundleLibrary } from './bundle/bundle.js';
import { chooseModules } from './bundle/wanted-modules.js';
import { wholeStep } from './judge/steps.js';
import { openResultCache } from './result-cache.js';
import type { Runnable } from './run/run.js';
import { runInSandboxes } from './sandbox/pool.js';
import type { Workload } from './sandbox/protocol.js';

export { startSandboxes } from './sandbox/pool.js';

/** What one evaluation leaves for the next. It holds only while nothing but examples has changed. */
export interface EvaluationMemo {
  modules?: string;
  workload?: Workload;
  steps?: Map<string, Step[]>;
}

export interface EvaluateOptions {
  progress?(message: string): void;
  memo?: EvaluationMemo;
  /** Called once the sandboxes have their work, and this process has none. */
  meanwhile?(): Promise<void>;
}

/** Run examples, each against a fresh copy of the library, and compare their claims. */
export async function evaluate(
  config: Config,
  library: Library,
  sources: readonly ExampleSource[],
  { progress, memo = {}, meanwhile }: EvaluateOptions = {},
): Promise<Staged<Example[]>> {
  if (sources.length === 0) return { value: [], problems: [] };
  const modules = JSON.stringify(chooseModules(library, sources));
  if (memo.modules !== modules || !memo.workload) {
    const { value: bundle, problems } = await bundleLibrary(config, library, sources, 'node');
    if (!bundle) {
      return {
        value: sources.map((each) => ({ ...each, steps: [wholeStep(each.code)] })),
        problems,
      };
    }
    const { root, limits } = config;
    memo.modules = modules;
    memo.workload = { root, limits, bundle: bundle.code, manifest: bundle.manifest };
    memo.steps = undefined;
  }

  const keys = sources.map((source) => JSON.stringify(runnable(source)));
  // After the first evaluation, the memo holds all that the cache could give.
  const folder = memo.steps ? undefined : config.cacheFolder;
  const cache = folder ? await openResultCache(folder, memo.workload) : undefined;
  const steps = new Map(keys.map((key) => [key, memo.steps?.get(key) ?? cache?.get(key)]));
  const stale = [...steps.keys()].filter((key) => !steps.get(key));
  const running = runInSandboxes(
    memo.workload,
    stale.map((key) => JSON.parse(key)),
    (finished) => progress?.(`Running examples: ${finished} of ${stale.length}`),
  );
  const [runs] = await Promise.all([running, meanwhile?.()]);
  for (const [index, run] of runs.entries()) {
    steps.set(stale[index] as string, run.steps);
    if (run.repeatable) cache?.set(stale[index] as string, run.steps);
  }
  await cache?.save();
  const known = steps as Map<string, Step[]>;
  memo.steps = known;
  const value = sources.map((each, index) => ({
    ...each,
    steps: known.get(keys[index] as string) ?? [],
  }));
  return { value, problems: [] };
}

function runnable({ code, mode, setup, entry, symbol }: ExampleSource): Runnable {
  return { code, mode, setup, entry, symbol };
}

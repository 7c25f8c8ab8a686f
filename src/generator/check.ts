import { refuseInstalled, updateClaims } from './examples/update/index.js';
import type { Place } from './model.js';
import { type Analysis, analyze } from './pipeline.js';
import type { Problem } from './problem.js';
import type { Config } from './project/config/config.js';
import { withToolchain } from './toolchain.js';

/**
 * Analyze as a build does, but take every wrong claim for an error, a doc comment's too. With
 * `update`, wrong claims are rewritten first, and the analysis is of the files as they then stand.
 */
export async function checkSite(
  config: Config,
  { update: shouldUpdate, progress }: { update?: boolean; progress?: (message: string) => void },
): Promise<Analysis & { updated: Place[] }> {
  if (shouldUpdate) refuseInstalled(config.root);
  return withToolchain(config, async (tools) => {
    const before = await analyze(config, tools, { progress });
    const update = shouldUpdate
      ? await updateClaims(config.root, Object.values(before.site.examples))
      : { value: [], problems: [] };
    const after = update.value.length > 0 ? await analyze(config, tools, { progress }) : before;
    const failures = update.problems.map(
      (problem): Problem => (config.strict ? { ...problem, severity: 'error' } : problem),
    );
    const problems = [...after.problems, ...failures].map(
      (problem): Problem =>
        problem.code === 'wrong-claim' ? { ...problem, severity: 'error' } : problem,
    );
    return { ...after, problems, updated: update.value };
  });
}

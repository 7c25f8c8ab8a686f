import type { Place } from '../model.js';
import { type Analysis, analyze, updateClaims } from '../pipeline.js';
import type { Problem } from '../problem.js';
import type { Config } from '../project/config/config.js';

/**
 * Analyze as a build does, but take every wrong claim for an error, a doc comment's too. With
 * `update`, wrong claims are rewritten first, and the analysis is of the files as they then stand.
 */
export async function runCheck(
  config: Config,
  options: { update?: boolean; progress?: (message: string) => void },
): Promise<Analysis & { updated: Place[] }> {
  const before = await analyze(config, options);
  const update = options.update
    ? await updateClaims(config, before.examples)
    : { value: [], problems: [] };
  const after = update.value.length > 0 ? await analyze(config, options) : before;
  const problems = [...after.problems, ...update.problems].map(
    (problem): Problem =>
      config.strict || problem.code === 'wrong-claim' ? { ...problem, severity: 'error' } : problem,
  );
  return { ...after, problems, updated: update.value };
}

import type { Cache } from '../../cache.js';
import type { Compiler } from '../../extract/compiler.js';
import type { Comparison, Side } from './difference.js';

/** Asks the checker how the exports of one release differ from those of another. */
export function compareExports(
  before: Side,
  after: Side,
  { cache, compiler }: { cache: Cache; compiler: Compiler },
): Promise<Comparison> {
  const key = [before, after].map(({ project, library }) => [project.fingerprint, library.entries]);
  return cache.remember('comparison', key, async () => {
    const { readComparison } = await import('./read-comparison.js');
    return compiler.use('compare', (api, compile) => readComparison(api, compile, before, after));
  });
}

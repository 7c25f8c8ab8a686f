import { createCache } from '../../cache.js';
import type { Change } from '../../model.js';
import { type Analysis, type AnalyzeOptions, analyze } from '../../pipeline.js';
import type { Problem } from '../../problem.js';
import type { Config } from '../../project/config/config.js';
import type { Toolchain } from '../../toolchain.js';
import { compareExports } from '../types/index.js';
import { apiChanges } from './api-changes.js';
import { asOldExamples } from './old-examples.js';
import { type Results, resultChanges } from './result-changes.js';

export interface Diff extends Results {
  /** The ids of what both releases export in the same way. */
  counterparts: [before: string, after: string][];
  /** The newer release, with the older one's examples. */
  current: Analysis;
}

/** Does `work` with the same processes and with the release's own cache. */
export async function withCacheOf<Result>(
  { cacheFolder }: Config,
  tools: Toolchain,
  work: (tools: Toolchain) => Promise<Result>,
): Promise<Result> {
  const cache = createCache(cacheFolder);
  const result = await work({ ...tools, cache });
  cache.save();
  return result;
}

/** What changed from an analyzed release to the one that `config` describes. Breaking changes come first. */
export async function compareReleases(
  old: Analysis,
  config: Config,
  tools: Toolchain,
  progress?: AnalyzeOptions['progress'],
): Promise<Diff> {
  const current = await analyze(
    { ...config, trust: false, strict: false, complete: false },
    tools,
    { ...asOldExamples(old.sources), live: false, progress },
  );
  progress?.('Comparing the types');
  const comparison = await compareExports(old, current, tools);
  const { counterparts } = comparison;
  const results = resultChanges(old.site, current.site, counterparts);
  const changes = [...apiChanges(old.site, current.site, comparison), ...results.changes];
  return { changes: sorted(changes), compared: results.compared, counterparts, current };
}

const kinds: Change['kind'][] = ['removed', 'result', 'signature', 'deprecated', 'added'];

function sorted(changes: Change[]): Change[] {
  const { compare } = new Intl.Collator('en');
  const distinct = new Map(changes.map((change) => [JSON.stringify(change), change]));
  return [...distinct.values()].sort(
    (a, b) =>
      Number(b.breaking) - Number(a.breaking) ||
      kinds.indexOf(a.kind) - kinds.indexOf(b.kind) ||
      compare(a.entry ?? '', b.entry ?? '') ||
      compare(a.symbol, b.symbol),
  );
}

/** The problems that make a comparison incomplete. What an example claims is not among them. */
export const obstaclesOf = ({ problems }: Analysis, name: string): Problem[] =>
  problems
    .filter(
      ({ code, severity, file }) =>
        code === 'library-not-loaded' || (severity === 'error' && !/\.mdx?$/.test(file ?? '')),
    )
    .map(({ code, message, hint, file, line }) => ({
      severity: 'warning',
      code,
      message: `In ${name}${file ? `, at ${file}:${line ?? 1}` : ''}: ${message}`,
      hint,
    }));

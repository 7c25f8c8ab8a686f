import type { ExampleSource } from '../../model.js';
import type { Problem } from '../../problem.js';
import type { Config } from '../../project/config/config.js';
import { digest, recall, store } from '../cache.js';
import type { Library } from '../library.js';
import type { Findings } from './diagnose.js';

const cacheName = 'type-errors';

/** The same wherever in its file the example stands. */
const keyOf = ({ code, setup, entry, symbol }: ExampleSource): string =>
  digest(JSON.stringify([code, setup.map((snippet) => snippet.code), entry, symbol]));

/** Type-checks the examples that were not checked before, and reports on all. */
export async function findTypeErrors(
  config: Config,
  library: Library,
  sources: ExampleSource[],
): Promise<Problem[]> {
  const keyed = sources.map((source): [string, ExampleSource] => [keyOf(source), source]);
  const settings = [config.prelude, library.entries];
  const startedAt = Date.now() + 1;
  const known = recall<Findings>(config, cacheName, settings);
  const unchecked = new Map(keyed.filter(([key]) => !known?.value.faults[key]));
  let faults = known?.value.faults ?? {};
  if (unchecked.size > 0) {
    const { diagnose } = await import('./diagnose.js');
    const found = await diagnose(config, library, unchecked, known?.value);
    faults = Object.fromEntries(
      keyed.map(([key]) => [key, found.value.faults[key] ?? faults[key] ?? []]),
    );
    const inputs = [...new Set([...library.files, ...(known?.inputs ?? []), ...found.inputs])];
    await store(
      config,
      cacheName,
      settings,
      { value: { ...found.value, faults }, inputs },
      startedAt,
    );
  }

  // A setup block is part of many examples, and its errors are reported once.
  const problems = new Map<string, Problem>();
  for (const [key, source] of keyed) {
    for (const { snippet, lineOffset, message } of faults[key] ?? []) {
      const { file, line } = source.setup[snippet] ?? source;
      problems.set(`${file}:${line + lineOffset}:${message}`, {
        severity: 'error',
        code: 'type-error',
        file,
        line: line + lineOffset,
        message,
        hint: 'Correct the example. If it is wrong on purpose, put `// @ts-expect-error` on the line above.',
      });
    }
  }
  return [...problems.values()];
}

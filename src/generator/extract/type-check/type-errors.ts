import { type Cache, digest } from '../../cache.js';
import type { ExampleSource } from '../../model.js';
import type { Problem, Staged } from '../../problem.js';
import type { Project } from '../../project/index.js';
import type { Compiler } from '../compiler.js';
import type { Library } from '../library.js';
import type { Findings } from './diagnose.js';

const cacheName = 'type-errors';

/** The same wherever in its file the example stands. */
const keyOf = ({ code, setup, entry, symbol }: ExampleSource): string =>
  digest(JSON.stringify([code, setup.map((snippet) => snippet.code), entry, symbol]));

/** Type-checks the TypeScript examples of group files and the manual that are meant to run. */
export async function typeCheck(
  project: Project,
  library: Library,
  examples: readonly ExampleSource[],
  { cache, compiler }: { cache: Cache; compiler: Compiler },
): Promise<Staged<undefined>> {
  const sources = examples.filter(
    ({ origin, language, mode }) =>
      origin === 'content' && language === 'ts' && mode !== 'no-eval' && mode !== 'depends',
  );
  const keyed = sources.map((source): [string, ExampleSource] => [keyOf(source), source]);
  const settings = [project.fingerprint, project.prelude, library.entries];
  const startedAt = Date.now();
  const known = cache.recall<Findings>(cacheName, settings);
  const unchecked = new Map(keyed.filter(([key]) => !known?.value.faults[key]));
  let faults = known?.value.faults ?? {};
  if (unchecked.size > 0) {
    const { diagnose } = await import('./diagnose.js');
    const found = await compiler.use('examples', (api, compile) =>
      diagnose({ api, compile }, project, library, unchecked, known?.value),
    );
    faults = Object.fromEntries(
      keyed.map(([key]) => [key, found.value.faults[key] ?? faults[key] ?? []]),
    );
    const inputs = [...new Set([...library.files, ...(known?.inputs ?? []), ...found.inputs])];
    cache.store(cacheName, settings, { value: { ...found.value, faults }, inputs }, startedAt);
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
  return { value: undefined, problems: [...problems.values()] };
}

// The only folder that uses the TypeScript API, which is loaded only when there is work for it.

import type { ExampleSource } from '../model.js';
import type { Problem, Staged } from '../problem.js';
import type { Config } from '../project/config/config.js';
import { recall, store } from './cache.js';
import type { Library } from './library.js';

/** Reads the entry points, symbols and doc comments of a package. */
export async function extract(config: Config): Promise<Staged<Library>> {
  const key = [config.entries, config.sourceLinks];
  const cached = recall<Staged<Library>>(config, 'library', key);
  if (cached) return cached.value;
  const { readLibrary } = await import('./read-library.js');
  const startedAt = Date.now() + 1;
  const computed = readLibrary(config);
  await store(config, 'library', key, computed, startedAt);
  return computed.value;
}

/** Type-checks the TypeScript examples of group files and the manual that are meant to run. */
export async function typeCheck(
  config: Config,
  library: Library,
  sources: readonly ExampleSource[],
): Promise<Problem[]> {
  const checked = sources.filter(
    ({ origin, language, mode }) =>
      origin === 'content' && language === 'ts' && mode !== 'no-eval' && mode !== 'depends',
  );
  if (checked.length === 0) return [];
  const { findTypeErrors } = await import('./type-check/type-errors.js');
  return findTypeErrors(config, library, checked);
}

import { isBuiltin } from 'node:module';
import type { Library } from '../../extract/library.js';
import type { ExampleSource } from '../../model.js';
import type { Manifest } from '../run/library.js';

const IMPORTED = /\b(?:from|import|require)\s*\(?\s*['"]([^'"./\\\s][^'"\s]*)['"]/g;

/**
 * What the bundle must hold: the entry points that supply a name, and the modules that examples
 * import. A package may have hundreds of sub-paths that only repeat its main entry.
 */
export function chooseModules(
  library: Library,
  sources: readonly ExampleSource[],
): { entries: Manifest['entries']; specifiers: string[] } {
  const homes = new Set([
    ...library.symbols.map((symbol) => symbol.entries[0]),
    ...sources.map((source) => source.entry),
  ]);
  const entries = library.entries
    .filter((entry) => homes.has(entry.specifier))
    .map(({ specifier, valueNames, defaultName }) => ({ specifier, valueNames, defaultName }));
  const imported = sources
    .filter(({ mode }) => mode === 'eval' || mode === 'no-value')
    .flatMap((source) => [source, ...source.setup])
    .flatMap(({ code }) => [...code.matchAll(IMPORTED)].map((match) => match[1] as string))
    .filter((specifier) => !isBuiltin(specifier));
  const specifiers = new Set([...entries.map((entry) => entry.specifier), ...imported.sort()]);
  return { entries, specifiers: [...specifiers] };
}

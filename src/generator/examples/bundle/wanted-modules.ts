import { isBuiltin } from 'node:module';
import type { Library } from '../../extract/library.js';
import type { ExampleSource } from '../../model.js';
import type { Project } from '../../project/index.js';
import { isAssertionModule } from '../assertions/modules.js';
import { type Manifest, PRELUDE } from '../run/library.js';
import { dialectOf } from './dialect.js';
import { isRelative, rootKey } from './load/format.js';

export interface Wanted {
  manifest: Manifest;
  /** `file` is where a relative specifier stands. */
  modules: { key: string; specifier?: string; file?: string }[];
}

const IMPORTED = /\b(?:from|import|require)\s*\(?\s*['"]([^'"/\\\s][^'"\s]*)['"]/g;
const WORD = /[\p{ID_Continue}$]+/gu;
const JSX = /<\/|\/>/;

export const importsOf = ({ code, setup }: Pick<ExampleSource, 'code' | 'setup'>): string[] =>
  [{ code }, ...setup].flatMap((snippet) =>
    [...snippet.code.matchAll(IMPORTED)].map((match) => match[1] as string),
  );

/** Every name that an example could use, and more. */
export const wordsOf = ({
  code,
  setup,
  symbol,
}: Pick<ExampleSource, 'code' | 'setup' | 'symbol'>): string[] => [
  ...new Set([code, symbol, ...setup.map((each) => each.code)].join(' ').match(WORD)),
];

/**
 * What the bundle must hold: the entry points that supply a name, and the modules that examples
 * import. A package may have hundreds of sub-paths that only repeat its main entry.
 */
export function chooseModules(
  project: Project,
  library: Library,
  sources: readonly ExampleSource[],
): Wanted {
  const homes = new Set([
    ...library.symbols.map((symbol) => symbol.entries[0]),
    ...sources.map((source) => source.entry),
  ]);
  const entries = library.entries
    .filter((entry) => homes.has(entry.specifier))
    .map(({ specifier, valueNames, defaultName, package: name }) => ({
      ...{ specifier, valueNames, defaultName },
      package: name,
    }));
  const isEntry = (specifier: string): boolean =>
    library.entries.some((entry) => entry.specifier === specifier);
  const running = sources.filter(({ mode }) => mode === 'eval' || mode === 'no-value');
  const dialect = dialectOf(
    project,
    running.some(({ code }) => JSX.test(code)),
  );

  const keys = [...entries.map((entry) => entry.specifier), project.prelude && PRELUDE];
  const modules = new Map<string, Wanted['modules'][number]>();
  for (const key of [...keys, dialect.jsxRuntime]) if (key) modules.set(key, { key });
  for (const source of running) {
    for (const specifier of importsOf(source)) {
      const key = rootKey(specifier, source.file);
      const isSupplied = isBuiltin(specifier) || isAssertionModule(specifier);
      if (modules.has(key) || (isSupplied && !isEntry(specifier))) continue;
      modules.set(key, isRelative(specifier) ? { key, specifier, file: source.file } : { key });
    }
  }
  return {
    manifest: { packageName: library.name, entries, dialect },
    modules: [...modules.values()].sort((a, b) => (a.key < b.key ? -1 : 1)),
  };
}

// What a user would import, where one of the project's own files imports from its sources.
import { dirname, isAbsolute, posix, resolve } from 'node:path';
import type { EntryPoint, Library } from '../extract/library.js';
import type { ApiSymbol } from '../model.js';
import { readTextOrNothing } from '../project/decode.js';
import { complete } from '../project/entries/locate.js';
import type { Project } from '../project/index.js';
import { packagePath, stem } from '../project/paths.js';
import { memoized } from '../project/resolve/memoized.js';
import { createResolver } from '../project/resolve/resolver.js';
import { isType } from './groups/layout.js';
import { lastName } from './slugs.js';

export interface Import {
  specifier: string;
  /** A name, `default`, or `*` for the whole module. */
  exported: string;
}

export interface PublicImport extends Import {
  /** How users write it: `chunk`, or `lists.chunk` where they import `lists`. Absent for a whole module. */
  name?: string;
}

/** `foreign` is another package's, and `internal` is the project's own and offered to nobody. */
export type FindImport = (written: Import, file: string) => PublicImport | 'foreign' | 'internal';

export function importFinder(project: Project, { symbols, entries }: Library): FindImport {
  const { root } = project;
  const resolver = createResolver(project);
  const offered = entries.filter(({ isUnpublished }) => !isUnpublished);
  const bySpecifier = new Map(offered.map((entry) => [entry.specifier, entry]));
  const byName = Map.groupBy(symbols, ({ name }) => lastName(name));
  const bySource = Map.groupBy(symbols, ({ place }) => stem(place.file));
  const linesOf = memoized((file: string) => readTextOrNothing(resolve(root, file)).split('\n'));

  function defaultOf(source: string): ApiSymbol | undefined {
    const values = (bySource.get(source) ?? []).filter((symbol) => !isType(symbol));
    const isDefault = ({ place }: ApiSymbol): boolean =>
      /\bexport default\b/.test(linesOf(place.file)[place.line - 1] ?? '');
    const isNamesake = (symbol: ApiSymbol): boolean =>
      lastName(symbol.name) === posix.basename(source);
    return values.find(isDefault) ?? values.find(isNamesake) ?? (values[1] ? undefined : values[0]);
  }

  function symbolIn(source: string, exported: string): ApiSymbol | undefined {
    if (exported === 'default') return defaultOf(source);
    if (exported === '*') return bySource.get(source)?.find(({ module }) => module);
    const named = byName.get(exported) ?? [];
    // An index passes on what the files around it declare.
    const folder = source.replace(/(?:index|mod)$/, '');
    return (
      named.find(({ place }) => stem(place.file) === source) ??
      named.find(({ place }) => folder !== source && place.file.startsWith(folder))
    );
  }

  function importOf(symbol: ApiSymbol): PublicImport | undefined {
    const homes = symbol.entries.flatMap((specifier) => bySpecifier.get(specifier) ?? []);
    const own = lastName(symbol.name);
    const direct = homes.find(({ valueNames }) => valueNames.includes(own));
    if (direct) return { specifier: direct.specifier, exported: own, name: own };
    const [home] = homes;
    const [head = ''] = symbol.name.split('.');
    const exported = head === home?.defaultName ? 'default' : head;
    return home && { specifier: home.specifier, exported, name: symbol.name };
  }

  function fromEntry({ specifier, defaultName }: EntryPoint, exported: string): PublicImport {
    const name = exported === 'default' ? defaultName : exported === '*' ? undefined : exported;
    return { specifier, exported, name };
  }

  const fileAt = memoized((path: string) => {
    const { manifest } = project.workspace.packages.find(({ folder }) => folder === path) ?? {};
    return bySpecifier.get(manifest?.name ?? '')?.typesFile ?? complete(path);
  });
  return ({ specifier, exported }, file) => {
    const named = bySpecifier.get(specifier);
    if (named) return fromEntry(named, exported);
    const found = resolver.resolve(specifier, dirname(resolve(root, file)));
    if ('folder' in found && !/^\./.test(found.specifier) && !isAbsolute(found.specifier))
      return 'foreign';
    const path =
      'folder' in found ? fileAt(resolve(found.folder, found.specifier)) : found.typesFile;
    if (!path) return 'internal';
    const entry = offered.find(({ typesFile, runtimeFile }) =>
      [typesFile, runtimeFile].includes(path),
    );
    if (entry) return fromEntry(entry, exported);
    const symbol = symbolIn(stem(packagePath(root, path)), exported);
    return (symbol && importOf(symbol)) ?? 'internal';
  };
}

/** The statements that import some names, one for each module. They have no semicolons. */
export function importStatements(all: (Import & { local: string })[], quote = "'"): string[] {
  return [...Map.groupBy(all, ({ specifier }) => specifier)].flatMap(([specifier, own]) => {
    const clauses = own.map(({ exported, local }) => {
      if (exported === 'default' || exported === '=') return local;
      return exported === '*' ? `* as ${local}` : undefined;
    });
    const names = own
      .filter((_, at) => !clauses[at])
      .map(({ exported, local }) => (exported === local ? local : `${exported} as ${local}`));
    const listed = names.length > 0 ? `{ ${[...new Set(names)].join(', ')} }` : undefined;
    return [...new Set([...clauses, listed])].flatMap((clause) =>
      clause ? `import ${clause} from ${quote}${specifier}${quote}` : [],
    );
  });
}

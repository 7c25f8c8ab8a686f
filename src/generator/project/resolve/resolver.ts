// The one rule for what a specifier means, for the checker and the bundler alike.
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { isWithin } from '../config/paths.js';
import { bestMatch, inNode, lookUp, readExportMap } from '../entries/export-map.js';
import type { Entry } from '../entries/find-entries.js';
import {
  complete,
  filesOf,
  isBuilt,
  locate,
  type ModuleFiles,
  typeScriptExtensions,
} from '../entries/locate.js';
import { publishedBy } from '../entries/published.js';
import { isFile, isInstalled, isJavaScript, isOwnFile, packageNameOf, stem } from '../paths.js';
import { tsconfigFinder } from '../tsconfig.js';
import type { Package, Workspace } from '../workspace.js';
import { mapImport, withoutRegistry } from './import-map.js';

/** All that resolving depends on, besides the files. */
export interface Resolvable {
  root: string;
  workspace: Workspace;
  entryPoints: Entry[];
}

/** What the tool must look up in its own way, as it does a dependency. */
export interface Lookup {
  specifier: string;
  folder: string;
}

export interface Resolver {
  /** The project's own files for a specifier that is written in `folder`, or what to look up. */
  resolve(specifier: string, folder: string): ModuleFiles | Lookup;
}

function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** It remembers what it has read, so make one for each compilation. */
export function createResolver(
  { root, workspace: { top, packages }, entryPoints }: Resolvable,
  platform = inNode,
): Resolver {
  const entries = new Map(entryPoints.map((entry) => [entry.specifier, entry]));
  const byName = new Map(packages.map((each) => [each.manifest.name, each]));
  const deepestFirst = packages.toSorted((a, b) => b.folder.length - a.folder.length);
  const tsconfigOf = memoized(tsconfigFinder(top));
  const published = memoized((of: Package) => publishedBy(of.folder, of.manifest, platform));
  const inNodeToo = memoized((of: Package) => publishedBy(of.folder, of.manifest));
  const ownerOf = memoized((folder: string) =>
    deepestFirst.find((each) => isOwnFile(each.folder, join(folder, 'file'))),
  );
  const documented = [...new Set(entryPoints.flatMap((each) => ownerOf(each.typesFile) ?? []))];

  function ofPackage(specifier: string, read = published): ModuleFiles | undefined {
    const name = packageNameOf(specifier);
    const named = byName.get(name);
    return named && read(named).filesAt(`.${specifier.slice(name.length)}`);
  }

  /** An entry point that the config chose stays; one from `exports` follows the platform. */
  function ofEntry(entry: Entry): ModuleFiles {
    const isDeclared =
      !platform.includes('node') &&
      ofPackage(entry.specifier, inNodeToo)?.runtimeFile === entry.runtimeFile;
    return (isDeclared && ofPackage(entry.specifier)) || entry;
  }

  /** The source of a file that was or would be compiled. */
  function sourceOf(path: string): ModuleFiles | undefined {
    const owner = ownerOf(resolve(path, '..'));
    if (!owner || isInstalled(owner.folder)) return undefined;
    const { layout } = published(owner);
    if (isBuilt(layout, path)) return locate(layout, { types: [], code: [path] });
    const source = isJavaScript(path) && complete(stem(path), typeScriptExtensions);
    return source && stem(source) === stem(path) ? filesOf(source) : undefined;
  }

  /** What an alias leads to: a module, a package of the workspace, or some other file or folder. */
  function atPath(path: string, folder: string): ModuleFiles | Lookup | undefined {
    const member = packages.find((each) => each.folder === path);
    const files = member ? published(member).filesAt('.') : sourceOf(path);
    if (files) return files;
    const file = complete(path) ?? complete(path, ['.d.ts']);
    if (file) return filesOf(file);
    const isThere = isFile(path) || isFile(join(path, 'package.json'));
    return isThere ? { specifier: path, folder } : undefined;
  }

  function byPaths(specifier: string, folder: string): ModuleFiles | Lookup | undefined {
    const paths = tsconfigOf(folder)?.paths ?? {};
    const match = bestMatch(Object.keys(paths), specifier);
    return match && paths[match.key]?.map((to) => atPath(match.fill(to), folder)).find(Boolean);
  }

  function byImports(specifier: string, owner: Package): ModuleFiles | Lookup | undefined {
    const { layout } = published(owner);
    const conditions = { platform, custom: layout.customConditions };
    const targets = lookUp(readExportMap(owner.manifest.imports, conditions), specifier);
    const [first = '.'] = targets?.code ?? [];
    if (!first.startsWith('.'))
      return ofPackage(first) ?? { specifier: first, folder: owner.folder };
    return targets && locate(layout, targets);
  }

  function resolveFrom(written: string, folder: string): ModuleFiles | Lookup {
    const owner = ownerOf(folder);
    if (/^\.\.?(\/|$)/.test(written)) {
      return (owner && sourceOf(resolve(folder, written))) ?? { specifier: written, folder };
    }
    const mapped = [owner, owner && packages[0]]
      .map((each) => mapImport(each?.manifest.importMap ?? {}, written))
      .find(Boolean);
    const specifier = withoutRegistry(mapped ?? written);
    const entry = entries.get(specifier);
    if (entry) return ofEntry(entry);
    const unchanged = { specifier, folder };
    if (!owner || isBuiltin(specifier)) return unchanged;
    if (isAbsolute(specifier)) return (mapped && atPath(specifier, folder)) || unchanged;
    return (
      byPaths(specifier, folder) ??
      (specifier.startsWith('#') ? byImports(specifier, owner) : ofPackage(specifier)) ??
      dependencyOfMember(specifier, owner) ??
      unchanged
    );
  }

  /** Examples stand at the root of a workspace, yet may import what only their package has. */
  function dependencyOfMember(specifier: string, owner: Package): Lookup | undefined {
    if (owner.folder !== root) return undefined;
    const name = packageNameOf(specifier);
    const user = [owner, ...documented].find(
      ({ folder, manifest }) =>
        isWithin(folder, root) &&
        (manifest.dependencies?.includes(name) || existsSync(join(folder, 'node_modules', name))),
    );
    return user && user !== owner ? { specifier, folder: user.folder } : undefined;
  }

  const inFolder = memoized((folder: string) =>
    memoized((specifier: string) => resolveFrom(specifier, resolve(folder))),
  );
  return { resolve: (specifier, folder) => inFolder(folder)(specifier) };
}

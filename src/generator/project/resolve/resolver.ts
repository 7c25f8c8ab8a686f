// The one rule for what a specifier means, for the checker and the bundler alike.
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { isWithin } from '../config/paths.js';
import { bestMatch, inNode, lookUp, readExportMap } from '../entries/export-map.js';
import type { Entry } from '../entries/find-entries.js';
import { locate, type ModuleFiles } from '../entries/locate.js';
import { isFile, isInstalled, packageNameOf } from '../paths.js';
import { tsconfigFinder, tsconfigsIn } from '../tsconfig.js';
import type { Package, Workspace } from '../workspace.js';
import { mapImport, withoutRegistry } from './import-map.js';
import { memoized } from './memoized.js';
import { ownFiles } from './own-files.js';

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

/** An installed package with no aliases was made to be resolved by any tool as it is. */
export const hasOwnRules = ({ root, workspace }: Resolvable): boolean =>
  !isInstalled(root) ||
  tsconfigsIn(root).length > 0 ||
  workspace.packages.some(({ manifest }) => Object.keys(manifest.importMap ?? {}).length > 0);

/** It remembers what it has read, so make one for each compilation. */
export function createResolver(
  { root, workspace: { top, packages }, entryPoints }: Resolvable,
  platform = inNode,
): Resolver {
  const entries = new Map(entryPoints.map((entry) => [entry.specifier, entry]));
  const tsconfigOf = memoized(tsconfigFinder(top));
  const { documented, ownerOf, published, ofPackage, sourceOf, atPath } = ownFiles(
    packages,
    entryPoints,
    platform,
  );
  const forNode = ownFiles(packages, entryPoints, inNode);

  /** An entry point that the config chose stays; one from `exports` follows the platform. */
  function ofEntry(entry: Entry): ModuleFiles {
    const isDeclared =
      !platform.includes('node') &&
      forNode.ofPackage(entry.specifier)?.runtimeFile === entry.runtimeFile;
    return (isDeclared && ofPackage(entry.specifier)) || entry;
  }

  /** An alias may also lead to what is no module of the project, such as a style sheet or a dependency. */
  function aliased(path: string, folder: string): ModuleFiles | Lookup | undefined {
    const isThere = (): boolean => isFile(path) || isFile(join(path, 'package.json'));
    return atPath(path) ?? (isThere() ? { specifier: path, folder } : undefined);
  }

  function byPaths(specifier: string, folder: string): ModuleFiles | Lookup | undefined {
    const paths = tsconfigOf(folder)?.paths ?? {};
    const match = bestMatch(Object.keys(paths), specifier);
    return match && paths[match.key]?.map((to) => aliased(match.fill(to), folder)).find(Boolean);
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
    if (isAbsolute(specifier)) return (mapped && aliased(specifier, folder)) || unchanged;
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

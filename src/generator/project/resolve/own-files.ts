// Finds the modules of a workspace's own packages, by name or by path, and as sources where it can.
import { dirname, join } from 'node:path';
import type { Entry } from '../entries/find-entries.js';
import { complete, filesOf, isBuilt, locate, type ModuleFiles } from '../entries/locate.js';
import { publishedBy } from '../entries/published.js';
import { isLibrary } from '../manifest.js';
import { isFile, isInstalled, isJavaScript, isOwnFile, packageNameOf } from '../paths.js';
import type { Package } from '../workspace.js';
import { memoized } from './memoized.js';

export function ownFiles(packages: Package[], entryPoints: Entry[], platform: string[]) {
  const deepestFirst = packages.toSorted((a, b) => b.folder.length - a.folder.length);
  /** The package that a folder is part of. A dependency's folder has none. */
  const ownerOf = memoized((folder: string) =>
    deepestFirst.find((each) => isOwnFile(each.folder, join(folder, 'file'))),
  );
  const published = memoized((of: Package) => publishedBy(of.folder, of.manifest, platform));
  const documented = [
    ...new Set(entryPoints.flatMap(({ typesFile }) => ownerOf(dirname(typesFile)) ?? [])),
  ];
  // An example app that is named `react` must not be taken for React.
  const importable = [
    ...packages.filter(({ manifest }) => manifest.isNamed && isLibrary(manifest)),
    ...documented,
  ];
  const byName = new Map(importable.map((each) => [each.manifest.name, each]));

  function ofPackage(specifier: string): ModuleFiles | undefined {
    const name = packageNameOf(specifier);
    const named = byName.get(name);
    return named && published(named).filesAt(`.${specifier.slice(name.length)}`);
  }

  /** The source of a file that was or would be compiled. */
  const sourceOf = memoized((path: string): ModuleFiles | undefined => {
    const owner = ownerOf(dirname(path));
    if (!owner || isInstalled(owner.folder)) return undefined;
    const { layout } = published(owner);
    if (isBuilt(layout, path)) return locate(layout, { types: [], code: [path] });
    if (!isJavaScript(path)) return undefined;
    const source = ['ts', 'tsx'].map((ending) => path.replace(/jsx?$/, ending)).find(isFile);
    return source ? filesOf(source) : undefined;
  });

  /** A path may lack its extension, or name the folder of a package. */
  function atPath(path: string): ModuleFiles | undefined {
    const member = packages.find((each) => each.folder === path);
    const files = member ? published(member).filesAt('.') : sourceOf(path);
    if (files) return files;
    const file = complete(path) ?? complete(path, ['.d.ts']);
    return file ? filesOf(file) : undefined;
  }

  return { documented, ownerOf, published, ofPackage, sourceOf, atPath };
}

// Tells for certain that a documented package has no such sub-path.
import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { inNode, lookUp } from '../entries/export-map.js';
import { complete } from '../entries/locate.js';
import { isCode, packageNameOf } from '../paths.js';
import { ownFiles } from './own-files.js';
import { createResolver, type Resolvable } from './resolver.js';

/** What is not built yet, or is no module, may well be there for users, so it is never lacking. */
export function lackingSubPaths(project: Resolvable): (specifier: string) => boolean {
  const { documented, published } = ownFiles(
    project.workspace.packages,
    project.entryPoints,
    inNode,
  );
  const { resolve } = createResolver(project);
  return (specifier) => {
    const name = packageNameOf(specifier);
    const owner = documented.find(({ manifest }) => manifest.name === name);
    if (!owner || name === specifier || 'typesFile' in resolve(specifier, project.root))
      return false;
    const subPath = `.${specifier.slice(name.length)}`.replace(/\?.*/, '');
    const { map } = published(owner);
    const isThere = (path: string): boolean =>
      existsSync(join(owner.folder, path)) || complete(join(owner.folder, path)) !== undefined;
    if (map.size === 0) {
      const isOfBuild = /^\.\/(?:dist\w*|build|out|lib|es|esm|cjs|umd)\b/.test(subPath);
      const isModule = isCode(subPath) || extname(subPath) === '';
      return isModule && !isOfBuild && !isThere(subPath) && !isThere(join('src', subPath));
    }
    const { code = [], types = [] } = lookUp(map, subPath) ?? {};
    const targets = [...code, ...types];
    return (
      targets.length === 0 ||
      (!map.has(subPath) && targets.every((path) => isCode(path) && !isThere(path)))
    );
  };
}

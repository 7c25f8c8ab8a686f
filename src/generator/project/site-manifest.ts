import { basename, posix } from 'node:path';
import type { Manifest } from './manifest.js';
import { packagePath } from './paths.js';
import { originOf, type Repository } from './repository.js';
import { type Package, readPackage, type Workspace } from './workspace.js';

/**
 * What the site is called and says of itself, with the repository's folder of `root`. That is the
 * manifest of the main package, if there is one: the one at the root, or named as the workspace is.
 */
export function siteManifest(root: string, workspace: Workspace, documented: Package[]): Manifest {
  const own = workspace.packages.find(({ folder }) => folder === root) ?? readPackage(root);
  const [first = own, second] = documented;
  const repository = repositoryOf(root, workspace, [own, ...documented]);
  if (!second || first.folder === root) return { ...first.manifest, repository };
  const name = workspaceName(own, documented, repository);
  const namesake = documented.find(({ manifest }) => manifest.name === name);
  if (namesake) return { ...namesake.manifest, repository };
  const versions = new Set(documented.map(({ manifest }) => manifest.version));
  const version = versions.size === 1 ? first.manifest.version : undefined;
  return { name, version, description: own.manifest.description, repository };
}

/** The top's own name, unless that only says that it is the top. */
function workspaceName({ folder, manifest }: Package, members: Package[], repository?: Repository) {
  const name = manifest.name.replace(/([-_/.]?\b(monorepo|root|workspaces?|repo))+$/i, '');
  if (manifest.isNamed && !/^(@[^/]*)?$/.test(name)) return name;
  if (repository) return posix.basename(repository.url);
  const [scope, ...others] = new Set(members.map((each) => each.manifest.name.split('/')[0]));
  return (others.length === 0 && scope) || basename(folder);
}

function repositoryOf(root: string, { top, packages }: Workspace, near: Package[]) {
  const { folder = root, manifest } =
    [...near, ...packages.slice(0, 1)].find((each) => each.manifest.repository) ?? {};
  if (!manifest?.repository) return originOf(root);
  // A member that does not say where it lies is taken to lie where it does in the workspace.
  const { url, directory = packagePath(top, folder) } = manifest.repository;
  const fromTop = posix.join('/', directory, packagePath(folder, root)).slice(1);
  return { url, directory: fromTop || undefined } satisfies Repository;
}

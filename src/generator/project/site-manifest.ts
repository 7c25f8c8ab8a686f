import { basename, posix } from 'node:path';
import type { Manifest } from './manifest.js';
import { packagePath } from './paths.js';
import { originOf, type Repository } from './repository.js';
import { type Package, readPackage, type Workspace } from './workspace.js';

/** What the site as a whole is called and says of itself, with the repository's folder of `root`. */
export function siteManifest(root: string, workspace: Workspace, documented: Package[]): Manifest {
  const own = workspace.packages.find(({ folder }) => folder === root) ?? readPackage(root);
  const [first = own, second] = documented;
  const repository = repositoryOf(root, workspace, [own, ...documented]);
  if (!second || first.folder === root) return { ...first.manifest, repository };
  const versions = new Set(documented.map(({ manifest }) => manifest.version));
  const name = workspaceName(own, documented);
  const namesake = documented.find(({ manifest }) => manifest.name === name);
  return {
    name,
    version: versions.size === 1 ? first.manifest.version : undefined,
    description: own.manifest.description ?? namesake?.manifest.description,
    repository,
  };
}

/** The top's own name, unless that only says that it is the top. */
function workspaceName({ folder, manifest }: Package, members: Package[]): string {
  const name = manifest.name.replace(/([-_/.]?\b(monorepo|root|workspaces?|repo))+$/i, '');
  const [scope, ...others] = new Set(members.map((each) => each.manifest.name.split('/')[0]));
  const isTelling = name !== '' && (manifest.isNamed || others.length > 0);
  return isTelling ? name : (others.length === 0 && scope) || basename(folder);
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

import type { Site } from '../model.js';
import type { Staged } from '../problem.js';
import type { Config } from './config/config.js';
import type { Entry } from './entries/find-entries.js';
import type { Manifest } from './manifest.js';
import { type Documented, documentedPackages, hasEntries, namedFolders } from './packages.js';
import { packagePath } from './paths.js';
import { siteManifest } from './site-manifest.js';
import { type Survey, survey } from './survey.js';
import { formerEntries } from './typedoc/entries.js';
import { typedocModules } from './typedoc/modules.js';
import { findWorkspace, type Workspace } from './workspace.js';

/** The settings, and what the project's own files say. */
export interface Project extends Config, Survey {
  manifest: Manifest;
  workspace: Workspace;
  /** Present when the site has several: the main one, if any, then the others by name. */
  packages?: Site['packages'];
  /** The folder of the site's only package, from the root, if it is not the root itself. */
  packageFolder?: string;
  /** The main one first. Those of a package come after those of the packages that it uses. */
  entryPoints: Entry[];
  /** By specifier, the names that TypeDoc's page addresses have for an entry point. */
  typedocModules?: Record<string, string[][]>;
  /** The modules that were entry points when TypeDoc's files were taken for them, if others are now. */
  formerEntries?: Entry[];
}

export function readProject(config: Config): Staged<Project> {
  const { root } = config;
  const named = namedFolders(config);
  const workspace = findWorkspace(root, named);
  const found = documentedPackages(config, workspace, named);
  const manifest = siteManifest(root, workspace, found.filter(hasEntries));
  const isMain = (each: Documented): boolean => each.manifest.name === manifest.name;
  const documented = found.filter(hasEntries).sort((a, b) => Number(isMain(b)) - Number(isMain(a)));
  const [first, second] = documented;
  const packages = documented.map(({ folder, manifest: { name, version, description } }) => ({
    name,
    version,
    description,
    folder: packagePath(root, folder),
  }));
  const entryPoints = second
    ? usedFirst(documented, isMain).flatMap(({ entries, manifest: { name } }) =>
        entries.map((entry) => ({ ...entry, package: name })),
      )
    : (first?.entries ?? []);
  return {
    value: {
      ...config,
      ...survey(config, workspace, entryPoints),
      manifest,
      workspace,
      ...(second ? { packages } : { packageFolder: packages[0]?.folder || undefined }),
      entryPoints,
      formerEntries: first && !second ? formerEntries(first) : undefined,
      typedocModules: config.redirects ? typedocModules(config, documented) : undefined,
    },
    problems: [...(config.typedoc?.problems ?? []), ...found.flatMap(({ problems }) => problems)],
  };
}

/** An export belongs to the first entry point that has it, so the main package's, or else its own. */
function usedFirst(packages: Documented[], isMain: (each: Documented) => boolean): Documented[] {
  const seen = new Set<Documented>();
  const visit = (each: Documented): Documented[] => {
    if (seen.has(each)) return [];
    seen.add(each);
    const uses = isMain(each) ? [] : (each.manifest.dependencies ?? []);
    return [
      ...packages.filter(({ manifest }) => uses.includes(manifest.name)).flatMap(visit),
      each,
    ];
  };
  return packages.flatMap(visit);
}

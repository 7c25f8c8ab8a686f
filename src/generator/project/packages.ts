// Chooses the packages that a site documents, each with its entry points.
import { type Problem, UsageError } from '../problem.js';
import type { Config } from './config/config.js';
import { isWithin } from './config/paths.js';
import { declaredEntries, type Entry, namedEntries } from './entries/find-entries.js';
import { isLibrary, manifestFile } from './manifest.js';
import { packagePath } from './paths.js';
import { type EntryFile, entriesFromFiles, entryFiles } from './typedoc/entries.js';
import { readTypedocOptions, setBy } from './typedoc/read.js';
import { entryChoiceOf } from './typedoc/settings.js';
import { type Package, packageFolders, readPackage, type Workspace } from './workspace.js';

export interface Documented extends Package {
  entries: Entry[];
  /** The entry files that TypeDoc's settings name in it. */
  typedocFiles: string[];
  problems: Problem[];
}

/** Where workspaces keep what is not for users, often without marking it private. */
const aside =
  /(^|\/)(examples?|demos?|samples?|templates?|playgrounds?|sandbox(es)?|(__)?(tests?|fixtures)(__)?|e2e|benchmarks?|docs?|website)\/|^(example|demo|playground|test|e2e|benchmarks?|docs?|website)$/;

/** The folders that the settings name as packages, if they name any. */
export function namedFolders({
  root,
  packagePatterns: packages,
  typedoc,
}: Config): string[] | undefined {
  const { strategy, patterns = [], exclude = [] } = typedoc?.entries ?? {};
  if (packages) return packageFolders(root, packages);
  if (strategy !== 'packages') return undefined;
  const folders = packageFolders(root, [...patterns, ...exclude.map((glob) => `!${glob}`)]);
  return folders.length > 0 ? folders : undefined;
}

/** The package at the root first, if it is one, and then the others by name. */
export function documentedPackages(
  config: Config,
  workspace: Workspace,
  named: string[] | undefined,
): Documented[] {
  const { root, typedoc } = config;
  const at = (folder: string): Package =>
    workspace.packages.find((each) => each.folder === folder) ?? readPackage(folder);
  const own = at(root);
  if (config.entries?.length) {
    return [{ ...own, entries: namedEntries(own, config.entries), typedocFiles: [], problems: [] }];
  }
  const members = workspace.top === root ? workspace.packages.slice(1) : [];
  const listed = typedoc ? entryFiles(root, typedoc.entries) : [];
  const holderOf = ({ file }: EntryFile): Package =>
    members.findLast(({ folder }) => isWithin(file, folder)) ?? own;

  const read = (packages: Package[]): Documented[] =>
    packages
      .map((each) => {
        const files = listed.filter((file) => holderOf(file) === each);
        return withEntries(config, each, files.length > 0 ? files : filesOfMember(config, each));
      })
      .filter(({ entries, problems }) => entries.length > 0 || problems.length > 0);
  const likely = members.filter(({ folder }) => !aside.test(packagePath(root, folder)));
  const chosen =
    named?.map(at) ?? (listed.length > 0 ? [...new Set(listed.map(holderOf))] : undefined);
  let found = read(chosen ?? [own, ...likely.filter(({ manifest }) => !manifest.isPrivate)]);
  // A workspace that publishes nothing is documented for those who work in it.
  if (!chosen && !found.some(hasEntries))
    found = read(likely.filter(({ manifest }) => isLibrary(manifest)));
  if (!found.some(hasEntries)) throw noEntryPoint(config, members.length > 0);
  const key = ({ folder, manifest }: Package): string => (folder === root ? '' : manifest.name);
  return withDistinctNames(root, found).sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

export const hasEntries = ({ entries }: Documented): boolean => entries.length > 0;

/** Under TypeDoc's `packages` strategy, each package has options of its own. */
function filesOfMember({ root, typedoc }: Config, { folder }: Package): EntryFile[] {
  if (folder === root || typedoc?.entries.strategy !== 'packages') return [];
  const shared = setBy(manifestFile(folder), typedoc.packageOptions);
  return entryFiles(folder, entryChoiceOf(folder, { ...shared, ...readTypedocOptions(folder) }));
}

function withEntries({ root }: Config, own: Package, files: EntryFile[]): Documented {
  const declared = declaredEntries(own);
  const entries = files.length > 0 ? entriesFromFiles(own, files, declared.value) : [];
  const typedocFiles = files.map(({ file }) => file);
  if (entries.length > 0) return { ...own, entries, typedocFiles, problems: [] };
  const file = packagePath(root, manifestFile(own.folder));
  const problems = declared.problems.map((problem) => ({ ...problem, file }));
  return { ...own, entries: declared.value, typedocFiles, problems };
}

function withDistinctNames(root: string, packages: Documented[]): Documented[] {
  for (const [index, { folder, manifest }] of packages.entries()) {
    const twin = packages.slice(0, index).find((each) => each.manifest.name === manifest.name);
    if (!twin || twin.folder === root) continue;
    throw new UsageError(
      `The packages in ${packagePath(root, twin.folder)} and ${packagePath(root, folder)} are both named ${manifest.name}.`,
      'Rename one, or list those to document in "packages" of shortdoc.config.ts.',
    );
  }
  // The top of a workspace often has the name of its main package.
  const memberNames = packages
    .filter(({ folder }) => folder !== root)
    .map((each) => each.manifest.name);
  return packages.filter(
    ({ folder, manifest }) => folder !== root || !memberNames.includes(manifest.name),
  );
}

function noEntryPoint(
  { root, packagePatterns: packages }: Config,
  isWorkspace: boolean,
): UsageError {
  if (packages || isWorkspace) {
    return new UsageError(
      `No package with an entry point was found in ${packages?.join(', ') ?? `the workspace at ${root}`}.`,
      'Give each package "exports" or "main" in its package.json, and check "packages" of shortdoc.config.ts.',
    );
  }
  return new UsageError(
    `No entry point was found in ${root}.`,
    'Name one in "exports" or "main" of package.json, or in "entries" of shortdoc.config.ts, or add src/index.ts.',
  );
}

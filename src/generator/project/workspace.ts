// Finds the packages of an npm, pnpm, Yarn, Bun, Lerna or Deno workspace.
import { existsSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { parseDocument } from 'yaml';
import { UsageError } from '../problem.js';
import { readTextOrNothing } from './decode.js';
import { fieldsOf, readJsonLeniently, textsOf } from './json-file.js';
import { type Manifest, readDenoConfig, readManifest } from './manifest.js';
import { isInstalled, manifestNames } from './paths.js';

export interface Package {
  /** Absolute. */
  folder: string;
  manifest: Manifest;
}

/** A package that stands alone is a workspace of one. */
export interface Workspace {
  top: string;
  /** The top folder first. */
  packages: Package[];
}

export const readPackage = (folder: string): Package => ({
  folder,
  manifest: readManifest(folder),
});

/** The folders that match the patterns and hold a manifest, in order of path. */
export function packageFolders(top: string, patterns: string[]): string[] {
  const globs = patterns.map((pattern) =>
    pattern.replace(/^(!?)(.*)/, (_, not, path) => not + posix.join(path, `{${manifestNames}}`)),
  );
  const files = globSync(globs, { cwd: top, ignore: ['**/node_modules/**'] });
  return [...new Set(files.map((file) => resolve(top, dirname(file))))].sort();
}

function memberFolders(top: string): string[] {
  const yaml = readTextOrNothing(join(top, 'pnpm-workspace.yaml'));
  const { workspaces } = readJsonLeniently(join(top, 'package.json'));
  const { workspace } = readDenoConfig(top);
  const patterns = [
    yaml && fieldsOf(parseDocument(yaml).toJS()).packages,
    fieldsOf(workspaces).packages ?? workspaces,
    fieldsOf(workspace).members ?? workspace,
    readJsonLeniently(join(top, 'lerna.json')).packages,
  ].flatMap(textsOf);
  if (patterns.length === 0) return [];
  return packageFolders(top, patterns);
}

/** The workspace that `root` is the top of, or else a member of. It has the `named` folders too. */
export function findWorkspace(root: string, named: string[] = []): Workspace {
  const at = (top: string, members: string[]): Workspace => ({
    top,
    packages: [...new Set([top, ...members, ...named])].map(readPackage),
  });
  if (isInstalled(root)) return at(root, []);
  const own = at(root, memberFolders(root));
  let top = root;
  while (own.packages.length === 1 && top !== dirname(top) && !existsSync(join(top, '.git'))) {
    top = dirname(top);
    try {
      const members = memberFolders(top);
      if (members.includes(root)) return at(top, members);
    } catch (error) {
      // A broken manifest further up is no fault of this package.
      if (!(error instanceof UsageError)) throw error;
    }
  }
  return own;
}

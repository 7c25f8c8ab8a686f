// How a fresh clone of the repository gets shortdoc and the project's dependencies.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isWithin, shownPath } from '../../generator/project/config/paths.js';
import { fieldsOf, readJson, textOf } from '../../generator/project/json-file.js';
import { listFolder } from '../../generator/project/list-files.js';
import { devEnginesOf, pnpmVersion } from './pnpm-version.js';

export type Manager = 'npm' | 'pnpm' | 'yarn' | 'bun';

export interface Installation {
  manager: Manager;
  /** The folder to install in. Absent if there is no package.json. */
  folder?: string;
  isLocked: boolean;
  /** The version of pnpm to ask for, unless `packageManager` says. */
  pnpm?: string;
  /** The folder whose package.json depends on shortdoc. */
  dependent?: string;
  /** The file or folder that shortdoc is installed from, if it is not from a registry or git. */
  tarball?: string;
}

const lockFiles: [string, Manager][] = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['package-lock.json', 'npm'],
  ['npm-shrinkwrap.json', 'npm'],
];

const addCommands: Record<Manager, string> = {
  npm: 'npm install --save-dev ',
  pnpm: 'pnpm add --save-dev ',
  yarn: 'yarn add --dev shortdoc@file:',
  bun: 'bun add --dev ',
};

const upTo = (top: string, folder: string): string[] =>
  folder === top || folder === dirname(folder) ? [folder] : [folder, ...upTo(top, dirname(folder))];

const manifestIn = (folder: string) => readJson(join(folder, 'package.json'));

function wantedIn(folder: string): string | undefined {
  const { dependencies, devDependencies } = manifestIn(folder);
  return textOf(fieldsOf(devDependencies).shortdoc ?? fieldsOf(dependencies).shortdoc);
}

const vendoredIn = (folder: string): string[] =>
  listFolder(join(folder, 'vendor'))
    .filter(({ name }) => /^shortdoc-.*\.tgz$/.test(name))
    .map(({ name }) => join(folder, 'vendor', name));

export function findInstallation(root: string, repository: string): Installation {
  const folders = upTo(repository, root);
  const locksIn = (folder: string): Manager[] =>
    lockFiles.filter(([name]) => existsSync(join(folder, name))).map(([, manager]) => manager);
  const dependent = folders.find(wantedIn);
  const locked = upTo(repository, dependent ?? root).find((each) => locksIn(each).length > 0);
  const folder = locked ?? folders.findLast((each) => existsSync(join(each, 'package.json')));
  const manifest = folder ? manifestIn(folder) : {};
  const field = textOf(manifest.packageManager) ?? '';
  const pinned = lockFiles.find(([, name]) => field.startsWith(`${name}@`))?.[1];
  const locks = locked ? locksIn(locked) : [];
  const accepted = devEnginesOf(manifest).flatMap(
    ({ name }) => lockFiles.find(([, each]) => each === name)?.[1] ?? [],
  );
  const manager =
    pinned ?? accepted.find((each) => locks.includes(each)) ?? accepted[0] ?? locks[0] ?? 'npm';
  const path =
    dependent && /^(?:file:|link:|(?=\.{0,2}\/))(.+)/.exec(wantedIn(dependent) ?? '')?.[1];
  return {
    manager,
    folder,
    isLocked: locks.includes(manager),
    pnpm: manager === 'pnpm' && folder && !pinned ? pnpmVersion(folder, manifest) : undefined,
    dependent,
    tarball: dependent ? path && resolve(dependent, path) : folders.flatMap(vendoredIn).at(-1),
  };
}

/** What the user must do before a clone can install shortdoc, if anything. */
export function missingStep(
  { manager, dependent, tarball }: Installation,
  repository: string,
): string | undefined {
  if (tarball ? !isWithin(tarball, repository) : !dependent) {
    const name = tarball?.endsWith('.tgz') ? basename(tarball) : 'shortdoc-VERSION.tgz';
    const cause = tarball ? `${tarball} is outside the repository` : 'it is not a dependency';
    return `The workflow cannot install shortdoc yet, since ${cause}. Copy ${name} to vendor/, run \`${addCommands[manager]}./vendor/${name}\`, and commit both.`;
  }
  if (!tarball) return undefined;
  const isIgnored =
    spawnSync('git', ['check-ignore', '-q', tarball], { cwd: repository }).status === 0;
  return isIgnored
    ? `Git ignores the file that the workflow installs shortdoc from. Run \`git add --force ${shownPath(tarball)}\`.`
    : undefined;
}

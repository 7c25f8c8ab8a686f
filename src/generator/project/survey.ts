import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digest } from '../cache.js';
import type { Config } from './config/config.js';
import { isWithin, realPath, stateOf } from './config/paths.js';
import type { Entry } from './entries/find-entries.js';
import { listFiles, listFolder } from './list-files.js';
import { isCode, isDeclarationFile, isFile, isInstalled, isJavaScript, stem } from './paths.js';
import { tsconfigsOfEntries } from './tsconfig.js';
import type { Workspace } from './workspace.js';

/** What a look through all of the project's files shows. */
export interface Survey {
  /** Changes whenever an import might resolve to another file. Part of every key in the cache. */
  fingerprint: string;
  /** Whether some JavaScript file lies beside the TypeScript that it was compiled from. */
  isBuiltInPlace: boolean;
}

/** A folder with more files than this takes longer to look through than to extract from. */
const MAX_FILES = 50_000;

export function survey(config: Config, workspace: Workspace, entries: Entry[]): Survey {
  const { root, out, exclude } = config;
  const installed: string[] = [];
  const settings: string[] = [];
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    installed.push(...installedIn(join(folder, 'node_modules')));
    settings.push(...installRecords.map((name) => join(folder, name)));
  }

  // The names of all files count, since a new one may change what an import means. A package that
  // is linked in changes without an install, as the project itself does.
  const linked = installed
    .map(realPath)
    .filter((folder) => !isInstalled(folder) && !isWithin(folder, root) && !isWithin(root, folder));
  const files: string[] = [];
  for (const folder of new Set([root, ...linked])) {
    for (const file of listFiles(folder, out)) {
      if ((isCode(file) || /\.jsonc?$/.test(file)) && files.push(`${folder}/${file}`) > MAX_FILES) {
        return { fingerprint: randomUUID(), isBuiltInPlace: true };
      }
    }
  }
  settings.push(...files.filter((file) => /\/(package|[tj]sconfig[^/]*)\.json$/.test(file)));

  const contents = settings.filter(isFile).map((file) => digest(readFileSync(file)));
  const states = installed.map((folder) => [folder, stateOf(join(folder, 'package.json'))]);
  const tsconfigs = tsconfigsOfEntries(workspace.top, entries);
  const facts = [root, files, states, contents, workspace, tsconfigs, exclude];
  const own = files.filter((file) => file.startsWith(`${root}/`));
  const compiled = new Set(own.filter(isJavaScript).map(stem));
  return {
    fingerprint: digest(JSON.stringify(facts)),
    isBuiltInPlace: own.some(
      (file) => /\.[cm]?tsx?$/.test(file) && !isDeclarationFile(file) && compiled.has(stem(file)),
    ),
  };
}

/** What npm, pnpm and Yarn rewrite at each install. */
const installRecords = [
  'node_modules/.package-lock.json',
  'node_modules/.pnpm/lock.yaml',
  'node_modules/.yarn-state.yml',
  '.pnp.cjs',
];

/** The folder of each package in a `node_modules`. */
const installedIn = (folder: string): string[] =>
  listFolder(folder).flatMap(({ name }) => {
    if (name.startsWith('@')) return installedIn(join(folder, name));
    return name.startsWith('.') ? [] : join(folder, name);
  });

import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digest } from '../cache.js';
import type { Config } from './config/config.js';
import type { Entry } from './entries/find-entries.js';
import { listFiles, listFolder } from './list-files.js';
import { isCode, isDeclarationFile, isFile, isJavaScript, stem } from './paths.js';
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
  const files: string[] = [];
  for (const file of listFiles(root, out)) {
    if ((isCode(file) || /\.jsonc?$/.test(file)) && files.push(file) > MAX_FILES) {
      return { fingerprint: randomUUID(), isBuiltInPlace: true };
    }
  }
  const settings = files
    .filter((file) => /(^|\/)(package|[tj]sconfig[^/]*)\.json$/.test(file))
    .map((file) => join(root, file));
  // The names of all files and dependencies count, since a new one may change what an import means.
  const installed: string[] = [];
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    installed.push(...installedIn(join(folder, 'node_modules')));
    settings.push(...installRecords.map((name) => join(folder, name)));
  }
  const contents = settings.filter(isFile).map((file) => digest(readFileSync(file)));
  const tsconfigs = tsconfigsOfEntries(workspace.top, entries);
  const facts = [root, files, installed, contents, workspace, tsconfigs, exclude];
  const compiled = new Set(files.filter(isJavaScript).map(stem));
  return {
    fingerprint: digest(JSON.stringify(facts)),
    isBuiltInPlace: files.some(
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

const installedIn = (folder: string): string[] =>
  listFolder(folder).flatMap(({ name }) => {
    if (name.startsWith('@'))
      return listFolder(join(folder, name)).map((item) => `${name}/${item.name}`);
    return name.startsWith('.') ? [] : name;
  });

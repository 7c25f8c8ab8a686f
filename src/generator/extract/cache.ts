// Keeps a result for as long as the files that it was computed from are the same.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Config } from '../project/config/config.js';
import { listFiles, listFolder } from '../project/list-files.js';
import { isCode } from '../project/paths.js';
import { projectFiles, withExtended } from './compiler-options.js';

export interface Computed<Value> {
  value: Value;
  /** The absolute path of every file that was read for it. */
  inputs: string[];
}

interface Stored<Value> extends Computed<Value> {
  fingerprint: string;
}

/** A folder with more files than this takes longer to look through than to extract from. */
const maxFiles = 50_000;

export const digest = (content: string | Uint8Array): string =>
  createHash('sha1').update(content).digest('base64url');

/** The value that was stored under this name and key, if nothing that it depends on has changed. */
export function recall<Value>(
  config: Config,
  name: string,
  key: unknown,
): Computed<Value> | undefined {
  if (!config.cacheFolder) return undefined;
  try {
    const stored: Stored<Value> = JSON.parse(
      readFileSync(join(config.cacheFolder, `${name}.json`), 'utf8'),
    );
    return stored.fingerprint === fingerprint(config, key, stored.inputs) ? stored : undefined;
  } catch {
    // Missing or damaged: it is computed again.
    return undefined;
  }
}

/** `startedAt` is when the inputs began to be read: if one changed since, nothing is stored. */
export async function store<Value>(
  config: Config,
  name: string,
  key: unknown,
  computed: Computed<Value>,
  startedAt: number,
): Promise<void> {
  if (!config.cacheFolder) return;
  const { default: writeFileAtomic } = await import('write-file-atomic');
  try {
    const stored = {
      ...computed,
      fingerprint: fingerprint(config, key, computed.inputs, startedAt),
    };
    if (!stored.fingerprint) return;
    mkdirSync(config.cacheFolder, { recursive: true });
    writeFileAtomic.sync(join(config.cacheFolder, `${name}.json`), JSON.stringify(stored), {
      fsync: false,
    });
  } catch {
    // A cache that cannot be written costs only time.
  }
}

/**
 * Covers the content of the inputs and of the package's settings, and the names of all files and
 * dependencies, since a new one may change what an import resolves to.
 */
function fingerprint(
  { root, out }: Config,
  key: unknown,
  inputs: string[],
  unchangedSince = Number.POSITIVE_INFINITY,
): string | undefined {
  const names: string[] = [];
  for (const file of listFiles(root, out)) {
    if ((isCode(file) || file.endsWith('.json')) && names.push(file) > maxFiles) return undefined;
  }
  const settings = names
    .filter((file) => /(^|\/)package\.json$/.test(file))
    .map((file) => join(root, file));
  settings.push(...withExtended(projectFiles(root)));
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder)) {
    names.push(...installedIn(join(folder, 'node_modules')));
    settings.push(join(folder, 'node_modules/.package-lock.json'));
  }
  const contents = [...inputs, ...settings].map((file) => contentOf(file));
  if (contents.some((content) => content && content.changedAt > unchangedSince)) return undefined;
  // This file is written anew whenever shortdoc is installed or compiled.
  const version = statSync(fileURLToPath(import.meta.url)).ctimeMs;
  return digest(
    JSON.stringify([version, root, key, names, contents.map((content) => content?.digest)]),
  );
}

const installedIn = (folder: string): string[] =>
  listFolder(folder).flatMap(({ name }) => {
    if (name.startsWith('@'))
      return listFolder(join(folder, name)).map((item) => `${name}/${item.name}`);
    return name.startsWith('.') ? [] : name;
  });

interface Content {
  digest: string;
  size: number;
  changedAt: number;
}

/** Two writes within one tick of the file system's clock have the same time. */
const clockTickMs = 2000;
const settled = new Map<string, Content>();

function contentOf(file: string): Content | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const known = settled.get(file);
  if (known?.changedAt === stats.ctimeMs && known.size === stats.size) return known;
  const content = {
    digest: digest(readFileSync(file)),
    size: stats.size,
    changedAt: stats.ctimeMs,
  };
  if (Date.now() - stats.ctimeMs > clockTickMs) settled.set(file, content);
  return content;
}

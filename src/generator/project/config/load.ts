import { join, resolve } from 'node:path';
import { UsageError } from '../../problem.js';
import { findCacheFolder } from './cache-folder.js';
import type { Config, Format, Host } from './config.js';
import { defaultOut } from './default-out.js';
import { findConfigFile, locatePackage } from './locate.js';
import { shownPath, statOf } from './paths.js';
import { siteAddress } from './site-address.js';
import type { UserConfig } from './user-config.js';

/** What a call may set, ahead of the config file. */
export interface Flags {
  /** Where the site goes, relative to the working directory. */
  out?: string;
  /** Whether to write a finished site, or Markdown for another generator. */
  format?: Format;
  /** The generator that will build the Markdown. */
  host?: Host;
  /** The path that the site is served under. */
  base?: string;
  /** The public address of the site. */
  url?: string;
  /** Make every warning an error. */
  strict?: boolean;
  /** With `false`, results of earlier runs are neither read nor kept. */
  cache?: boolean;
}

/**
 * The settings for the package folder or entry file at `path`.
 * @param onRead Hears of the config file and of each file that it imports, even if loading fails.
 * @throws {UsageError} If the path, a flag or the config is wrong.
 */
export async function loadConfig(
  path: string,
  flags: Flags = {},
  onRead?: (file: string) => void,
): Promise<Config> {
  const { root, entry } = locatePackage(path);
  const file = findConfigFile(root);
  const user = file ? await readUserConfig(file, onRead) : {};
  const config = settle(root, user, flags, file);
  return entry ? { ...config, entries: [{ path: entry }] } : config;
}

/** The settings for a folder that is not the user's own: no config file is run, and nothing is kept. */
export async function defaultConfig(root: string): Promise<Config> {
  return settle(root, {}, { cache: false });
}

function settle(root: string, user: UserConfig, flags: Flags, file?: string): Config {
  const label = (key: string): string => `${shownPath(file ?? root)}: \`${key}\``;
  if (flags.out === '') throw new UsageError('--out is empty.', 'Name a folder for the site.');
  const out = flags.out ? resolve(flags.out) : user.out && resolve(root, user.out);
  return {
    root,
    file,
    ...resolvePaths(user, root, label),
    ...siteAddress({ ...flags, label: (key) => `--${key}` }, { ...user, label }),
    out: out ?? defaultOut(root),
    format: flags.format ?? user.format,
    host: flags.host ?? user.host,
    versions: user.versions && [...user.versions],
    trust: user.trust,
    title: user.title,
    description: user.description,
    sourceLinks: user.sourceLinks,
    limits: { timeMs: user.limits?.timeMs ?? 5000, memoryMb: user.limits?.memoryMb ?? 512 },
    keymaps: { ...user.keymaps },
    additions: [...(user.additions ?? [])],
    complete: user.complete ?? false,
    strict: flags.strict ?? user.strict ?? false,
    cacheFolder: flags.cache === false ? undefined : findCacheFolder(root),
  };
}

async function readUserConfig(file: string, onRead?: (file: string) => void): Promise<UserConfig> {
  // Imported here, so that a package with no config pays for neither esbuild nor valibot.
  const [{ importConfig }, { validateConfig }] = await Promise.all([
    import('./import-config.js'),
    import('./schema.js'),
  ]);
  return validateConfig(await importConfig(file, onRead), shownPath(file));
}

type PathSettings = Pick<
  Config,
  'entries' | 'content' | 'manual' | 'readme' | 'docs' | 'prelude' | 'css' | 'logo' | 'playground'
>;

function resolvePaths(
  user: UserConfig,
  root: string,
  label: (key: string) => string,
): PathSettings {
  const existing = (
    key: string,
    path: string,
    kind: 'file' | 'folder' | 'file or folder' = 'file',
  ): string => {
    const stats = statOf(resolve(root, path));
    if (stats && kind.includes(stats.isDirectory() ? 'folder' : 'file')) return resolve(root, path);
    throw new UsageError(
      `${label(key)} names ${path}, but there is no such ${kind}.`,
      `Create it, or correct the path, which is relative to ${root}.`,
    );
  };
  const entryPath = (path: string): string => {
    const isSubPath = /^\.(\/|$)/.test(path) && !statOf(resolve(root, path))?.isFile();
    return isSubPath ? path : existing('entries', path);
  };
  const { entries } = user;
  const playground =
    typeof user.playground === 'string' ? { entry: user.playground } : user.playground;
  return {
    entries:
      entries &&
      Object.entries(entries).map(([specifier, path]) =>
        Array.isArray(entries) ? { path: entryPath(path) } : { path: entryPath(path), specifier },
      ),
    content: user.content ? existing('content', user.content, 'folder') : join(root, 'content'),
    manual: user.manual?.map((path) => existing('manual', path, 'file or folder')),
    readme: user.readme && existing('readme', user.readme),
    docs: user.docs && existing('docs', user.docs, 'folder'),
    prelude: user.prelude && existing('prelude', user.prelude),
    css: user.css?.map((path) => existing('css', path)) ?? [],
    logo: user.logo && existing('logo', user.logo),
    playground: playground && { ...playground, entry: existing('playground', playground.entry) },
  };
}

import { posix, resolve } from 'node:path';
import { UsageError } from '../../problem.js';
import { isInstalled } from '../paths.js';
import { findTypedocFile, loadTypedocOptions } from '../typedoc/read.js';
import { typedocSettings } from '../typedoc/settings.js';
import { findCacheFolder } from './cache-folder.js';
import type { Config, Format, Host } from './config.js';
import { defaultOut } from './default-out.js';
import { findConfigFile, locatePackage } from './locate.js';
import { shownPath } from './paths.js';
import { resolvePaths } from './resolve-paths.js';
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
  // Imported when needed, so that a package with no config pays for neither esbuild nor valibot.
  const run = async (code: string) =>
    (await import('./import-config.js')).importConfig(code, onRead);
  const user = file
    ? (await import('./schema.js')).validateConfig(await run(file), shownPath(file))
    : {};
  const config = await settle(root, user, flags, { file, run });
  for (const each of config.typedoc?.files ?? []) onRead?.(each);
  // A generator that is given Markdown runs plugins of its own.
  if (file && config.format !== 'markdown') {
    config.plugins = await (await import('./load-plugins.js')).loadPlugins(user, file, onRead);
  }
  return entry ? { ...config, entries: [{ path: entry }] } : config;
}

/** The settings for a folder that is not the user's own: no config file is run, and nothing is kept. */
export function defaultConfig(root: string): Promise<Config> {
  return settle(root, {}, { cache: false });
}

async function settle(
  root: string,
  user: UserConfig,
  flags: Flags,
  { file, run }: { file?: string; run?(file: string): Promise<unknown> } = {},
): Promise<Config> {
  const label = (key: string): string => `${shownPath(file ?? root)}: \`${key}\``;
  if (flags.out === '') throw new UsageError('--out is empty.', 'Name a folder for the site.');
  const out = flags.out ? resolve(flags.out) : user.out && resolve(root, user.out);
  const { typedocFile = findTypedocFile(root), ...paths } = resolvePaths(user, root, label);
  // An installed package's settings for TypeDoc speak of sources that were not published.
  const theirs =
    typedocFile === false || isInstalled(root)
      ? {}
      : typedocSettings(root, await loadTypedocOptions(root, typedocFile, run));
  const excluded = user.exclude?.map((glob) => posix.normalize(glob));
  return {
    root,
    file,
    ...theirs,
    ...paths,
    readme: paths.readme ?? theirs.readme,
    packagePatterns: user.packages && [...user.packages],
    exclude: excluded ? { ...theirs.exclude, files: excluded } : theirs.exclude,
    redirects: user.redirects ?? theirs.typedoc !== undefined,
    links: user.links
      ? Object.entries(user.links).map(([text, address]) => ({ text, address }))
      : theirs.links,
    head: user.head,
    footer: user.footer,
    groupOrder: user.groupOrder ? [...user.groupOrder] : theirs.groupOrder,
    ...siteAddress({ ...flags, label: (key) => `--${key}` }, { ...user, label }),
    out: out ?? defaultOut(root),
    format: flags.format ?? user.format,
    host: flags.host ?? user.host,
    versions: user.versions && [...user.versions],
    tests: user.tests && [...user.tests],
    trust: user.trust,
    title: user.title ?? theirs.title,
    description: user.description,
    sourceLinks: user.sourceLinks,
    externalLinks: user.externalLinks
      ? { ...theirs.externalLinks, ...user.externalLinks }
      : theirs.externalLinks,
    limits: { timeMs: user.limits?.timeMs ?? 5000, memoryMb: user.limits?.memoryMb ?? 512 },
    keymaps: { ...user.keymaps },
    additions: [...(user.additions ?? [])],
    complete: user.complete ?? false,
    typeCheck: user.typeCheck ?? 'library',
    strict: flags.strict ?? user.strict ?? false,
    cacheFolder: flags.cache === false ? undefined : findCacheFolder(root),
  };
}

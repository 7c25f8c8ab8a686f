import { join, resolve } from 'node:path';
import { UsageError } from '../../problem.js';
import type { Config } from './config.js';
import { statOf } from './paths.js';
import type { UserConfig } from './user-config.js';

type PathSettings = Pick<
  Config,
  | 'entries'
  | 'content'
  | 'manual'
  | 'readme'
  | 'docs'
  | 'prelude'
  | 'printer'
  | 'css'
  | 'logo'
  | 'playground'
>;

/** The settings that name files, each made absolute and checked. */
export function resolvePaths(
  user: UserConfig,
  root: string,
  label: (key: string) => string,
): PathSettings & { typedocFile?: string | false } {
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
    typedocFile: user.typedoc && existing('typedoc', user.typedoc),
    prelude: user.prelude && existing('prelude', user.prelude),
    printer: user.printer && existing('printer', user.printer),
    css: user.css?.map((path) => existing('css', path)) ?? [],
    logo: user.logo && existing('logo', user.logo),
    playground: playground && { ...playground, entry: existing('playground', playground.entry) },
  };
}

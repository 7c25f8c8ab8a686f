// Finds the project of the generator that publishes a library's docs today.
import { basename, dirname, join } from 'node:path';
import { isWithin } from '../../project/config/paths.js';
import { readTextOrNothing } from '../../project/decode.js';
import { listFolder } from '../../project/list-files.js';

const generatorConfig =
  /^(?:\.vitepress|\.vuepress|(?:docusaurus|astro|rspress|vocs|source|theme)\.config\.\w+|mkdocs\.ya?ml|book\.toml|(?:docs|mint)\.json)$/;
/** A site that was made by hand has no config that could be known. */
const siteName = /^(?:docs?|documentation|website|site|www)(?:[-_.]?(?:app|site|src))?$/;
const notDocs = /^(?:\.|node_modules$)|example|demo|playground|template|starter|fixture|test|blog/;

export const hasGeneratorConfig = (folder: string): boolean =>
  listFolder(folder).some(({ name }) => generatorConfig.test(name));

/** These generators take every Markdown file below their config as a page. */
export const isItsOwnSource = (folder: string): boolean =>
  listFolder(folder).some(({ name }) => /^(?:\.v(?:ite|ue)press|(?:docs|mint)\.json)$/.test(name));

/** The folder that `srcDir` names in VitePress's config, which is searched as text and never run. */
export function sourceFolderOf(site: string): string {
  const texts = ['.vitepress', '.vitepress/config'].flatMap((folder) =>
    listFolder(join(site, folder))
      .filter(({ name }) => /^(?:config|index|shared)\.[cm]?[jt]s$/.test(name))
      .map(({ name }) => readTextOrNothing(join(site, folder, name))),
  );
  const folder = join(site, /^[^/\n]*\bsrcDir: *['"]([^'"]+)/m.exec(texts.join('\n'))?.[1] ?? '');
  return isWithin(folder, site) ? folder : site;
}

const foldersIn = (folder: string): string[] =>
  listFolder(folder)
    .filter((child) => child.isDirectory() && !notDocs.test(child.name))
    .map(({ name }) => join(folder, name));

/** The folders in or just below `homes` that may hold a docs site, the likeliest first. */
export function siteFolders(homes: string[]): string[] {
  const isNamed = (folder: string): boolean => siteName.test(basename(folder));
  const likelihood = (folder: string): number => 2 * +hasGeneratorConfig(folder) + +isNamed(folder);
  return homes
    .flatMap(foldersIn)
    .flatMap((folder) => [
      folder,
      ...(/^(?:apps|packages|sites)$/.test(basename(folder)) ? foldersIn(folder) : []),
    ])
    .filter((folder) => likelihood(folder) > 0)
    .sort((a, b) => likelihood(b) - likelihood(a));
}

/** The nearest folder, from `folder` up to `root`, that is a docs site. */
export function siteAround(folder: string, root: string): string | undefined {
  const around: string[] = [];
  for (let at = folder; at !== dirname(at) && isWithin(at, root); at = dirname(at)) around.push(at);
  return (
    around.find(hasGeneratorConfig) ??
    around.find((at) => at !== root && at !== folder && siteName.test(basename(at)))
  );
}

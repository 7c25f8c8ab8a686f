// Where a project keeps the Markdown that it wrote for GitHub or for another generator.
import { basename, join } from 'node:path';
import { isWithin } from '../../project/config/paths.js';
import type { Project } from '../../project/index.js';
import { listFolder } from '../../project/list-files.js';
import { isFile } from '../../project/paths.js';
import { inspect, type ListedFile, listMarkdown } from '../files/list-markdown.js';
import { isBuiltSite, withoutGenerated, withoutTranslations } from './generated.js';
import {
  hasGeneratorConfig,
  isItsOwnSource,
  siteAround,
  siteFolders,
  sourceFolderOf,
} from './sites.js';

export function readmeIn(folder: string): string | undefined {
  return listFolder(folder)
    .filter(({ name }) => /^readme\.(md|markdown|mdx)$/i.test(name))
    .map(({ name }) => join(folder, name))
    .find(isFile);
}

/** The root, and then the folder of the site's only package. */
const homesOf = ({ root, packageFolder }: Project): string[] =>
  packageFolder ? [root, join(root, packageFolder)] : [root];

export function findReadme(project: Project): string | undefined {
  if (project.readme !== undefined) return project.readme || undefined;
  return [...homesOf(project), join(project.root, '.github')].map(readmeIn).find(Boolean);
}

export interface Docs {
  /** The folder that the pages are named from. */
  folder: string;
  /** The same, or the project of another generator that holds it. */
  project: string;
  /** The project of the generator that publishes it, which has the sidebar and the images. */
  site: string;
  files: ListedFile[];
}

/** Where a generator's own project keeps its pages. */
const pageFolders = ['src/content/docs', 'content/docs', 'docs', 'content', 'pages', 'src'];

/** Instructions for coding tools. */
const forAgents = /^(AGENTS|CLAUDE|GEMINI)\.md$/;

const isOwn = (path: string, { out, content }: Project): boolean =>
  isWithin(path, out) || isWithin(path, content);

const isUsable = (folder: string, project: Project): boolean =>
  inspect(folder) === 'folder' && !isOwn(folder, project) && !isBuiltSite(folder);

/** A leading underscore marks a partial page, or a built site. */
function listPages(folder: string, project: Project): ListedFile[] {
  const skip = (path: string): boolean =>
    basename(path).startsWith('_') ||
    (inspect(path) === 'folder' ? !isUsable(path, project) : forAgents.test(basename(path)));
  return listMarkdown(folder, { skip, mdx: true });
}

const writtenPages = (folder: string, project: Project): ListedFile[] =>
  withoutGenerated(withoutTranslations(listPages(folder, project)));

/** The pages of `docs/`, or of the folder that the setting names. */
function docsIn(top: string, project: Project): Docs | undefined {
  if (!isUsable(top, project)) return undefined;
  const all = listPages(top, project);
  const holdsAll = (inner: string): boolean => {
    // Such a project has a README of its own here and there.
    const pages = all.filter(
      ({ name }) => name.startsWith(`${inner}/`) || !/(^|\/)([A-Z_]+|readme)$/.test(name),
    );
    return pages.length > 0 && pages.every(({ name }) => name.startsWith(`${inner}/`));
  };
  const folder = join(top, pageFolders.find(holdsAll) ?? '');
  const files = writtenPages(folder, project);
  const site = siteAround(top, project.root) ?? top;
  return files.length > 0 ? { folder, project: top, site, files } : undefined;
}

/** The pages of a site that lies elsewhere. Its blog and its older versions are no part of them. */
function docsOfSite(site: string, project: Project): Docs | undefined {
  const isKnown = hasGeneratorConfig(site);
  // In most projects `src/` holds the site's own code and landing pages.
  const isBook = isFile(join(site, 'book.toml'));
  const inner = pageFolders.filter((name) =>
    name === 'src' ? isBook : isKnown || name !== 'pages',
  );
  // A site that was made by hand may keep its pages among its routes, as Qwik and SvelteKit do.
  if (!isKnown) inner.push('src/routes', 'src/pages');
  const folders = [
    ...(isItsOwnSource(site) ? [] : inner.map((name) => join(site, name))),
    ...(isItsOwnSource(site) || /^doc(s?|umentation)$/.test(basename(site))
      ? [sourceFolderOf(site)]
      : []),
  ];
  for (const folder of folders.filter((each) => isUsable(each, project))) {
    const files = writtenPages(folder, project).filter(
      ({ name }) => !/^(blog|versioned_docs)\/|(^|\/)templates\/|^(404|.*not-found)$/.test(name),
    );
    if (files.length > 0) return { folder, project: site, site, files };
  }
  return undefined;
}

/** Every folder that may be a docs site, also one whose pages are not used: it may have the images. */
export const findSites = (project: Project): string[] =>
  siteFolders(homesOf(project)).filter((folder) => isUsable(folder, project));

/** The project's docs folder, and its docs site if that has other pages. */
export function findDocs(project: Project): { docs?: Docs; site?: Docs } {
  if (project.docs !== undefined)
    return project.docs ? { docs: docsIn(project.docs, project) } : {};
  const tops = homesOf(project).map((home) => join(home, 'docs'));
  const docs = tops.reduce<Docs | undefined>(
    (found, top) => found ?? docsIn(top, project),
    undefined,
  );
  if (docs && hasGeneratorConfig(docs.site)) return { docs };
  const sites = siteFolders(homesOf(project)).filter(
    (folder) => !tops.includes(folder) && !isBuiltSite(folder),
  );
  for (const folder of sites) {
    const site = docsOfSite(folder, project);
    if (site) return { docs, site };
    // A generator with no pages of its own publishes those of `docs/`.
    if (docs && hasGeneratorConfig(folder)) return { docs: { ...docs, site: folder } };
  }
  return { docs };
}

// Where a project keeps the Markdown that it wrote for GitHub or for another generator.
import { basename, join } from 'node:path';
import { isWithin } from '../../project/config/paths.js';
import type { Project } from '../../project/index.js';
import { listFolder } from '../../project/list-files.js';
import { isFile } from '../../project/paths.js';
import { inspect, type ListedFile, listMarkdown } from '../files/list-markdown.js';
import { isBuiltSite, withoutGenerated, withoutTranslations } from './generated.js';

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
  files: ListedFile[];
}

/** Where a generator's own project keeps its pages. */
const pageFolders = ['src/content/docs', 'content/docs', 'docs', 'content', 'pages', 'src'];

/** Instructions for coding tools. */
const forAgents = /^(AGENTS|CLAUDE|GEMINI)\.md$/;

export function findDocs(project: Project): Docs | undefined {
  const { docs, out, content } = project;
  const candidates =
    docs === undefined ? homesOf(project).map((home) => join(home, 'docs')) : [docs];
  const isOwn = (path: string): boolean => isWithin(path, out) || isWithin(path, content);
  // A leading underscore marks a partial page, or a built site.
  const skip = (path: string): boolean =>
    basename(path).startsWith('_') ||
    (inspect(path) === 'folder'
      ? isOwn(path) || isBuiltSite(path)
      : forAgents.test(basename(path)));
  for (const top of candidates) {
    if (!top || inspect(top) !== 'folder' || isOwn(top) || isBuiltSite(top)) continue;
    const all = listMarkdown(top, { skip, mdx: true });
    const holdsAll = (inner: string): boolean => {
      // Such a project has a README of its own here and there.
      const pages = all.filter(
        ({ name }) => name.startsWith(`${inner}/`) || !/(^|\/)([A-Z_]+|readme)$/.test(name),
      );
      return pages.length > 0 && pages.every(({ name }) => name.startsWith(`${inner}/`));
    };
    const folder = join(top, pageFolders.find(holdsAll) ?? '');
    const files = withoutGenerated(withoutTranslations(listMarkdown(folder, { skip, mdx: true })));
    if (files.length > 0) return { folder, project: top, files };
  }
  return undefined;
}

// Which Markdown files make the site: those written for shortdoc, and else those that are found.
import { dirname, join, resolve } from 'node:path';
import { counted } from '../../counted.js';
import { error, warning } from '../../faults.js';
import type { ApiSymbol } from '../../model.js';
import type { Problem } from '../../problem.js';
import type { Project } from '../../project/index.js';
import { isFile, packagePath } from '../../project/paths.js';
import { listBesideSources, pairWithExports } from '../found/export-files.js';
import { type Navigation, readNavigation } from '../found/navigation.js';
import { type Docs, findDocs, findReadme, findSites, readmeIn } from '../found/places.js';
import { commentFile } from '../module-comments.js';
import type { Reading } from '../reading.js';
import { inspect, type ListedFile, listMarkdown } from './list-markdown.js';
import type { MarkdownFile } from './markdown-file.js';
import { fileReader, type Source } from './read-file.js';

export interface ContentFiles {
  groups: MarkdownFile[];
  /** In order: each file or folder that gives pages. */
  manual: ManualPart[];
  home?: MarkdownFile;
  /** The README, whether or not it is a page. */
  readme?: MarkdownFile;
  /** From the root: where a link that starts with `/` in the docs folder may start from. */
  docsFolders: string[];
  /** Those that are about one export. Some of them are among the files of `manual` too. */
  exportFiles: Map<MarkdownFile, ApiSymbol>;
  /** The docs folder that is left out because `content/manual/` has pages. */
  displacedDocs?: { folder: string; pages: number };
}

export interface ManualPart {
  files: MarkdownFile[];
  navigation?: Navigation;
  /** Its pages are read ahead of the others, which have the first choice of addresses. */
  leads?: boolean;
}

export function readContent(project: Project, { library, problems, parse }: Reading): ContentFiles {
  const { root, content } = project;
  const readOnce = fileReader(root, problems, parse);
  const read = (files: ListedFile[], source: Source): MarkdownFile[] =>
    files.flatMap((listed) => readOnce(listed, source) ?? []);
  const written = (place: string): MarkdownFile[] => read(listMarkdown(place), 'content');
  const found = (path?: string): MarkdownFile[] => (path ? read(listMarkdown(path), 'readme') : []);

  problems.push(...missingPlaces(project));
  const groups = written(join(content, 'groups'));
  const [index] = written(join(content, 'index.md'));
  const own = (project.manual ?? [join(content, 'manual')]).map((place) => ({
    files: written(place),
  }));
  const [readme] = index ? [] : found(findReadme(project));

  const hasManual = project.manual !== undefined || own.some(({ files }) => files.length > 0);
  const existing = project.manual && !project.docs ? {} : findDocs(project);
  const { docs, site } = project.docs || !hasManual ? existing : {};
  const displacedDocs = docs || site ? undefined : sizeOf(existing.site ?? existing.docs, root);
  if (displacedDocs) problems.push(displacement(displacedDocs, packagePath(root, content)));
  const pagesOf = (files: ListedFile[] = []): MarkdownFile[] =>
    read(files, 'docs').filter(({ text }) => text.trim() !== '' && text !== readme?.text);
  const pages = pagesOf(docs?.files);
  const withChildren = (path: string): MarkdownFile[] =>
    found(path).flatMap((file) => [
      file,
      ...childrenOf(file, dirname(path))
        .flatMap(withChildren)
        .map((child) => ({ ...child, name: `${file.name}/${child.name}` })),
    ]);
  const documents = [
    ...(project.documents ?? []),
    ...(library.documents ?? []).map(({ file }) => file),
  ];
  const packageReadmes = (project.packages ?? []).flatMap(({ name, folder }) =>
    found(project.readme === false ? undefined : readmeIn(join(root, folder))).map((file) => ({
      ...file,
      name: `packages/${name.replace(/^@.*\//, '')}`,
      package: name,
    })),
  );
  const comment = project.packages ? undefined : library.entries[0]?.comment;
  const overview = comment && commentFile(comment, library.name, parse);
  const home = index ?? readme ?? overview;
  const documentParts = documents.map((path) => ({ files: withChildren(path) }));
  const sitePages = pagesOf(site?.files);
  const beside = project.docs === false ? [] : pagesOf(listBesideSources(root, library.symbols));
  const named = new Set(documents.map((path) => packagePath(root, path)));
  const unnamed = [...beside, ...sitePages, ...pages].filter(({ file }) => !named.has(file));
  const folders = [site, docs].flatMap((each) =>
    each ? [each.folder, each.project, each.site] : [],
  );
  if (site) folders.push(...findSites(project));
  return {
    groups,
    home,
    readme,
    manual: [
      ...own,
      ...(docs ? [{ files: pages, navigation: readNavigation(docs, pages) }] : []),
      ...documentParts,
      { files: packageReadmes },
      { files: overview && overview !== home ? [overview] : [] },
      ...(site
        ? [{ files: sitePages, navigation: readNavigation(site, sitePages), leads: true }]
        : []),
    ],
    docsFolders: [...new Set(folders)].map((path) => packagePath(root, path)),
    exportFiles: pairWithExports(unnamed, library.symbols),
    displacedDocs,
  };
}

const sizeOf = (docs: Docs | undefined, root: string): ContentFiles['displacedDocs'] =>
  docs && { folder: packagePath(root, docs.folder), pages: docs.files.length };

const displacement = (
  { folder, pages }: NonNullable<ContentFiles['displacedDocs']>,
  content: string,
): Problem => ({
  ...warning(
    'docs-left-out',
    `${folder}/ (${counted(pages, 'page')}) is neither published nor checked, since ${content}/manual/ has pages.`,
    `Set \`docs: '${folder}'\` to have both, or \`docs: false\` to leave it out.`,
  ),
  advisory: true,
});

/** TypeDoc lets a document name others in its front matter. */
function childrenOf({ fields }: MarkdownFile, folder: string): string[] {
  const paths = fields
    .filter(({ key }) => /^children(\.|$)/.test(key))
    .flatMap(({ value }) => value ?? []);
  return paths
    .map((path) => resolve(folder, path))
    .filter((path) => /\.mdx?$/i.test(path) && isFile(path));
}

function missingPlaces({ root, file, manual = [] }: Project): Problem[] {
  return manual
    .filter((place) => !inspect(place))
    .map((place) => ({
      ...error(
        'missing-file',
        `The manual's \`${packagePath(root, place)}\` does not exist.`,
        'Correct the `manual` setting.',
      ),
      file: file && packagePath(root, file),
    }));
}

import type { Block } from '../../model.js';
import type { Project } from '../../project/index.js';
import type { ExportPage } from '../export-pages.js';
import type { ContentFiles } from '../files/content-files.js';
import type { PageOutline } from '../manual/contents.js';
import { isInstruction } from '../manual/roles.js';
import type { Reading } from '../reading.js';
import { pathSlugOf } from '../slugs.js';
import { applyAddition, readAdditions } from './additions.js';
import { withAutomaticGroups } from './automatic.js';
import type { Evidence } from './clues.js';
import { describeCategories, describeEntries, describePackages } from './descriptions.js';
import { findGroup } from './draft.js';
import { finishGroups, type GroupOutline } from './finish.js';
import { type FormerGroups, formerGroups } from './former.js';
import { withShortSections } from './long-sections.js';
import { pagesOf } from './pages.js';
import { bundledSources } from './sources.js';
import { taskTopics } from './tasks.js';
import { writtenGroups } from './written.js';

export interface Grouping {
  groups: GroupOutline[];
  former: FormerGroups;
  /** By the id of a symbol: the comment of an entry point that has no group to introduce. */
  notes: Map<string, Block[]>;
}

/** The written groups, then automatic ones for whatever they leave out. */
export function outlineGroups(
  {
    files,
    manual,
    exportPages,
  }: { files: ContentFiles; manual: PageOutline[]; exportPages: Map<string, ExportPage> },
  project: Project,
  reading: Reading,
): Grouping {
  const { library } = reading;
  const written = writtenGroups(files.groups, reading);
  const additions = readAdditions(project, reading);
  const headings = [
    ...written.flatMap(({ sections }) => sections.flatMap(({ entries }) => entries)),
    ...additions.map(({ heading }) => heading),
  ];
  const packagePages = manual.filter(({ document }) => document.source.package);
  const named = [
    ...additions.map(({ group }) => group),
    ...(project.groupOrder ?? []),
    ...(library.categories ?? []).map(({ name }) => name),
  ].map((title) => pathSlugOf(title, 'group'));
  const evidence: Evidence = {
    listed: new Set(headings.map(({ target }) => target.symbol.id)),
    withFiles: new Set(exportPages.keys()),
    readmes: [files.readme ?? [], packagePages.map(({ document }) => document.source)].flat(),
    pages: manual
      .map(({ title, document: { source } }) => ({ title, source }))
      .filter(({ source }) => isInstruction(source) && !source.package),
    sourceOf: bundledSources(project.root, library),
    isNamed: (title) => named.includes(pathSlugOf(title, 'group')) || !!findGroup(written, title),
  };
  const pages = pagesOf(taskTopics(library, project, evidence), written);
  const groups = withAutomaticGroups(written, withShortSections(pages));
  for (const addition of additions) applyAddition(groups, addition, reading);

  describeCategories(groups, library);
  const notes = describeEntries(groups, library.entries.slice(project.packages ? 0 : 1), library);
  describePackages(
    groups,
    project.packages,
    new Map(packagePages.map(({ title, address }) => [title, address])),
  );
  return {
    groups: finishGroups(groups, library, exportPages),
    former: formerGroups(evidence, written, project),
    notes,
  };
}

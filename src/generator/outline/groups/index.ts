import type { Address, Block } from '../../model.js';
import type { Project } from '../../project/index.js';
import type { ContentFiles } from '../files/content-files.js';
import type { PageOutline } from '../manual/contents.js';
import type { Reading } from '../reading.js';
import { applyAddition, readAdditions } from './additions.js';
import { withAutomaticGroups } from './automatic.js';
import { describeCategories, describeEntries, describePackages } from './descriptions.js';
import { finishGroups, type GroupOutline } from './finish.js';
import { pagesOf } from './pages.js';
import { groupRedirects } from './redirects.js';
import { taskTopics } from './tasks.js';
import { writtenGroups } from './written.js';

export interface Grouping {
  groups: GroupOutline[];
  /** From the addresses that groups had when exports were sorted by fewer clues. */
  redirects: Record<Address, Address>;
  /** By the id of a symbol: the comment of an entry point that has no group to introduce. */
  notes: Map<string, Block[]>;
}

/** The written groups, then automatic ones for whatever they leave out. */
export function outlineGroups(
  files: ContentFiles,
  manual: PageOutline[],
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
  const listed = new Set(headings.map(({ target }) => target.symbol.id));
  const unlisted = library.symbols.filter(({ id }) => !listed.has(id));
  const packagePages = manual.filter(({ document }) => document.source.package);
  const readmes = [files.readme ?? [], packagePages.map(({ document }) => document.source)].flat();
  const topics = taskTopics(unlisted, library, project, readmes);
  const groups = withAutomaticGroups(written, pagesOf(topics, written));
  for (const addition of additions) applyAddition(groups, addition, reading);

  describeCategories(groups, library);
  const notes = describeEntries(groups, library.entries.slice(project.packages ? 0 : 1), library);
  describePackages(
    groups,
    project.packages,
    new Map(packagePages.map(({ title, address }) => [title, address])),
  );
  return {
    groups: finishGroups(groups, library),
    redirects: project.packages ? {} : groupRedirects(groups, written, unlisted, library),
    notes,
  };
}

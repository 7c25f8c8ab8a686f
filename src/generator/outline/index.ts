import type { Library } from '../extract/library.js';
import { inOrder } from '../faults.js';
import type { Parse } from '../markdown/parse.js';
import type { Address, ApiSymbol, ExampleSource } from '../model.js';
import type { Staged } from '../problem.js';
import { readTextOrNothing } from '../project/decode.js';
import type { Project } from '../project/index.js';
import { annotate } from './annotations.js';
import { onceForEachComponent } from './dialects/components.js';
import { type ExportPage, outlineExportPages, withExportPages } from './export-pages.js';
import { type ContentFiles, readContent } from './files/content-files.js';
import { withDemos } from './found/demos.js';
import { findReadme } from './found/places.js';
import type { GroupOutline } from './groups/finish.js';
import { outlineGroups } from './groups/index.js';
import { outlineManual, type PageOutline } from './manual/contents.js';
import { type HomeOutline, readHome } from './manual/home.js';
import { startOf } from './manual/roles.js';
import { startReading } from './reading.js';
import { formerAddresses } from './redirects.js';
import { withOfferedImports, withUsedNames } from './used-names.js';

/** Every page and example of the site, with its prose as it was written. */
export interface Outline extends Pick<ContentFiles, 'docsFolders' | 'displacedDocs'> {
  groups: GroupOutline[];
  /** Under the names that users write, and with what their pages hold besides their doc comments. */
  symbols: ApiSymbol[];
  /** By the id of a symbol, the Markdown file that is part of its page. */
  exportPages: Map<string, ExportPage>;
  manual: PageOutline[];
  home?: HomeOutline;
  /** Where a newcomer should begin. */
  start?: Address;
  /** Those of doc comments, group files and the manual. */
  examples: ExampleSource[];
  /** From the addresses that pages once had. */
  redirects: Record<Address, Address>;
}

/** Reads the group files and the manual, and puts every export in a group. */
export function outline(project: Project, extracted: Library, parse: Parse): Staged<Outline> {
  const readme = readTextOrNothing(findReadme(project) ?? '');
  const named = withDemos(withUsedNames(extracted, readme), project);
  const reading = startReading(named, parse);
  const files = readContent(project, reading);
  const { pages: manual, redirects: moved } = outlineManual(files, reading);
  const exportPages = outlineExportPages(files.exportFiles, reading);
  const library = withExportPages(named, exportPages);
  const sources = { files, manual, exportPages };
  const { groups, notes, former } = outlineGroups(sources, project, { ...reading, library });
  const home = files.home && readHome(files.home, reading);
  return {
    value: {
      groups,
      symbols: withOfferedImports(annotate(library, notes, manual, project.root), library),
      exportPages,
      manual,
      home,
      start: startOf(manual, files.readme),
      docsFolders: files.docsFolders,
      displacedDocs: files.displacedDocs,
      examples: [...library.examples, ...reading.examples],
      redirects: { ...formerAddresses(groups, former, extracted, project), ...moved },
    },
    problems: inOrder(onceForEachComponent(reading.problems)),
  };
}

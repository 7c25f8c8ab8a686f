import type { Library } from '../extract/library.js';
import { inOrder } from '../faults.js';
import type { Parse } from '../markdown/parse.js';
import type { ApiSymbol, ExampleSource } from '../model.js';
import type { Staged } from '../problem.js';
import type { Project } from '../project/index.js';
import { annotate } from './annotations.js';
import { readContent } from './files/content-files.js';
import { type Grouping, outlineGroups } from './groups/index.js';
import { outlineManual, type PageOutline } from './manual/contents.js';
import { type HomeOutline, readHome } from './manual/home.js';
import { startReading } from './reading.js';

/** Every page and example of the site, with its prose as it was written. */
export interface Outline extends Omit<Grouping, 'notes'> {
  /** By id, the symbols whose pages hold more than their doc comments. */
  annotated: Map<string, ApiSymbol>;
  manual: PageOutline[];
  home?: HomeOutline;
  /** From the root: where a link that starts with `/` in the docs folder may start from. */
  docsFolders: string[];
  /** Those of doc comments, group files and the manual. */
  examples: ExampleSource[];
}

/** Reads the group files and the manual, and puts every export in a group. */
export function outline(project: Project, library: Library, parse: Parse): Staged<Outline> {
  const reading = startReading(library, parse);
  const files = readContent(project, reading);
  const manual = outlineManual(files.manual, reading);
  const { notes, ...grouping } = outlineGroups(files, manual, project, reading);
  const annotated = annotate(library, notes, manual, project.root);
  const home = files.home && readHome(files.home, reading);
  const examples = [...library.examples, ...reading.examples];
  return {
    value: { ...grouping, annotated, manual, home, docsFolders: files.docsFolders, examples },
    problems: inOrder(reading.problems),
  };
}

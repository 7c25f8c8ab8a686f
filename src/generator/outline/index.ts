import type { Cache } from '../cache.js';
import type { Library } from '../extract/library.js';
import type { ExampleSource } from '../model.js';
import type { Staged } from '../problem.js';
import type { Project } from '../project/index.js';
import { readContent } from './files/content-files.js';
import type { GroupOutline } from './groups/finish.js';
import { outlineGroups } from './groups/index.js';
import { outlineManual, type PageOutline } from './manual/contents.js';
import { type HomeOutline, readHome } from './manual/home.js';
import { startReading } from './reading.js';
import { inOrder } from './report.js';

/** Every page and example of the site, with its prose as it was written. */
export interface Outline {
  groups: GroupOutline[];
  manual: PageOutline[];
  home?: HomeOutline;
  /** Those of doc comments, group files and the manual. */
  examples: ExampleSource[];
}

/** Reads the group files and the manual, and puts every export in a group. */
export function outline(
  project: Project,
  library: Library,
  { cache }: { cache: Cache },
): Staged<Outline> {
  const reading = startReading(library);
  const files = readContent(project, cache, reading.problems);
  const groups = outlineGroups(files.groups, project, reading);
  const manual = outlineManual(files.manual, reading);
  const home = files.home && readHome(files.home, reading);
  return {
    value: { groups, manual, home, examples: [...library.examples, ...reading.examples] },
    problems: inOrder(reading.problems),
  };
}

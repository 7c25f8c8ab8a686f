// Entries that the config adds with `addFunction`.

import { indexAt, lineStarts } from '../../markdown/edits.js';
import type { Config, GroupAddition } from '../../project/config/config.js';
import { readTextOrNothing } from '../../project/decode.js';
import { packagePath } from '../../project/paths.js';
import type { ExampleDraft } from '../files/fence-examples.js';
import type { Reading } from '../reading.js';
import { pathSlugOf } from '../slugs.js';
import {
  addEntry,
  createGroup,
  type EntryHeading,
  findGroup,
  type GroupDraft,
  scopeOf,
  sectionOf,
} from './draft.js';
import { readEntryHeading } from './entry-heading.js';

export interface Addition extends Pick<GroupAddition, 'group' | 'section'> {
  heading: EntryHeading;
  examples: ExampleDraft[];
}

export function readAdditions(config: Config, reading: Reading): Addition[] {
  if (config.additions.length === 0) return [];
  const file = config.file ? packagePath(config.root, config.file) : 'shortdoc.config.ts';
  const locate = locator(config.file);
  return config.additions.flatMap(({ group, section, name, examples }) => {
    const line = locate(name);
    const heading = readEntryHeading(name, reading, (fault) =>
      reading.problems.push({ ...fault, file, line }),
    );
    const drafts = examples.map(
      (code): ExampleDraft => ({
        file,
        line: locate(code),
        code,
        language: 'ts',
        mode: 'eval',
        setup: [],
      }),
    );
    return heading ? [{ group, section, heading, examples: drafts }] : [];
  });
}

/** Finds the line of each string of the config in turn. One that was computed gets the last line found. */
function locator(path: string | undefined): (value: string) => number {
  const text = path ? readTextOrNothing(path) : '';
  const lines = lineStarts(text);
  let position = 0;
  return (value) => {
    // Past a quote or a line break, the literal may be spelled with escapes.
    const spellings = [value, value.split(/['"`\\\n]/)[0] ?? ''].filter(Boolean);
    const literals = spellings.flatMap((start) => [...'\'"`'].map((quote) => quote + start));
    const found = [position, 0]
      .flatMap((from) => literals.map((literal) => text.indexOf(literal, from)))
      .find((index) => index >= 0);
    if (found !== undefined) position = found + 1;
    return indexAt(lines, position) + 1;
  };
}

/** A missing group is created, and a missing section goes last. */
export function applyAddition(groups: GroupDraft[], addition: Addition, reading: Reading): void {
  let group = findGroup(groups, addition.group);
  if (!group) {
    group = createGroup(pathSlugOf(addition.group, 'group'), addition.group, true);
    groups.splice(groups.findLastIndex(({ written }) => written) + 1, 0, group);
  }
  const entry = addEntry(group, sectionOf(group, addition.section), addition.heading);
  for (const example of addition.examples) {
    entry.blocks.push(reading.addExample(example, `${group.slug}-${entry.anchor}`, scopeOf(entry)));
  }
}

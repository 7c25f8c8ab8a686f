import { error } from '../../faults.js';
import type { Heading } from '../../markdown/scan.js';
import { findExamples } from '../files/fence-examples.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import type { Reading } from '../reading.js';
import {
  addEntry,
  type BlockDraft,
  type EntryDraft,
  type GroupDraft,
  type SectionDraft,
  scopeOf,
  sectionOf,
} from './draft.js';
import { readEntryHeading } from './entry-heading.js';

/** The `#` heading that opens a group file, which is the page's title. */
export function titleHeading({ headings: [first] }: MarkdownFile): Heading | undefined {
  return first?.depth === 1 && !first.nested ? first : undefined;
}

/** Adds a file's sections, entries, prose and examples to its group. */
export function readGroupFile(source: MarkdownFile, group: GroupDraft, reading: Reading): void {
  const report = reading.reportIn(source);
  for (const { 0: line, index } of source.prose.matchAll(/^#{2,3}[^\s#].*/gm)) {
    report(
      index,
      error('malformed-heading', `\`${line}\` is not a heading.`, 'Put a space after the `#`.'),
    );
  }
  const fences = findExamples(source, 'group', report);
  const anchors = new Map<string, string>();
  group.files.push({ source, anchors, removed: fences.map(({ fence }) => fence) });

  let section: SectionDraft | undefined;
  let entry: EntryDraft | undefined;
  let blocks: BlockDraft[] = group.intro;
  let position = 0;
  const takeProse = (end: number): void => {
    if (end > position) blocks.push({ kind: 'passage', source, range: { start: position, end } });
    position = Math.max(position, end);
  };

  /** Opens the section or entry that a heading starts, and gives its anchor. */
  const open = ({ depth, text, content, start }: Heading): string => {
    entry = undefined;
    if (depth < 3) {
      section = sectionOf(group, text);
      blocks = section.intro;
      return section.anchor;
    }
    const written = source.text.slice(content.start, content.end);
    const heading = readEntryHeading(written, reading, (fault) => report(start, fault));
    if (!heading) return '';
    entry = addEntry(group, section ?? sectionOf(group, ''), heading);
    blocks = entry.blocks;
    return entry.anchor;
  };

  const marks = [
    ...source.headings.map((heading) => ({ start: heading.start, heading })),
    ...fences.map((found) => ({ start: found.fence.start, ...found })),
  ].sort((a, b) => a.start - b.start);
  for (const mark of marks) {
    if ('fence' in mark) {
      // An example inside a list is shown after the list, which stays whole.
      takeProse(mark.fence.blockEnd);
      if (!mark.example) continue;
      const owner = `${group.slug}-${(entry ?? section)?.anchor ?? 'intro'}`;
      blocks.push(reading.addExample(mark.example, owner, entry && scopeOf(entry)));
    } else if (mark.heading.depth > 3 || mark.heading.nested) {
      anchors.set(mark.heading.anchor, group.uniqueAnchor(mark.heading.anchor));
    } else {
      takeProse(mark.start);
      position = mark.heading.end;
      const isTitle = mark.heading === titleHeading(source);
      anchors.set(mark.heading.anchor, isTitle ? '' : open(mark.heading));
    }
  }
  takeProse(source.text.length);
}

// A group while it is put together. Its prose is resolved last, when every anchor is known.

import type { Range } from '../../markdown/edits.js';
import type { Block, Group, Markdown, Place } from '../../model.js';
import type { ApiTarget } from '../api-names.js';
import { targetName } from '../api-names.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import { pathSlugOf, slugOf, uniqueNames } from '../slugs.js';

export type BlockDraft =
  | Block
  | { kind: 'passage'; source: MarkdownFile; range: Range }
  | { kind: 'comment'; markdown: Markdown; place: Place };

export interface GroupDraft extends Omit<Group, 'intro' | 'sections'> {
  /** The file whose front matter gave the summary. */
  summarySource?: MarkdownFile;
  /** Or the doc comment that gave it. */
  summaryPlace?: Place;
  intro: BlockDraft[];
  sections: SectionDraft[];
  files: GroupSource[];
  uniqueAnchor(name: string): string;
}

export interface GroupSource {
  source: MarkdownFile;
  /** For each heading's anchor on GitHub, its anchor on the group's page. */
  anchors: Map<string, string>;
  /** What is not prose, though it may stand inside a list or quotation that is. */
  removed: Range[];
}

export interface SectionDraft {
  title: string;
  anchor: string;
  intro: BlockDraft[];
  entries: EntryDraft[];
}

/** What an entry's heading says. */
export interface EntryHeading {
  target: ApiTarget;
  /** The entry point that its examples run against, if not the symbol's first. */
  from?: string;
  args?: string[];
  noManual?: boolean;
}

export interface EntryDraft extends EntryHeading {
  anchor: string;
  blocks: BlockDraft[];
}

export function createGroup(slug: string, title: string, written: boolean): GroupDraft {
  const uniqueAnchor = uniqueNames();
  return { slug, title, summary: '', written, intro: [], sections: [], files: [], uniqueAnchor };
}

/** The group that `name` names, by its slug or else by its title. */
export function findGroup(groups: GroupDraft[], name: string): GroupDraft | undefined {
  const slug = pathSlugOf(name, 'group');
  return (
    groups.find((group) => group.slug === slug) ??
    groups.find((group) => group.title.toLowerCase() === name.toLowerCase())
  );
}

/** The section with this title. A missing one goes last, unless it is the one with no heading. */
export function sectionOf(group: GroupDraft, title: string): SectionDraft {
  const found = group.sections.find((section) => section.title === title);
  if (found) return found;
  const anchor = group.uniqueAnchor(slugOf(title, 'entries'));
  const section: SectionDraft = { title, anchor, intro: [], entries: [] };
  if (title) group.sections.push(section);
  else group.sections.unshift(section);
  return section;
}

export function addEntry(
  group: GroupDraft,
  section: SectionDraft,
  heading: EntryHeading,
): EntryDraft {
  const anchor = group.uniqueAnchor(targetName(heading.target).replace(/[^\p{L}\p{N}_$.]+/gu, '-'));
  const entry = { ...heading, anchor, blocks: [] };
  section.entries.push(entry);
  return entry;
}

/** The scope of an entry's examples. */
export const scopeOf = ({ target, from }: EntryHeading): { entry?: string; symbol: string } => ({
  entry: from ?? target.symbol.entries[0],
  symbol: target.symbol.name,
});

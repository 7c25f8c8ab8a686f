import { codeSpan } from '../../markdown/syntax.js';
import type { Markdown } from '../../model.js';
import { type ApiTarget, targetName } from '../api-names.js';
import { addEntry, createGroup, type GroupDraft, sectionOf } from './draft.js';
import type { Page } from './pages.js';

/** `written`, followed by a group for each page that joins none of them. */
export function withAutomaticGroups(written: GroupDraft[], pages: Page[]): GroupDraft[] {
  const groups = [...written];
  for (const page of pages) {
    const group = page.joins ?? automaticGroup(page);
    if (!page.joins) groups.push(group);
    for (const [heading, targets] of page.sections) {
      const section = sectionOf(group, heading || (group.written ? 'More' : ''));
      for (const target of targets) addEntry(group, section, { target });
    }
  }
  return groups;
}

function automaticGroup(page: Page): GroupDraft {
  const { slug, title, sections, subject, package: owner, isByKind } = page;
  const summary = subject?.summary
    ? { summary: subject.summary, summaryPlace: subject.place, described: true }
    : { summary: sampleNames(sections.flatMap(([, targets]) => targets)) };
  return {
    ...createGroup(slug, title, false),
    ...summary,
    package: owner,
    byKind: isByKind || undefined,
  };
}

function sampleNames(targets: ApiTarget[]): Markdown {
  const shown = targets
    .slice(0, targets.length === 4 ? 4 : 3)
    .map(targetName)
    .map(codeSpan);
  const more = targets.length - shown.length;
  return `${shown.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`;
}

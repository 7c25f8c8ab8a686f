import { groupAddress } from '../../../addresses.js';
import { counted } from '../../../counted.js';
import type { Group, Link } from '../../../model.js';
import type { Html } from '../markup.js';
import { blocksHtml } from './blocks.js';
import { entriesOf, type PageContext } from './context.js';
import type { Draft } from './draft.js';
import { commonHolder, entryView } from './entry.js';

export const groupLink = (group: Group): Link => ({
  text: group.title,
  address: groupAddress(group.slug),
});

/** The summary of a group that nobody described only samples its names, which the theme lists anyway. */
export const groupSummary = (
  { written, described, summary }: Group,
  { prose }: PageContext,
): Html => (written || described ? prose.inline(summary) : '');

function sizeOf(group: Group): string {
  const entries = entriesOf(group);
  const members = entries.filter(({ member }) => member).length;
  const exports = counted(entries.length - members, 'export');
  return members > 0 ? `${exports} and ${counted(members, 'member')}` : exports;
}

export function groupPage(group: Group, position: number, context: PageContext): Draft {
  const { prose, site } = context;
  const [previous, next] = [site.groups[position - 1], site.groups[position + 1]];
  const holder = commonHolder(entriesOf(group).map(({ name }) => name));
  return {
    address: groupAddress(group.slug),
    title: group.title,
    description: prose.text(group.summary),
    contents: group.sections.flatMap(({ title, anchor, entries }) => [
      ...(title ? [{ text: title, address: `#${anchor}` }] : []),
      ...entries.map((entry) => ({
        text: entry.name.slice(entry.name.startsWith(holder) ? holder.length : 0),
        address: `#${entry.anchor}`,
        nested: title !== '',
        code: true,
      })),
    ]),
    body: {
      kind: 'group',
      title: group.title,
      summary: groupSummary(group, context) || sizeOf(group),
      intro: blocksHtml(group.intro, context),
      sections: group.sections.map((section) => ({
        title: section.title,
        anchor: section.anchor || undefined,
        intro: blocksHtml(section.intro, context),
        entries: section.entries.map((entry) => entryView(entry, context)),
      })),
      neighbours: { previous: previous && groupLink(previous), next: next && groupLink(next) },
    },
  };
}

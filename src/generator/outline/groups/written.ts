import { posix } from 'node:path';
import { readFields } from '../files/fields.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import type { Reading } from '../reading.js';
import { byOrder, pathSlugOf, titleOf, uniqueNames } from '../slugs.js';
import { createGroup, findGroup, type GroupDraft } from './draft.js';
import { readGroupFile, titleHeading } from './group-file.js';

/** The groups that the group files make, in order. */
export function writtenGroups(sources: MarkdownFile[], reading: Reading): GroupDraft[] {
  const files = sources
    .map((source) => {
      const report = reading.reportIn(source);
      const fields = readFields(source, ['title', 'summary', 'order', 'group'], 'error', report);
      const title = fields.title ?? titleHeading(source)?.text;
      const ownSlug = pathSlugOf(source.name, 'group');
      const joins = fields.group !== undefined && pathSlugOf(fields.group, 'group') !== ownSlug;
      return { ...fields, source, name: source.name, title, joins };
    })
    // A group's own file is read ahead of those that add to it.
    .sort((a, b) => +a.joins - +b.joins || +!a.title - +!b.title || byOrder(a, b));

  const groups: GroupDraft[] = [];
  const orders = new Map<GroupDraft, number | undefined>();
  const uniqueSlug = uniqueNames();
  for (const { source, name, title, summary, order, group: given, joins } of files) {
    let group = joins && given ? findGroup(groups, given) : undefined;
    if (!group) {
      const slug = uniqueSlug(pathSlugOf(given ?? name, 'group'));
      group = createGroup(slug, title || titleOf(given ?? posix.basename(name)), true);
      groups.push(group);
      orders.set(group, order);
    }
    if (summary && !group.summary) [group.summary, group.summarySource] = [summary, source];
    readGroupFile(source, group, reading);
  }
  const rank = (group: GroupDraft) => ({ order: orders.get(group), name: group.slug });
  return groups.sort((a, b) => byOrder(rank(a), rank(b)));
}

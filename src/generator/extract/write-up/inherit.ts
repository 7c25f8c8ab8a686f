import { type DocComment, tagsNamed, textOf } from '../comments/doc-comment.js';
import { inlineInheritDoc, withInherited } from '../comments/merge.js';
import type { Directory, Page } from './directory.js';

/** Follows `@inheritDoc`, to the name that it gives or else to the base class or interface. */
export function resolveInheritance(
  comment: DocComment,
  page: Page,
  directory: Directory,
  seen = new Set<DocComment>(),
): DocComment {
  if (!/@inheritdoc/i.test(comment.source) || seen.has(comment)) return comment;
  seen.add(comment);
  const [tag] = tagsNamed(comment, 'inheritdoc');
  const name = (tag ? textOf(tag.lines) : inlineInheritDoc.exec(comment.source)?.[1])
    ?.trim()
    .split(/\s/)[0];
  const target = name ? directory.find(name, page) : undefined;
  const base =
    comment.inherited ??
    (target?.member ?? target?.page)?.forms.find((form) => form.comment)?.comment;
  const empty = { ...comment, description: [], tags: [] };
  return withInherited(
    comment,
    base ? resolveInheritance(base, target?.page ?? page, directory, seen) : empty,
  );
}

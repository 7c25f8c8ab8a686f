import type { DocComment } from '../comments/doc-comment.js';
import { inheritDocName, withInherited } from '../comments/merge.js';
import type { Directory, Standpoint } from './directory.js';

/** Follows `@inheritDoc`, to the name that it gives or else to the base class or interface. */
export function resolveInheritance(
  comment: DocComment,
  page: Standpoint,
  directory: Directory,
  seen = new Set<DocComment>(),
): DocComment {
  if (!/@inheritdoc/i.test(comment.source) || seen.has(comment)) return comment;
  seen.add(comment);
  const name = inheritDocName(comment);
  const target = name ? directory.find(name, page) : undefined;
  const named = (target?.member ?? target?.page)?.forms.find((form) => form.comment)?.comment;
  const base = comment.inherited ?? named;
  const empty = { ...comment, description: [], tags: [] };
  return withInherited(
    comment,
    base ? resolveInheritance(base, target?.page ?? page, directory, seen) : empty,
  );
}

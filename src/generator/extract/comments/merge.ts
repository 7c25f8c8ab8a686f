import { type DocComment, hasTag, hasWords, type Tag, tagsNamed } from './doc-comment.js';

const inlineInheritDoc = /\{@inheritdoc\s*([^{}]*)\}/i;

/** What a comment's `@inheritDoc` names, if it names anything. */
export function inheritDocName(comment: DocComment): string | undefined {
  const [tag] = tagsNamed(comment, 'inheritdoc');
  const text = tag ? tag.lines[0]?.text : inlineInheritDoc.exec(comment.source)?.[1];
  return text?.trim().split(/\s/)[0] || undefined;
}

/** Tags that speak of one name alone, and so are not passed on to another. */
const personal =
  /^(deprecated|since|internal|private|hidden|ignore|inheritdoc|alpha|beta|experimental|document)$/;

const placedTags = ({ tags, file }: DocComment): Tag[] => tags.map((tag) => ({ file, ...tag }));

/** A comment, with what it leaves out taken from another that is about the same thing. */
export function completed(own: DocComment, other: DocComment): DocComment {
  const description = own.description.map((line) => ({
    ...line,
    text: line.text.replace(inlineInheritDoc, ''),
  }));
  const isDescribed = hasWords(description) || hasTag(own, 'summary', 'description');
  const isLacking = ({ name }: Tag) =>
    name === 'summary' || name === 'description'
      ? !isDescribed
      : name === 'param' || !hasTag(own, name);
  const tags = [...placedTags(own), ...placedTags(other).filter(isLacking)];
  return isDescribed
    ? { ...own, description, tags }
    : { ...own, file: other.file, description: other.description, tags };
}

/** A comment, with what it leaves out taken from that of another name. */
export const withInherited = (own: DocComment, base: DocComment): DocComment =>
  completed(own, { ...base, tags: base.tags.filter(({ name }) => !personal.test(name)) });

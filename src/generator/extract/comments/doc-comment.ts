// A doc comment as its description and tags, and the questions that are asked of one.
import { hidingTags } from './tag-names.js';

export interface Line {
  text: string;
  number: number;
}

export interface Tag {
  /** In lower case, without the `@`. */
  name: string;
  /** As the author spelled it. */
  written?: string;
  /** The first is what follows the name on the tag's own line. */
  lines: Line[];
  /** Where it stands, if it was inherited from a comment in another file. */
  file?: string;
}

export interface DocComment {
  /** The absolute path of its file. */
  file: string;
  line: number;
  /** As written, marks included. */
  source: string;
  description: Line[];
  tags: Tag[];
  /** What its `@inheritDoc` tag refers to, once that is known. */
  inherited?: DocComment;
}

export const hasWords = (lines: Line[]): boolean => lines.some(({ text }) => text.trim() !== '');

/** Removes the indentation that all lines share. */
export function dedent(lines: string[]): string[] {
  let margin = Number.POSITIVE_INFINITY;
  for (const line of lines) {
    const indent = line.search(/\S/);
    if (indent >= 0 && indent < margin) margin = indent;
  }
  return lines.map((line) => line.slice(margin));
}

export const fenceStart = /^\s*(`{3,}(?=[^`]*$)|~{3,})\s*(.*)$/;

/** The index of the line that closes the fence that `text`, at `index`, opens. */
export function closingFence(text: string, lines: Line[], index: number): number | undefined {
  const marks = fenceStart.exec(text)?.[1];
  if (!marks) return undefined;
  for (let end = index + 1; end < lines.length; end++) {
    const line = lines[end]?.text.trim() ?? '';
    if (line.startsWith(marks) && /^(`+|~+);?$/.test(line)) return end;
  }
  return undefined;
}

export const tagsNamed = (comment: DocComment | undefined, ...names: string[]): Tag[] =>
  comment?.tags.filter((tag) => names.includes(tag.name)) ?? [];

export const hasTag = (comment: DocComment | undefined, ...names: string[]): boolean =>
  tagsNamed(comment, ...names).length > 0;

export const isHidden = (comment: DocComment | undefined): boolean =>
  hasTag(comment, ...hidingTags) ||
  tagsNamed(comment, 'api', 'access').some((tag) => textOf(tag.lines) === 'private');

/** On an overload, `@deprecated` is about that alone, unless the comment also places the whole function. */
export const deprecatesOverload = (comment: DocComment | undefined): boolean =>
  hasTag(comment, 'deprecated') && !hasTag(comment, 'category', 'group');

/** The first line of each such tag. */
export const tagValues = (comments: DocComment[], ...names: string[]): string[] =>
  comments
    .flatMap((comment) => tagsNamed(comment, ...names))
    .flatMap((tag) => textOf(tag.lines).split('\n')[0]?.trim() || []);

/** Lines as Markdown. Those after the first may hang under it, so they lose their common indent. */
export function textOf(lines: Line[]): string {
  const [first = '', ...rest] = lines.map((line) => line.text);
  return [first, ...dedent(rest)].join('\n').trim();
}

// Splits the text of a doc comment into its description and tags, keeping each line's number.
import { bareTags, hidingTags, oneLineTags, stageTags } from './tag-names.js';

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

const tagStart = /^\s*[@#](?<=@|#(?=__))([a-zA-Z_][\w-]*)(?:\s+|$|(?=[{:]))/;
const tagWithinLine =
  /`[^`]*`|\s+(?=@(deprecated|internal|private|hidden|ignore|public|readonly|alpha|beta|experimental|since|param|returns?|category|group|default|defaultValue|example|see|throws|module|packageDocumentation|enum|event)(?:\s(.?)|$))/g;
/** After such a word, the name of a tag is part of the sentence. */
const unfinished = /\b(an?|the|any|as|with|without|is|are|be|not|marked|tagged)\s*$/i;

export function parseComment(source: string, file: string, line: number): DocComment {
  const lines = stripMarks(source).map((text, index) => ({ text, number: line + index }));
  const comment: DocComment = { file, line, source, description: [], tags: [] };
  let current = comment.description;
  let fenceEnd = -1;
  for (const [index, whole] of lines.entries()) {
    if (index <= fenceEnd || !/[@`~]|#__/.test(whole.text)) {
      current.push(whole);
      continue;
    }
    const isCode = comment.tags.at(-1)?.name === 'example' && current !== comment.description;
    for (const part of isCode ? [whole] : splitAtTags(whole, lines.length === 1)) {
      const tag = tagStart.exec(part.text);
      const [head = '', written = ''] = tag ?? [];
      const name = written.toLowerCase();
      const rest = { ...part, text: part.text.slice(head.length) };
      // `@Component` in an example is code: the names of tags start in lower case.
      const isDecorator = isCode && /^[A-Z]/.test(written);
      const isWrapped =
        hidingTags.includes(name) &&
        /^\p{Ll}/u.test(rest.text) &&
        unfinished.test(current.at(-1)?.text ?? '');
      const isTag = tag && !isDecorator && !isWrapped;
      if (isTag) current = startTag(comment, { name, written, lines: [rest] });
      else current.push(part);
      fenceEnd = closingFence((isTag ? rest : part).text, lines, index) ?? -1;
    }
  }
  return comment;
}

/** Adds a tag, and gives the list that the lines below it belong to. */
function startTag(comment: DocComment, tag: Tag): Line[] {
  const { description } = comment;
  const { text, number } = tag.lines[0] as Line;
  comment.tags.push(tag);
  const isBare = bareTags.includes(tag.name);
  const endsWithLine =
    oneLineTags.includes(tag.name) && (text !== '' || !/^(category|group|since)$/.test(tag.name));
  const isLeadingStage =
    text === '' && stageTags.some((name) => name === tag.name) && !hasWords(description);
  if (!isBare && !endsWithLine && !isLeadingStage) return tag.lines;
  if (description.at(-1)?.text) description.push({ text: '', number });
  if (isBare && text) description.push({ text, number });
  return description;
}

export const hasWords = (lines: Line[]): boolean => lines.some(({ text }) => text.trim() !== '');

/** Tags may share a line with the description or with each other, but a sentence may also name one. */
function splitAtTags(line: Line, isOnlyLine: boolean): Line[] {
  const parts: Line[] = [];
  let start = 0;
  for (const { index, 0: gap, 1: name, 2: next = '' } of line.text.matchAll(tagWithinLine)) {
    const before = line.text.slice(start, index);
    if (!name || before.trim() === '') continue;
    const isApart = /[.!?]$/.test(before) || /^\s*@[\w-]+( \S+)?$/.test(before);
    const goesOn = unfinished.test(before) || (hidingTags.includes(name) && /\p{Ll}/u.test(next));
    if (!isApart && (!isOnlyLine || goesOn)) continue;
    parts.push({ ...line, text: before });
    start = index + gap.length;
  }
  return [...parts, { ...line, text: line.text.slice(start) }];
}

function stripMarks(source: string): string[] {
  const [first = '', ...rest] = source
    .replace(/^\/\*\*+/, '')
    .slice(0, -2)
    .replace(/(^|\s)\*+$/, '')
    .replaceAll('*\\/', '*/')
    .trimEnd()
    .split(/\r\n?|\n/);
  const written = rest.filter((text) => text.trim() !== '');
  // In a comment with no margin of stars, a star starts a list item.
  const hasMargin = written.filter((text) => /^\s*\*/.test(text)).length * 2 > written.length;
  const body = hasMargin ? rest.map((text) => text.replace(/^\s*\*[ \xa0]?/, '')) : dedent(rest);
  return [first.trim(), ...body];
}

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

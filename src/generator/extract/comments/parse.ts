// Splits the text of a doc comment into its description and tags, keeping each line's number.
import {
  closingFence,
  type DocComment,
  dedent,
  hasWords,
  type Line,
  type Tag,
} from './doc-comment.js';
import { bareTags, hidingTags, oneLineTags, stageTags } from './tag-names.js';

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

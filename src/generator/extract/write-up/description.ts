// The description of a comment, from all the tags that add to it.
import type { Markdown } from '../../model.js';
import { type DocComment, tagsNamed, textOf } from '../comments/doc-comment.js';
import { withExamples } from '../comments/examples.js';
import { kindTags, proseTags } from '../comments/tag-names.js';
import { readTypedText } from '../comments/typed-tags.js';
import type { Standpoint } from './directory.js';
import type { Writer } from './writer.js';

export function writeDescription(
  comment: DocComment,
  { markdown, addExample }: Pick<Writer, 'markdown' | 'addExample'>,
  page?: Standpoint,
): Markdown {
  const sections = [
    { lines: comment.description, file: comment.file },
    ...tagsNamed(comment, ...proseTags),
  ];
  const texts = sections
    .map(({ lines, file = comment.file }) => {
      const text = withExamples(lines, addExample && ((piece) => addExample(piece, file)));
      return markdown(text, { file, line: comment.line }, page);
    })
    .filter(Boolean);
  const [summary] = tagsNamed(comment, 'summary').map((tag) =>
    markdown(textOf(tag.lines), comment, page),
  );
  const words = (text: string) => text.replace(/\W+/g, '');
  if (summary && !words(texts[0] ?? '').startsWith(words(summary))) texts.unshift(summary);
  // One word after `@class` or `@event` is a name; more are a description.
  const remarks = tagsNamed(comment, 'type', ...kindTags)
    .map((tag) => readTypedText(tag).text)
    .filter((text) => /\s/.test(text));
  return [...texts, ...remarks.map((text) => markdown(text, comment, page))].join('\n\n');
}

/** What `@default` says: a piece of code, or else Markdown. */
export function readDefault(comment: DocComment | undefined): { code?: string; text?: string } {
  const values = tagsNamed(comment, 'default', 'defaultvalue').map((tag) => textOf(tag.lines));
  // Some put the value in braces, as JSDoc does a type; but `{ a: 1 }` is an object.
  const text = values
    .find(Boolean)
    ?.replace(/^\{(?!@|\s*(?:\}|\.{3}|['"]?[\w$-]+['"]?\s*[:,]))(.*)\}$/, '$1');
  if (!text) return {};
  const [, spanned, fenced] = /^(?:`([^`\n]+)`\.?|```\w*\n([^`\n]+)\n```)$/.exec(text) ?? [];
  const code = spanned ?? fenced ?? (/[`\n]|\{@/.test(text) ? undefined : text);
  return code ? { code: code.trim() } : { text: text.replace(/^```/, '\n\n```') };
}

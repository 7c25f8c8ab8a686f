// Puts signatures and the comment written for them together.
import type { Block, Declaration, Markdown } from '../../model.js';
import { type DocComment, tagsNamed, textOf } from '../comments/doc-comment.js';
import { type Piece, readExample, withExamples } from '../comments/examples.js';
import { resolveLinks, resolveSee } from '../comments/prose.js';
import { readTypedText, returnTag, typeParameterTags } from '../comments/typed-tags.js';
import { tidySignature } from '../signatures/layout.js';
import { type Form, typeParameterNames } from '../symbols/forms.js';
import { writeParameters } from './parameters.js';
import type { Writer } from './writer.js';

export function writeDeclaration(
  forms: Form[],
  comment: DocComment | undefined,
  writer: Writer,
): Declaration {
  const markdown = (text: string) => resolveLinks(text, writer.find);
  const inlineExamples: string[] = [];
  const description = readDescription(comment, (piece, file) => {
    const id = writer.addExample(piece, file);
    inlineExamples.push(id);
    return id;
  });
  const blocks = (found: Piece[], file: string): Block[] =>
    found.map((piece) =>
      piece.kind === 'prose'
        ? { kind: 'prose', markdown: markdown(piece.text) }
        : { kind: 'example', id: writer.addExample(piece, file) },
    );
  const examples = comment
    ? tagsNamed(comment, 'example', 'examples').flatMap((tag) =>
        blocks(readExample(tag.lines), tag.file ?? comment.file),
      )
    : [];
  const signatures = new Map(forms.map((form) => [tidySignature(form.text), form]));
  const declared = new Set(forms.flatMap(typeParameterNames));
  return {
    signatures: [...signatures].map(([text, form]) => writer.link(text, form)),
    description: markdown(description),
    // The signature already shows those that nothing is said of.
    typeParameters: typeParameterTags(comment)
      .filter(({ name, text }) => text !== '' && declared.has(name))
      .map(({ name, text }) => ({ name, optional: false, description: markdown(text) })),
    parameters: writeParameters(forms, comment, writer),
    returns: markdown(returnTag(comment)?.text ?? '') || undefined,
    throws: tagsNamed(comment, 'throws', 'throw', 'exception')
      .map(readTypedText)
      .map(({ type, text }) =>
        markdown([type && thrownType(type), text].filter(Boolean).join(': ')),
      )
      .filter(Boolean),
    see: tagsNamed(comment, 'see')
      .flatMap((tag) => resolveSee(textOf(tag.lines), writer.find))
      .filter(Boolean),
    examples,
    inlineExamples: inlineExamples.length > 0 ? inlineExamples : undefined,
  };
}

const thrownType = (type: string): string =>
  /^[\w$.]+$/.test(type) ? `{@link ${type}}` : `\`${type}\``;

function readDescription(comment: DocComment | undefined, idOf: Writer['addExample']): Markdown {
  if (!comment) return '';
  const sections = [
    { lines: comment.description, file: comment.file },
    ...tagsNamed(
      comment,
      'description',
      'desc',
      'classdesc',
      'remarks',
      'remark',
      'file',
      'fileoverview',
      'note',
    ),
  ].map(({ lines, file = comment.file }) => withExamples(lines, (piece) => idOf(piece, file)));
  const texts = sections.filter(Boolean);
  const [summary] = tagsNamed(comment, 'summary').map((tag) => textOf(tag.lines));
  const words = (text: string) => text.replace(/\W+/g, '');
  if (summary && !words(texts[0] ?? '').startsWith(words(summary))) texts.unshift(summary);
  for (const tag of tagsNamed(comment, 'default', 'defaultvalue')) {
    const value = textOf(tag.lines);
    if (value)
      texts.push(
        `Default: ${/[`\n]|\{@/.test(value) ? value.replace(/^```/, '\n\n```') : `\`${value}\``}`,
      );
  }
  return texts.join('\n\n');
}

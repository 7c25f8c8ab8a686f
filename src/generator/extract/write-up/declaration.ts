// Puts signatures and the comment written for them together.
import type { Block, Declaration, Markdown } from '../../model.js';
import { type DocComment, type Tag, tagsNamed, textOf } from '../comments/doc-comment.js';
import { readExample } from '../comments/examples.js';
import { commentOf } from '../comments/find-comments.js';
import { resolveSee } from '../comments/prose.js';
import { fenced } from '../comments/repository.js';
import { placedTags, stageTags } from '../comments/tag-names.js';
import { readTypedText, returnTag, typeParameterTags } from '../comments/typed-tags.js';
import { unbundled } from '../signatures/callable.js';
import { tidySignature } from '../signatures/layout.js';
import { type Form, typeParameterNames } from '../symbols/forms.js';
import { literalMembers } from '../symbols/member-nodes.js';
import { declaredName } from '../symbols/syntax.js';
import { readDefault, writeDescription } from './description.js';
import { writeParameters } from './parameters.js';
import type { Writer } from './writer.js';

/** Lists that hold nothing are left out of the model. */
export const unlessEmpty = <Value>(list: Value[]): Value[] | undefined =>
  list.length > 0 ? list : undefined;

export const writeSignatures = (forms: Form[], writer: Writer): Declaration['signatures'] =>
  [...new Map(forms.map((form) => [tidySignature(form.text), form]))].map(([text, form]) =>
    writer.link(text, form),
  );

export function writeDeclaration(
  forms: Form[],
  comment: DocComment | undefined,
  writer: Writer,
): Declaration {
  const markdown = (text: string) => writer.markdown(text, comment);
  const ids: string[] = [];
  // What a comment inherits from another file runs apart.
  const firsts = new Map<string, string>();
  const { addExample: add } = writer;
  const addExample: Writer['addExample'] =
    add &&
    ((piece, file) => {
      const id = add(piece, file, firsts.get(file));
      if (!firsts.has(file)) firsts.set(file, id);
      ids.push(id);
      return id;
    });
  const description = comment ? writeDescription(comment, { ...writer, addExample }) : '';
  const inline = [...ids];
  const { code, text = code && `\`${code}\`` } = readDefault(comment);
  const declared = new Set(
    forms.flatMap((form) => typeParameterNames(form).map((name) => unbundled(name, form.node))),
  );
  const computed = forms.find(({ expansion }) => expansion);
  return {
    signatures: writeSignatures(forms, writer),
    expansion: computed && writer.link(tidySignature(computed.expansion ?? ''), computed),
    calls: forms[0]?.calls,
    description: [description, text && markdown(`Default: ${text}`)].filter(Boolean).join('\n\n'),
    // The signature already shows those that nothing is said of.
    typeParameters: typeParameterTags(comment)
      .filter(({ name, text }) => text !== '' && declared.has(name))
      .map(({ name, text }) => ({ name, optional: false, description: markdown(text) })),
    parameters: writeParameters(forms, comment, writer),
    returns:
      [markdown(returnTag(comment)?.text ?? ''), returnedFields(forms, writer)]
        .filter(Boolean)
        .join('\n\n') || undefined,
    throws: tagsNamed(comment, 'throws', 'throw', 'exception')
      .map(readTypedText)
      .map(({ type, text }) =>
        markdown([type && thrownType(type), text].filter(Boolean).join(': ')),
      )
      .filter(Boolean),
    see: tagsNamed(comment, 'see')
      .flatMap((tag) => resolveSee(textOf(tag.lines), writer.find))
      .filter(Boolean),
    examples: comment ? writeExamples(comment, { ...writer, addExample }) : [],
    inlineExamples: unlessEmpty(inline),
    tags: unlessEmpty((comment?.tags ?? []).flatMap((tag) => otherTag(tag, markdown))),
  };
}

const thrownType = (type: string): string =>
  /^[\w$.]+$/.test(type) ? `{@link ${type}}` : `\`${type}\``;

function writeExamples(comment: DocComment, { markdown, addExample }: Writer): Block[] {
  if (!addExample) return [];
  return tagsNamed(comment, 'example', 'examples').flatMap(({ lines, file = comment.file }) =>
    readExample(lines).map(
      (piece): Block =>
        piece.kind === 'prose'
          ? { kind: 'prose', markdown: markdown(piece.text, { file, line: comment.line }) }
          : { kind: 'example', id: addExample(piece, file) },
    ),
  );
}

/** The comments within a return type that is written out, which its signature drops. */
function returnedFields([form]: Form[], { markdown }: Writer): Markdown {
  const fields = literalMembers(form?.callable?.returnNode).flatMap((node) => {
    const comment = commentOf(node);
    const text = comment && writeDescription(comment, { markdown });
    return text ? `- \`${declaredName(node)}\`: ${text.replace(/\n(?=.)/g, '\n  ')}` : [];
  });
  return fields.join('\n');
}

function otherTag(
  { name, written = name, lines }: Tag,
  markdown: (text: string) => Markdown,
): NonNullable<Declaration['tags']> {
  const text = textOf(lines);
  if (placedTags.has(name) || (text === '' && stageTags.some((stage) => stage === name))) return [];
  const isCode = /^sig(nature)?$/.test(name) && text !== '' && !text.includes('`');
  return [{ name: written, text: isCode ? fenced(text, '').trim() : markdown(text) }];
}

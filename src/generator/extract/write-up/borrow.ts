import type { Entry } from '../../project/entries/find-entries.js';
import { codeBeside, isDeclarationFile, isJavaScript } from '../../project/paths.js';
import type { CodeComments } from '../comments/code-comments.js';
import { type DocComment, hasTag, textOf } from '../comments/doc-comment.js';
import { completed, withInherited } from '../comments/merge.js';
import { lastName } from '../symbols/catalog.js';
import type { Shape } from '../symbols/shape.js';
import { declaredName, isFileNode } from '../symbols/syntax.js';

/** A bare address is no documentation either. */
const saysNothing = (comment: DocComment | undefined): boolean =>
  !comment || (comment.tags.length === 0 && /^(https?:\S+)?$/.test(textOf(comment.description)));

/** Gives a symbol the comments that are written elsewhere than on its declaration. */
export function withBorrowedComments(
  shape: Shape,
  entry: Entry | undefined,
  code: CodeComments,
): Shape {
  const [first, ...rest] = shape.forms;
  if (!first) return shape;
  let comment = fromCode(shape, entry, code) ?? first.comment;
  const onExport = shape.item.comment;
  if (onExport && comment && onExport !== comment && isFileNode(first.node)) {
    // What is said where a module is passed on introduces what the module says of itself.
    const own = { name: 'remarks', lines: comment.description, file: comment.file };
    comment = withInherited(
      { ...onExport, tags: [own, ...onExport.tags] },
      { ...comment, description: [] },
    );
  } else if (onExport && comment && onExport !== comment) {
    // Above a plain re-export, a comment is as likely to head a section of the index file.
    const isRenamed = declaredName(first.node) !== lastName(shape.item.name);
    comment = isRenamed ? withInherited(onExport, comment) : completed(comment, onExport);
  }
  comment ??= onExport;
  return { ...shape, forms: [{ ...first, comment }, ...rest] };
}

/** Declarations are often written apart from the code, with fewer words and no examples. */
function fromCode(
  { kind, forms, item }: Shape,
  entry: Entry | undefined,
  code: CodeComments,
): DocComment | undefined {
  const [first] = forms;
  const file = first?.node.getSourceFile().fileName ?? '';
  if (!isDeclarationFile(file) || ['interface', 'type', 'namespace'].includes(kind))
    return undefined;
  if (forms.some(({ comment }) => hasTag(comment, 'example'))) return undefined;
  const codeFile = codeBeside(file) ?? entry?.runtimeFile;
  const written = codeFile && isJavaScript(codeFile) ? code.find(codeFile, item.name) : undefined;
  if (!written || forms.every(({ comment }) => saysNothing(comment))) return written;
  return first?.comment && hasTag(written, 'example')
    ? completed(first.comment, written)
    : undefined;
}

// The documentation of a symbol, or of one of its members.
import { SyntaxKind } from 'typescript/ast';
import type { Declaration, Member, Obsolete } from '../../model.js';
import { isDeclarationFile } from '../../project/paths.js';
import { type DocComment, deprecatesOverload, hasTag } from '../comments/doc-comment.js';
import { firstSentence } from '../comments/prose.js';
import { stageTags } from '../comments/tag-names.js';
import type { Form } from '../symbols/forms.js';
import { writeDeclaration } from './declaration.js';
import { resolveInheritance } from './inherit.js';
import { readObsolete } from './obsolete.js';
import type { Writer } from './writer.js';

interface Described {
  documentation: Pick<Member, 'summary' | 'declarations' | 'obsolete' | 'stage'>;
  comments: DocComment[];
}

export function describe(given: Form[], writer: Writer): Described {
  const { page, directory } = writer;
  const parts = groupByComment(given).map(({ forms, comment: written }) => {
    const comment = written && resolveInheritance(written, page, directory);
    return {
      comment,
      stage: stageTags.find((name) => hasTag(comment, name)),
      isCall:
        forms[0]?.callable !== undefined ||
        forms[0]?.node.kind === SyntaxKind.GetAccessor ||
        forms[0]?.node.kind === SyntaxKind.SetAccessor,
      declaration: writeDeclaration(forms, comment, writer),
      notice: readObsolete(comment, writer, page),
    };
  });
  // A function is not obsolete while one of its overloads is not.
  const obsolete = parts.some(({ isCall, notice }) => isCall && !notice)
    ? undefined
    : parts[0]?.notice;
  const stage = parts.some((part) => part.isCall && !part.stage) ? undefined : parts[0]?.stage;
  const described = parts.filter(({ declaration }) => declaration.description !== '');
  const lead = described.find(({ notice }) => obsolete || !notice) ?? described[0];
  return {
    documentation: {
      summary: firstSentence(lead?.declaration.description ?? ''),
      declarations: parts.map(({ declaration, notice, stage: own }) => {
        const isSaid = !own || stage || declaration.tags?.some(({ name }) => name === own);
        const marked = isSaid
          ? declaration
          : { ...declaration, tags: [{ name: own, text: '' }, ...(declaration.tags ?? [])] };
        return notice && !obsolete ? withNotice(marked, notice) : marked;
      }),
      obsolete,
      stage,
    },
    comments: parts.flatMap(({ comment }) => comment ?? []),
  };
}

const withNotice = (declaration: Declaration, { note }: Obsolete): Declaration => ({
  ...declaration,
  description: `${declaration.description}\n\n**Obsolete.** ${note}`.trim(),
});

/** An overload without a comment belongs with the one before it, unless that one is obsolete. */
function groupByComment(forms: Form[]): { forms: Form[]; comment?: DocComment }[] {
  const groups: { forms: Form[]; comment?: DocComment }[] = [];
  for (const form of forms) {
    const { comment } = form;
    const last = groups.at(-1);
    // The compiler copies a comment to each overload that it emits.
    const isCopy =
      comment && isDeclarationFile(comment.file) && comment.source === last?.comment?.source;
    const isApart = form.callable && deprecatesOverload(last?.comment);
    if (last && ((!comment && !isApart) || comment === last.comment || isCopy))
      last.forms.push(form);
    else groups.push({ forms: [form], comment });
  }
  return groups;
}

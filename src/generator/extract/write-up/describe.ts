// The documentation of a symbol, or of one of its members.
import type { Declaration, Member, Obsolete } from '../../model.js';
import { isDeclarationFile } from '../../project/paths.js';
import type { DocComment } from '../comments/doc-comment.js';
import { firstSentence } from '../comments/prose.js';
import type { Form } from '../symbols/forms.js';
import { writeDeclaration } from './declaration.js';
import type { Page, PageMember } from './directory.js';
import { resolveInheritance } from './inherit.js';
import { readObsolete } from './obsolete.js';
import { type Context, createWriter } from './writer.js';

interface Described {
  documentation: Pick<Member, 'summary' | 'declarations' | 'obsolete'>;
  comments: DocComment[];
}

export function describe(context: Context, page: Page, member?: PageMember): Described {
  const { directory } = context;
  const writer = createWriter(context, page, member);
  const parts = groupByComment((member ?? page).forms).map(({ forms, comment: written }) => {
    const comment = written && resolveInheritance(written, page, directory);
    return {
      comment,
      isCall: forms[0]?.callable !== undefined,
      declaration: writeDeclaration(forms, comment, writer),
      notice: readObsolete(comment, (name) => directory.find(name, page), page.id),
    };
  });
  // A function is not obsolete while one of its overloads is not.
  const obsolete = parts.some(({ isCall, notice }) => isCall && !notice)
    ? undefined
    : parts[0]?.notice;
  const described = parts.filter(({ declaration }) => declaration.description !== '');
  const lead = described.find(({ notice }) => obsolete || !notice) ?? described[0];
  return {
    documentation: {
      summary: firstSentence(lead?.declaration.description ?? ''),
      declarations: parts.map(({ declaration, notice }) =>
        notice && !obsolete ? withNotice(declaration, notice) : declaration,
      ),
      obsolete,
    },
    comments: parts.flatMap(({ comment }) => comment ?? []),
  };
}

const withNotice = (declaration: Declaration, { note }: Obsolete): Declaration => ({
  ...declaration,
  description: `${declaration.description}\n\n**Obsolete.** ${note}`.trim(),
});

/** An overload without a comment belongs with the one before it. */
function groupByComment(forms: Form[]): { forms: Form[]; comment?: DocComment }[] {
  const groups: { forms: Form[]; comment?: DocComment }[] = [];
  for (const form of forms) {
    const { comment } = form;
    const last = groups.at(-1);
    // The compiler copies a comment to each overload that it emits.
    const isCopy =
      comment && isDeclarationFile(comment.file) && comment.source === last?.comment?.source;
    if (last && (!comment || comment === last.comment || isCopy)) last.forms.push(form);
    else groups.push({ forms: [form], comment });
  }
  return groups;
}

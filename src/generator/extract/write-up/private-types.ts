// The private types that the signatures of one page name.
import type { PrivateType } from '../../model.js';
import { isHidden } from '../comments/doc-comment.js';
import { isDocumented, type MemberShape } from '../members/member.js';
import { optionsKey } from '../members/options.js';
import { unbundled } from '../signatures/callable.js';
import type { Item } from '../symbols/catalog.js';
import { safeName, uniqueNames } from '../symbols/ids.js';
import { isComputation } from '../symbols/private-types.js';
import { formsOf, type Shape } from '../symbols/shape.js';
import { unlessEmpty } from './declaration.js';
import { describe } from './describe.js';
import { type Page, type PageMember, withAnchors } from './directory.js';
import { writeMember } from './members.js';
import { type Context, createWriter, type Setting } from './writer.js';

/** Past this many, a page shows only those that its own signatures name. */
const maxIndirect = 12;

interface PrivateTypes extends Required<Pick<Setting, 'anchorOf'>> {
  /** All that were asked for, and those that they name in turn. */
  write(): PrivateType[] | undefined;
}

export function privateTypesOf(context: Context, page: Page): PrivateTypes {
  const claim = uniqueNames();
  for (const { anchor } of page.members) claim(anchor);
  const wanted = new Map<Item, { shape: Shape; name: string; anchor: string }>();

  function anchorOf(item: Item, limit = Number.POSITIVE_INFINITY): string | undefined {
    const shape = context.privateShapes.get(item);
    if (shape?.forms[0] && !wanted.has(item) && wanted.size < limit) {
      const name = unbundled(item.name, shape.forms[0].node);
      wanted.set(item, { shape, name, anchor: claim(`type-${safeName(name)}`) });
    }
    return wanted.get(item)?.anchor;
  }

  function write(): PrivateType[] | undefined {
    if (wanted.size === 0) return undefined;
    const options = formsOf(page)
      .flatMap(({ callable }) => callable?.parameters ?? [])
      .flatMap((parameter) => context.options.get(optionsKey(parameter))?.members ?? []);
    const shown = new Set([...page.members, ...options].map(({ forms }) => forms[0]?.node));
    const types: PrivateType[] = [];
    for (const { shape, name, anchor } of wanted.values()) {
      // Their examples are for the maintainers, and use what is not exported.
      const writerFor = (member?: PageMember) => ({
        ...createWriter(
          context,
          { ...page, forms: shape.forms },
          { member, anchorOf: (item) => anchorOf(item, isComputation(shape) ? 0 : maxIndirect) },
        ),
        addExample: undefined,
      });
      // Of an `@internal` type, a reader needs the signature, and is not meant to see the comments.
      const isInternal = shape.forms.some(({ comment }) => isHidden(comment));
      const forms = isInternal
        ? shape.forms.map((form) => ({ ...form, comment: undefined }))
        : shape.forms;
      const { declarations } = describe(forms, writerFor()).documentation;
      const isShown = shape.members.some(({ forms }) => shown.has(forms[0]?.node));
      const saysMore = (member: MemberShape) =>
        !member.owner &&
        (isDocumented(member) ||
          ((shape.kind === 'class' || shape.kind === 'enum') && !member.name.startsWith('_')));
      const members = withAnchors(
        isShown || isInternal ? [] : shape.members.filter(saysMore),
        claim,
        `${anchor}-`,
      );
      types.push({
        anchor,
        name,
        declarations,
        members: members.map((member) => writeMember(context, member, writerFor(member))),
      });
    }
    return unlessEmpty(types);
  }

  return { anchorOf: (item) => anchorOf(item), write };
}

import { ModifierFlags, type Node, SyntaxKind } from 'typescript/ast';
import type { Signature } from 'typescript/sync';
import { commentOf } from '../comments/find-comments.js';
import { isFunctionNode } from '../signatures/callable.js';
import { callForm, overloadForms } from '../symbols/forms.js';
import { printCalls, type Reader } from '../symbols/infer.js';
import { bodyOf, isProtected, isVisible } from '../symbols/member-nodes.js';
import { basesOf, hasModifier, partsOf, type Query } from '../symbols/syntax.js';
import type { Host, MemberShape } from './member.js';

/** The constructor that `definition` declares, or else the one that the checker gives it. */
export function* readConstructor(
  reader: Reader,
  { name }: Host,
  definition: Node,
  signatures: readonly Signature[],
): Query<MemberShape[]> {
  const own = bodyOf(definition).filter(({ kind }) => kind === SyntaxKind.Constructor);
  const shown = own.filter(isVisible).filter(isFunctionNode);
  const isAbstract = hasModifier(definition, ModifierFlags.Abstract);
  if (own.length > 0 ? shown.length < own.length && !shown.some(commentOf) : isAbstract) return [];
  if (own.length === 0 && (yield* hasUnknownBase(reader, definition))) return [];
  const calls = (own.length > 0 ? [] : yield* printCalls(reader, signatures, definition)).filter(
    ({ declaration }) => !declaration || isVisible(declaration),
  );
  const isGuarded = [...shown, ...calls.flatMap(({ declaration }) => declaration ?? [])].some(
    isProtected,
  );
  const head = `${isGuarded ? 'protected ' : ''}new ${name}`;
  const isClass = partsOf(definition).members !== undefined;
  const forms = [
    ...(yield* overloadForms(reader, head, shown)),
    ...calls.map(({ callable, declaration }) =>
      callForm(
        head,
        // A class has shown its type parameters already.
        isClass ? { typeParameters: [], parameters: callable.parameters } : callable,
        definition,
        declaration && reader.isOwn(declaration) ? commentOf(declaration) : undefined,
      ),
    ),
  ];
  if (forms.length === 0) return [];
  return [{ name: 'constructor', kind: 'constructor', static: false, protected: isGuarded, forms }];
}

/** The checker would say that such a class takes no arguments. */
function* hasUnknownBase({ checker }: Reader, definition: Node): Query<boolean> {
  const [base] = basesOf(definition, 'extends');
  return base !== undefined && (yield* checker.getTypeAtLocation.gen(base)).isErrorType();
}

// An argument of unknown type fits every overload, so the compiler takes the first. The example may mean another.
import {
  isAwaitExpression,
  isBindingElement,
  isCallExpression,
  isIdentifier,
  isNonNullExpression,
  isObjectBindingPattern,
  isParenthesizedExpression,
  isPropertyAccessExpression,
  isVariableDeclaration,
  type Node,
} from 'typescript/ast';
import { type Type, TypeFlags } from 'typescript/sync';
import { annotationOf, partsOf } from '../symbols/syntax.js';
import type { Inquiry } from './inquiry.js';
import { alternativesOf } from './ownership.js';

/** The types that a value may have if a call on the way to it means another overload. */
export function typesByOtherOverloads(value: Node, inquiry: Inquiry): Type[] {
  const { checker } = inquiry;
  const seen = new Set<Node>();
  const membersOf = (holder: Node, name: string): Type[] =>
    typesOf(holder)
      .flatMap(alternativesOf)
      .flatMap((type) => checker.getTypeOfPropertyOfType(type, name) ?? []);

  function typesOf(node: Node | undefined): Type[] {
    if (!node || seen.has(node)) return [];
    seen.add(node);
    if (isCallExpression(node)) {
      const overloads = checker.getTypeAtLocation(node.expression).getCallSignatures();
      const isGuess =
        overloads.length > 1 && node.arguments.some((each) => holdsUnknown(each, inquiry));
      const others = typesOf(node.expression).flatMap((type) => type.getCallSignatures());
      const signatures = isGuess ? [...overloads, ...others] : others;
      return [...new Set(signatures.map((each) => each.getReturnType()))];
    }
    if (isPropertyAccessExpression(node)) return membersOf(node.expression, node.name.getText());
    if (isBindingElement(node))
      return membersOf(node.parent, (node.propertyName ?? node.name)?.getText() ?? '');
    if (isAwaitExpression(node))
      return typesOf(node.expression).flatMap((type) => checker.getAwaitedType(type) ?? []);
    if (isParenthesizedExpression(node) || isNonNullExpression(node))
      return typesOf(node.expression);
    if (isObjectBindingPattern(node)) return typesOf(node.parent);
    if (isVariableDeclaration(node)) return annotationOf(node) ? [] : typesOf(node.initializer);
    return isIdentifier(node)
      ? typesOf(checker.getSymbolAtLocation(node)?.valueDeclaration?.resolve())
      : [];
  }
  return typesOf(value);
}

/** What is inferred from a value of unknown type proves nothing. */
export function holdsUnknown(root: Node, { checker }: Inquiry): boolean {
  const names: Node[] = [];
  const visit = (node: Node): void => {
    if (isIdentifier(node) && partsOf(node.parent).name !== node) names.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return checker.getTypeAtLocation(names).some(({ flags }) => flags & TypeFlags.Any);
}

// Follows a value through what wraps or renames it, to the function that was written.
import {
  isAsExpression,
  isCallExpression,
  isIdentifier,
  isIntersectionTypeNode,
  isParenthesizedExpression,
  isPropertyAccessExpression,
  isSatisfiesExpression,
  isShorthandPropertyAssignment,
  isTypeQueryNode,
  type Node,
} from 'typescript/ast';
import { isFunctionNode } from '../signatures/callable.js';
import type { Reader } from './infer.js';
import { isOfLanguage, originOf } from './origin.js';
import { annotationOf, initialValue, type Query } from './syntax.js';

/**
 * A declaration, and the expressions and declarations that its value is made from, outermost first.
 * Of `const A = memo(B)` they are `A`, the call, the name `B`, and the function of that name.
 */
export function* layersOf(reader: Reader, declaration: Node): Query<Node[]> {
  const layers: Node[] = [];
  let node: Node | undefined = declaration;
  while (node && !layers.includes(node)) {
    layers.push(node);
    node = isFunctionNode(node) ? undefined : yield* within(reader, node);
  }
  return layers;
}

const isName = (node: Node): boolean => isIdentifier(node) || isPropertyAccessExpression(node);

const isEnclosing = (node: Node) =>
  isAsExpression(node) || isSatisfiesExpression(node) || isParenthesizedExpression(node);

const mayBeFunction = (node: Node): boolean =>
  isFunctionNode(node) || isName(node) || isCallExpression(node) || isEnclosing(node);

function* within(reader: Reader, node: Node): Query<Node | undefined> {
  if (isCallExpression(node)) return node.arguments.find(mayBeFunction);
  if (isEnclosing(node)) return node.expression;
  if (isTypeQueryNode(node)) return node.exprName;
  if (isIntersectionTypeNode(node)) return node.types.find(isTypeQueryNode);
  const isShorthand = isShorthandPropertyAssignment(node);
  if (!isShorthand && !isName(node)) return initialValue(node) ?? annotationOf(node);
  const symbol = isShorthand
    ? yield* reader.checker.getShorthandAssignmentValueSymbol.gen(node)
    : yield* reader.checker.getSymbolAtLocation.gen(node);
  if (!symbol || isOfLanguage(symbol)) return undefined;
  const { nodes } = yield* originOf(reader, symbol);
  // The implementation comes after its overloads.
  return nodes.findLast(isFunctionNode) ?? nodes.find(initialValue) ?? nodes[0];
}

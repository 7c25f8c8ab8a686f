// Loading a compiler takes longer than running a hundred examples, and the types that examples
// commonly have need none.
import type { Node } from '@babel/types';
import { type Span, spanOf } from './parse.js';

/** The text to leave out for one of TypeScript's nodes, if leaving it out is enough. */
export function erasablePart(node: Node): Span | undefined {
  const { start, end } = spanOf(node);
  switch (node.type) {
    case 'TSTypeAnnotation':
    case 'TSTypeParameterDeclaration':
    case 'TSTypeParameterInstantiation':
      return { start, end };
    case 'TSNonNullExpression':
      return { start: end - 1, end };
    case 'TSAsExpression':
    case 'TSSatisfiesExpression': {
      const { expression } = node;
      // `a + b as T * c` would group differently without it.
      const isPlain = !expression.extra?.parenthesized && expression.type !== 'BinaryExpression';
      return isPlain ? { start: spanOf(expression).end, end } : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether a node of JavaScript's carries TypeScript that is no node of its own. */
export function hasModifier(node: Node): boolean {
  if (node.type === 'Identifier') return node.optional === true || node.name === 'this';
  if (node.type === 'VariableDeclarator') return node.definite === true;
  if (!node.type.startsWith('Class')) return false;
  const flags = [
    'accessibility',
    'abstract',
    'readonly',
    'override',
    'definite',
    'declare',
    'optional',
  ];
  return flags.some((flag) => Reflect.get(node, flag));
}

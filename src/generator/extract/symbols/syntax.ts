// Reads the parts that many kinds of declaration have in common.
import {
  type Expression,
  isAsExpression,
  isBinaryExpression,
  isCallExpression,
  isExportAssignment,
  isIdentifier,
  isParenthesizedExpression,
  isPropertyAccessExpression,
  isSatisfiesExpression,
  isStringLiteralLikeNode,
  type ModifierFlags,
  type Node,
  type SourceFile,
  type StringLiteralLikeNode,
  SyntaxKind,
} from 'typescript/ast';
import type { APIRequestGenerator, Project } from 'typescript/sync';
import { isJavaScript } from '../../project/paths.js';
import { isWritten, sourceOf } from '../signatures/callable.js';

/** Work that asks the compiler. Run side by side, such work shares one request at each step. */
export type Query<Result> = APIRequestGenerator<Result>;

export type Compilation = Pick<Project, 'program' | 'checker'>;

/** A node of any kind answers for these, with nothing if its kind lacks them. */
interface Parts {
  name?: Node;
  type?: Node;
  initializer?: Expression;
  expression?: Node;
  body?: Node;
  members?: readonly Node[];
  typeParameters?: readonly Node[];
  parameters?: readonly Node[];
  heritageClauses?: readonly Node[];
  types?: readonly Node[];
  postfixToken?: Node;
  questionToken?: Node;
  modifierFlags?: ModifierFlags;
}

export const partsOf = (node: Node): Parts => node as Parts;

export const isInJavaScript = (node: Node): boolean => isJavaScript(node.getSourceFile().fileName);

export const hasModifier = (node: Node, flags: ModifierFlags): boolean =>
  ((partsOf(node).modifierFlags ?? 0) & flags) !== 0;

export const isFileNode = (node: Node): node is SourceFile => node.kind === SyntaxKind.SourceFile;

/** The name that a declaration gives itself. */
export function declaredName(node: Node): string | undefined {
  if (isBinaryExpression(node)) {
    return isPropertyAccessExpression(node.left) ? sourceOf(node.left.name) : undefined;
  }
  const { name } = partsOf(node);
  return name && (isIdentifier(name) ? name.text : sourceOf(name));
}

/** The type annotation of a declaration, if it has one in TypeScript syntax. */
export function annotationOf(node: Node): Node | undefined {
  const { type } = partsOf(node);
  return type && isWritten(type) ? type : undefined;
}

/** The expression that a variable, property or export is given, without what merely wraps it. */
export function initialValue(node: Node): Node | undefined {
  let value: Node | undefined = partsOf(node).initializer;
  if (isExportAssignment(node)) value = node.expression;
  if (isBinaryExpression(node)) value = node.right;
  while (value) {
    if (isParenthesizedExpression(value) || isSatisfiesExpression(value)) value = value.expression;
    else if (isAsExpression(value) && !isWritten(value.type)) value = value.expression;
    else if (isBinaryExpression(value) && value.operatorToken.kind === SyntaxKind.EqualsToken) {
      value = value.right;
    } else break;
  }
  return value;
}

/** The module name in `require('name')`. */
export function requiredModule(node: Node): StringLiteralLikeNode | undefined {
  const isRequire =
    isCallExpression(node) && isIdentifier(node.expression) && node.expression.text === 'require';
  const name = isRequire ? node.arguments[0] : undefined;
  return name && isStringLiteralLikeNode(name) ? name : undefined;
}

/** The `extends` and `implements` clauses of a class or an interface. */
export function heritageOf(node: Node): Node[] {
  return partsOf(node).heritageClauses?.filter(isWritten) ?? [];
}

/** What a class or an interface names after one of those keywords. */
export const basesOf = (node: Node, keyword?: 'extends' | 'implements'): Node[] =>
  heritageOf(node)
    .filter((clause) => sourceOf(clause).startsWith(keyword ?? ''))
    .flatMap((clause) => [...(partsOf(clause).types ?? [])]);

/** The names of the type parameters of a node, and of all that holds it. */
export function typeParametersAround(inner: Node): string[] {
  const names: string[] = [];
  for (let node: Node | undefined = inner; node; node = node.parent) {
    names.push(...(partsOf(node).typeParameters ?? []).flatMap((each) => declaredName(each) ?? []));
  }
  return names;
}

/** The class in `const Name = class {}`, or else the declaration itself. */
export function definitionOf(node: Node): Node {
  const value = initialValue(node);
  return value?.kind === SyntaxKind.ClassExpression ? value : node;
}

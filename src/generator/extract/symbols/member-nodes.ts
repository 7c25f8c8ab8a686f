// Finds the declarations of members, wherever JavaScript lets them stand.
import {
  isBinaryExpression,
  isExpressionStatement,
  isObjectLiteralExpression,
  isPropertyAccessExpression,
  ModifierFlags,
  type Node,
  type SourceFile,
  SyntaxKind,
} from 'typescript/ast';
import type { Symbol as CompilerSymbol } from 'typescript/sync';
import { isDeclarationFile } from '../../project/paths.js';
import { append } from '../append.js';
import { hasTag, isHidden } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { isFunctionNode, isWritten, sourceOf } from '../signatures/callable.js';
import {
  annotationOf,
  declaredName,
  hasModifier,
  initialValue,
  isInJavaScript,
  partsOf,
} from './syntax.js';

/** The declarations of one member. */
export interface Property {
  /** None, if a mapped type made it from a key. */
  nodes: Node[];
  static: boolean;
  /** Absent where only the syntax knows of it. */
  symbol?: CompilerSymbol;
}

/** Whether users of a class, or its subclasses, are meant to see it. */
export function isVisible(node: Node): boolean {
  const name = declaredName(node) ?? '';
  const comment = commentOf(node);
  // JavaScript has no `private`, so an underscore says it.
  const isPrivateByName =
    name.startsWith('#') || (name.startsWith('_') && !comment && isInJavaScript(node));
  return !isPrivateByName && !hasModifier(node, ModifierFlags.Private) && !isHidden(comment);
}

export const isProtected = (node: Node): boolean =>
  hasModifier(node, ModifierFlags.Protected) || hasTag(commentOf(node), 'protected');

export const isPublic = (node: Node): boolean => isVisible(node) && !isProtected(node);

/** The members in the body of a class, interface, enum or object type. */
export const bodyOf = (owner: Node): Node[] => (partsOf(owner).members ?? []).filter(isWritten);

/** Declarations of the same name are one member. */
export function byName(nodes: Node[], isStatic = false): Property[] {
  const groups = new Map<string | Node, Node[]>();
  for (const node of nodes) append(groups, declaredName(node) ?? node, node);
  return [...groups.values()].map((group) => ({ nodes: group, static: isStatic }));
}

const wrappers = new Set([
  SyntaxKind.UnionType,
  SyntaxKind.IntersectionType,
  SyntaxKind.ParenthesizedType,
  SyntaxKind.ArrayType,
  SyntaxKind.ConditionalType,
  SyntaxKind.TypeOperator,
  SyntaxKind.TypeReference,
  SyntaxKind.AsExpression,
]);

const calls = new Set([
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.PropertyAccessExpression,
  SyntaxKind.ArrayLiteralExpression,
]);

/**
 * The members of the object types or the object written out here, if any of them has a comment.
 * `inCalls` also takes those of arguments, as in `object({ … }).strict()`.
 */
export function literalMembers(root: Node | undefined, inCalls = false): Node[] {
  const members: Node[] = [];
  const visit = (node: Node): void => {
    if (node.kind === SyntaxKind.TypeLiteral) members.push(...bodyOf(node));
    else if (isObjectLiteralExpression(node)) members.push(...node.properties.filter(declaredName));
    else if (wrappers.has(node.kind) || (inCalls && calls.has(node.kind))) node.forEachChild(visit);
  };
  if (root) visit(root);
  const isDocumented = (node: Node): boolean =>
    commentOf(node) !== undefined ||
    literalMembers(annotationOf(node) ?? initialValue(node), inCalls).length > 0;
  return members.some(isDocumented) ? members : [];
}

const owners = new Set([
  SyntaxKind.ClassDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.JSTypeAliasDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.ExportAssignment,
]);

/** The declaration of which this is a member: none, for a mixin or the type of a parameter. */
export function ownerOf(member: Node): Node | undefined {
  let node: Node | undefined = member.parent;
  if (member.kind === SyntaxKind.Parameter) node = node.parent;
  if (isBinaryExpression(member)) {
    while (node && !partsOf(node).members) node = node.parent;
  }
  for (; node && !owners.has(node.kind); node = node.parent) {
    const isBoundary = isFunctionNode(node) || (!partsOf(node).members && partsOf(node).name);
    if (isBoundary) return undefined;
  }
  return node;
}

/** The statements `object.name = value` of a block, by the text of `object`. */
function assignmentsIn(block: Node | undefined): Map<string, Node[]> {
  const assignments = new Map<string, Node[]>();
  block?.forEachChild((statement) => {
    const node = isExpressionStatement(statement) ? statement.expression : undefined;
    if (!node || !isBinaryExpression(node) || !isPropertyAccessExpression(node.left)) return;
    if (node.operatorToken.kind !== SyntaxKind.EqualsToken) return;
    append(assignments, sourceOf(node.left.expression), node);
  });
  return assignments;
}

const fileAssignments = new WeakMap<SourceFile, Map<string, Node[]>>();

/** What a file adds to a function or class with `Name.x = …` and `Name.prototype.x = …`. */
export function assignedMembers(owner: Node): Property[] {
  const file = owner.getSourceFile();
  if (isDeclarationFile(file.fileName)) return [];
  const assignments = fileAssignments.get(file) ?? assignmentsIn(file);
  fileAssignments.set(file, assignments);
  const name = declaredName(owner);
  const on = (object: string) =>
    (assignments.get(object) ?? []).filter(
      (node) => !/^(prototype|constructor|default)$/.test(declaredName(node) ?? ''),
    );
  return [...byName(on(`${name}.prototype`)), ...byName(on(`${name}`), true)];
}

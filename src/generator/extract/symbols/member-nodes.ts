// Finds the declarations of members, wherever JavaScript lets them stand.
import {
  isBinaryExpression,
  isExpressionStatement,
  isParameterPropertyDeclaration,
  isPropertyAccessExpression,
  ModifierFlags,
  type Node,
  type SourceFile,
  SyntaxKind,
} from 'typescript/ast';
import { isDeclarationFile } from '../../project/paths.js';
import { append } from '../append.js';
import { isHidden } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { isWritten, sourceOf } from '../signatures/callable.js';
import { declaredName, hasModifier, isInJavaScript, partsOf } from './syntax.js';

/** The name of the member that stands for calling an object itself. */
export const callMember = '(call)';

export interface MemberNode {
  node: Node;
  static: boolean;
}

export function memberName(node: Node): string | undefined {
  if (node.kind === SyntaxKind.Constructor) return 'constructor';
  // With no comment, the signature of its interface says all there is.
  if (node.kind === SyntaxKind.CallSignature) return commentOf(node) && callMember;
  return declaredName(node);
}

/** The same for all declarations of one member. */
export const keyOf = (member: MemberNode): string => `${member.static} ${memberName(member.node)}`;

export function isPublic(node: Node): boolean {
  const name = declaredName(node) ?? '';
  const comment = commentOf(node);
  // JavaScript has no `private`, so an underscore says it.
  const isPrivateByName =
    name.startsWith('#') || (name.startsWith('_') && !comment && isInJavaScript(node));
  return (
    !isPrivateByName &&
    !hasModifier(node, ModifierFlags.NonPublicAccessibilityModifier) &&
    !isHidden(comment)
  );
}

/** The members in the body of a class, interface, enum or object type. */
export function declaredMembers(owner: Node): MemberNode[] {
  const members = (partsOf(owner).members ?? []).filter(isWritten);
  const fields = members.flatMap((member) =>
    member.kind === SyntaxKind.Constructor ? constructorFields(member) : [],
  );
  return [...members, ...fields].map((node) => ({
    node,
    static: hasModifier(node, ModifierFlags.Static),
  }));
}

/** Parameter properties, and in JavaScript each `this.name = value`. */
function constructorFields(constructorNode: Node): Node[] {
  const fields: Node[] = [];
  constructorNode.forEachChild((child) => {
    if (isParameterPropertyDeclaration(child, constructorNode)) fields.push(child);
  });
  if (isInJavaScript(constructorNode)) {
    fields.push(...(assignmentsIn(partsOf(constructorNode).body).get('this') ?? []));
  }
  return fields;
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
export function assignedMembers(owner: Node): MemberNode[] {
  const file = owner.getSourceFile();
  if (isDeclarationFile(file.fileName)) return [];
  const assignments = fileAssignments.get(file) ?? assignmentsIn(file);
  fileAssignments.set(file, assignments);
  const name = declaredName(owner);
  const on = (object: string) =>
    (assignments.get(object) ?? []).filter(
      (node) => !/^(prototype|constructor|default)$/.test(declaredName(node) ?? ''),
    );
  return [
    ...on(`${name}.prototype`).map((node) => ({ node, static: false })),
    ...on(`${name}`).map((node) => ({ node, static: true })),
  ];
}

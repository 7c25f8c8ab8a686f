// The compiler's errors about a name that is not there: an export, a member, or one that is called.
import {
  isBinaryExpression,
  isBindingElement,
  isCallExpression,
  isImportDeclaration,
  isNewExpression,
  isPropertyAccessExpression,
  isQualifiedName,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { SymbolFlags, type Type } from 'typescript/sync';
import { nearestName } from '../../suggest.js';
import { unresolvedStars } from '../problems.js';
import type { Found, Inquiry } from './inquiry.js';
import { typesByOtherOverloads } from './overloads.js';
import { alternativesOf } from './ownership.js';

export function missingExport(node: Node, inquiry: Inquiry): Found | undefined {
  const { checker } = inquiry;
  const { parent } = node;
  if (isQualifiedName(parent)) {
    const space = checker.getSymbolAtLocation(parent.left);
    const module =
      space && space.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(space) : space;
    const found = lacks(module, parent.left.getText(), node.getText(), node, inquiry);
    return found && { ...found, start: parent.left };
  }
  let declaration: Node | undefined = node;
  while (declaration && !isImportDeclaration(declaration)) declaration = declaration.parent;
  if (!declaration) return undefined;
  const from = declaration.moduleSpecifier;
  const name = parent.kind === SyntaxKind.ImportClause ? 'default' : node.getText();
  return lacks(checker.getSymbolAtLocation(from), from.getText().slice(1, -1), name, node, inquiry);
}

type Module = ReturnType<Inquiry['checker']['getSymbolOfNode']>;

function lacks(
  module: Module,
  owner: string,
  name: string,
  node: Node,
  inquiry: Inquiry,
): Found | undefined {
  if (!module || !inquiry.own.knowsExports(module) || passesOnUnknown(module, inquiry)) {
    return undefined;
  }
  const names = inquiry.checker.getExportsOfModule(module).map((each) => each.name);
  // A default import that is gone has often become a named one.
  const near = nearestName(name === 'default' ? node.getText() : name, names);
  return { misuse: { kind: 'export', owner, name, near }, subject: node };
}

/** What a module passes on from a package that is not installed may have any name. */
function passesOnUnknown(module: Module, { program }: Inquiry): boolean {
  const files = (module?.declarations ?? []).filter(({ kind }) => kind === SyntaxKind.SourceFile);
  const names = files.flatMap((file) => file.resolve()?.getSourceFile().fileName ?? []);
  return unresolvedStars('', program, names).length > 0;
}

export function missingMember(node: Node, inquiry: Inquiry): Found | undefined {
  const { checker, own } = inquiry;
  const { parent } = node;
  const isAccess = isPropertyAccessExpression(parent);
  if (!isAccess && !isBindingElement(parent)) return undefined;
  const receiver = isAccess ? parent.expression : parent.parent;
  const type = checker.getTypeAtLocation(receiver);
  const name = node.getText();
  const alternatives = alternativesOf(type);
  // Where only some of a union have it, the example has left out a check.
  const isOfSome = alternatives.length > 1 && alternatives.some((each) => each.getProperty(name));
  const known = alternatives.filter(own.knowsMembers);
  if (isOfSome || known.length === 0 || passesOnUnknown(type.getSymbol(), inquiry))
    return undefined;
  const possible = typesByOtherOverloads(receiver, inquiry).flatMap(alternativesOf);
  if (possible.some((each) => each.getProperty(name))) return undefined;
  const names = known
    .flatMap((each) => each.getProperties())
    .flatMap((each) => (each.declarations.some(own.holds) ? each.name : []));
  const assignment = parent.parent;
  const isWritten =
    isBinaryExpression(assignment) &&
    assignment.left === parent &&
    assignment.operatorToken.kind === SyntaxKind.EqualsToken;
  const others = names.filter((each) => each !== name && !/^(?:__|#)/.test(each));
  const owner = nameOf(type.getNonNullableType(), receiver);
  return {
    misuse: { kind: 'member', owner, name, near: nearestName(name, others) },
    subject: node,
    start: receiver,
    isWritten: isWritten || undefined,
  };
}

/** A type is known by its name, and one that has none by what gives it. */
function nameOf(type: Type, receiver: Node): string {
  const name = (type.getAliasSymbol() ?? type.getSymbol())?.name;
  if (name && /^(?!__|default$)[\w$]+$/.test(name)) return name;
  const { parent } = receiver;
  const source =
    (receiver.kind === SyntaxKind.ObjectBindingPattern && initializerOf(parent)) || receiver;
  return shortly(source);
}

const initializerOf = (node: Node): Node | undefined =>
  (node as { initializer?: Node }).initializer;

/** The last step of a chain of calls, without its arguments. */
export function shortly(node: Node): string {
  if (isCallExpression(node)) {
    return `${shortly(node.expression)}(${node.arguments.length > 0 ? '…' : ''})`;
  }
  const text = node.getText();
  if (/^[\w$.]+$/.test(text)) return text;
  return isPropertyAccessExpression(node)
    ? node.name.getText()
    : text.replace(/\s+/g, ' ').slice(0, 40);
}

export function undeclaredCall(node: Node): Found | undefined {
  const { parent } = node;
  const isCalled =
    (isCallExpression(parent) || isNewExpression(parent)) && parent.expression === node;
  return isCalled
    ? { misuse: { kind: 'undeclared', name: node.getText() }, subject: node }
    : undefined;
}

// What stands before a member's type: its modifiers and its name.
import { ModifierFlags, type Node, SyntaxKind } from 'typescript/ast';
import { CheckFlags, SymbolFlags } from 'typescript/sync';
import { sourceOf } from '../signatures/callable.js';
import { isProtected, type Property } from '../symbols/member-nodes.js';
import { declaredName, hasModifier, partsOf } from '../symbols/syntax.js';
import type { Heads } from '../symbols/value-forms.js';

export interface Label {
  /** `protected static `, or nothing. */
  modifiers: string;
  name: string;
  optional: boolean;
  readonly: boolean;
}

export function headsOf({ modifiers, name, optional, readonly }: Label): Heads {
  const label = optional ? `${name}?` : name;
  return { call: modifiers + label, value: modifiers + (readonly ? 'readonly ' : '') + label };
}

const isReadOnly = (nodes: Node[]): boolean =>
  nodes.every((node) => node.kind === SyntaxKind.GetAccessor) ||
  nodes.some((node) => hasModifier(node, ModifierFlags.Readonly));

/** Members with no name, and what stands in its place in their signatures. */
export const unnamed = new Map([
  [SyntaxKind.CallSignature, ''],
  [SyntaxKind.ConstructSignature, 'new '],
  [SyntaxKind.IndexSignature, ''],
]);

/** The name that a member is listed and linked by. */
export function memberName({ name }: Label, node: Node | undefined): string {
  if (!node || !unnamed.has(node.kind)) return unquoted(name);
  if (node.kind === SyntaxKind.CallSignature) return '(call)';
  if (node.kind === SyntaxKind.ConstructSignature) return 'constructor';
  return `[${partsOf(node).parameters?.map(sourceOf).join(', ')}]`;
}

const unquoted = (name: string): string => name.replace(/^(['"])(.*)\1$/, '$2');

export function labelOf({ nodes, symbol, static: isStatic }: Property): Label {
  const [node] = nodes;
  const written = node && (unnamed.get(node.kind) ?? declaredName(node));
  // A mapped type may have renamed it, or changed its modifiers.
  const mapped = symbol && symbol.checkFlags & CheckFlags.Mapped ? symbol : undefined;
  const isRenamed = mapped && !written?.startsWith('[') && unquoted(written ?? '') !== mapped.name;
  const { postfixToken, questionToken } = node ? partsOf(node) : {};
  const modifiers = [
    nodes.some(isProtected) ? 'protected ' : '',
    isStatic ? 'static ' : '',
    node && hasModifier(node, ModifierFlags.Abstract) ? 'abstract ' : '',
  ];
  return {
    modifiers: modifiers.join(''),
    name: (isRenamed ? undefined : written) ?? symbol?.name ?? '',
    optional: symbol
      ? (symbol.flags & SymbolFlags.Optional) !== 0
      : (postfixToken ?? questionToken)?.kind === SyntaxKind.QuestionToken,
    readonly: mapped ? (mapped.checkFlags & CheckFlags.Readonly) !== 0 : isReadOnly(nodes),
  };
}

// The members of classes, interfaces, aliases and enums.
import { type Node, SyntaxKind } from 'typescript/ast';
import { all, type Symbol as CompilerSymbol, type Type } from 'typescript/sync';
import { append } from '../append.js';
import { hasTag } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import type { Reader } from '../symbols/infer.js';
import { bodyOf, byName, literalMembers, type Property } from '../symbols/member-nodes.js';
import { partsOf, type Query } from '../symbols/syntax.js';
import { readConstructor } from './constructors.js';
import { type Host, isDocumented, type MemberShape } from './member.js';
import { propertiesOf, readMembers, unnamed } from './read.js';

/** A longer signature is cut, and so does not show every member. */
export const maxMembersInSignature = 30;

/** Call, construct and index signatures. With no comment, the type's own signature says all there is. */
function unnamedMembers(nodes: Node[]): Property[] {
  const groups = new Map<SyntaxKind | Node, Node[]>();
  for (const node of nodes.filter(({ kind }) => unnamed.has(kind))) {
    append(groups, node.kind === SyntaxKind.IndexSignature ? node : node.kind, node);
  }
  return [...groups.values()]
    .filter((group) => group.some(commentOf))
    .map((group) => ({ nodes: group, static: false }));
}

export const hasProperties = (type: Type): boolean =>
  type.isObjectType() || type.isIntersectionType();

/** Of something that can be constructed: `type` is that of the value, `instance` of what it makes. */
export function* classMembers(
  reader: Reader,
  host: Host,
  definition: Node,
  type: Type,
  instance: Type,
): Query<MemberShape[]> {
  const [signatures, statics, properties] = yield* all(
    type.getConstructSignatures.gen(),
    propertiesOf(type, true),
    propertiesOf(instance),
  );
  const others = unnamedMembers(bodyOf(definition));
  const members = yield* all(
    readConstructor(reader, host, definition, signatures),
    readMembers(reader, host, [
      ...others,
      ...statics.filter(({ symbol }) => symbol?.name !== 'prototype'),
      ...properties,
    ]),
  );
  return members.flat();
}

export function* interfaceMembers(
  reader: Reader,
  host: Host,
  symbol: CompilerSymbol,
): Query<MemberShape[]> {
  const properties = yield* propertiesOf(yield* reader.checker.getDeclaredTypeOfSymbol.gen(symbol));
  return yield* readMembers(reader, host, [
    ...unnamedMembers(host.nodes.flatMap(bodyOf)),
    ...properties,
  ]);
}

/** Listed only where they say more than the alias's signature does. */
export function* aliasMembers(
  reader: Reader,
  host: Host,
  symbol: CompilerSymbol,
  node: Node,
): Query<MemberShape[]> {
  const type = yield* reader.checker.getDeclaredTypeOfSymbol.gen(symbol);
  const properties = hasProperties(type) ? yield* propertiesOf(type) : [];
  const written = literalMembers(partsOf(node).type);
  const members = yield* readMembers(reader, host, [
    ...unnamedMembers(written),
    // A union or a list has no properties, but the objects in it may be documented.
    ...(properties.length > 0
      ? properties
      : byName(written.filter(({ kind }) => !unnamed.has(kind)))),
  ]);
  const saysMore =
    members.some((member) => member.owner || isDocumented(member)) ||
    members.length > maxMembersInSignature ||
    hasTag(commentOf(node), 'interface');
  return saysMore ? members : [];
}

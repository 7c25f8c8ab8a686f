// The members of classes, interfaces, aliases and enums.
import { isUnionTypeNode, ModifierFlags, type Node, SyntaxKind } from 'typescript/ast';
import { all, type Symbol as CompilerSymbol, type Type } from 'typescript/sync';
import { append } from '../append.js';
import { hasTag } from '../comments/doc-comment.js';
import { commentOf, commentsAt } from '../comments/find-comments.js';
import { sourceOf } from '../signatures/callable.js';
import { tidyType } from '../signatures/layout.js';
import { unquoted } from '../signatures/tokens.js';
import { isComputedAlias } from '../symbols/expansion.js';
import type { Reader } from '../symbols/infer.js';
import { bodyOf, byName, literalMembers, type Property } from '../symbols/member-nodes.js';
import { hasModifier, partsOf, type Query } from '../symbols/syntax.js';
import { readConstructor } from './constructors.js';
import { unnamed } from './label.js';
import { type Host, isDocumented, type MemberShape } from './member.js';
import { propertiesOf, readMembers } from './read.js';

/** A longer signature is cut, and so does not show every member. */
export const maxMembersInSignature = 30;

/** Of its own members, those that are no properties to the checker: signatures, and computed names. */
function unlisted(nodes: Node[], properties: Property[]): Property[] {
  const listed = new Set(properties.flatMap((property) => property.nodes));
  const groups = new Map<SyntaxKind | Node, Node[]>();
  for (const node of nodes.filter(({ kind }) => unnamed.has(kind))) {
    append(groups, node.kind === SyntaxKind.IndexSignature ? node : node.kind, node);
  }
  const computed = nodes.filter(
    (node) => !listed.has(node) && partsOf(node).name?.kind === SyntaxKind.ComputedPropertyName,
  );
  const isStatic = (node: Node) => hasModifier(node, ModifierFlags.Static);
  return [
    // With no comment, the type's own signature says all there is.
    ...[...groups.values()]
      .filter((group) => group.some(commentOf))
      .map((group) => ({ nodes: group, static: false })),
    ...byName(computed.filter(isStatic), true),
    ...byName(computed.filter((node) => !isStatic(node))),
  ];
}

export const hasProperties = (type: Type): boolean =>
  (type.isObjectType() && !type.isTupleType()) || type.isIntersectionType();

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
    propertiesOf(reader, type, true),
    propertiesOf(reader, instance),
  );
  const listed = [...statics, ...properties];
  const members = yield* all(
    readConstructor(reader, host, definition, signatures),
    readMembers(reader, host, [...unlisted(bodyOf(definition), listed), ...listed]),
  );
  // Node's types add statics to `Error` and the like, which are built in all the same.
  const isBuiltIn = ({ owner, isElsewhere }: MemberShape): boolean =>
    Boolean(isElsewhere && owner?.kind === SyntaxKind.InterfaceDeclaration && !reader.isOwn(owner));
  return members.flat().filter((member) => !(member.static && isBuiltIn(member)));
}

export function* interfaceMembers(
  reader: Reader,
  host: Host,
  symbol: CompilerSymbol,
): Query<MemberShape[]> {
  const properties = yield* propertiesOf(
    reader,
    yield* reader.checker.getDeclaredTypeOfSymbol.gen(symbol),
  );
  return yield* readMembers(reader, host, [
    ...unlisted(host.nodes.flatMap(bodyOf), properties),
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
  const properties = hasProperties(type) ? yield* propertiesOf(reader, type) : [];
  const written = literalMembers(partsOf(node).type);
  const members = yield* readMembers(reader, host, [
    ...unlisted(
      written.filter(({ kind }) => unnamed.has(kind)),
      [],
    ),
    // A union or a list has no properties, but the objects in it may be documented.
    ...(properties.length > 0
      ? properties
      : byName(written.filter(({ kind }) => !unnamed.has(kind)))),
  ]);
  const isComputed = properties.some(({ nodes }) => nodes.length === 0);
  const saysMore =
    members.some((member) => member.owner || isDocumented(member)) ||
    // Its signature names a value or a function, and none of these.
    (!isComputed && written.length === 0 && isComputedAlias(node) && !spellsOut(node)) ||
    // A long signature is cut; but a long list of keys, each with the same type, says nothing.
    (isComputed
      ? members.length <= maxMembersInSignature
      : members.length > maxMembersInSignature) ||
    hasTag(commentOf(node), 'interface');
  return [...(saysMore ? members : []), ...documentedChoices(partsOf(node).type)];
}

/** As `Readonly<{ size: number }>` does. */
const spellsOut = (alias: Node): boolean => sourceOf(alias).includes('{');

/** The values in a union that have comments, whether before their `|` or after it. */
function documentedChoices(union: Node | undefined): MemberShape[] {
  if (!union || !isUnionTypeNode(union)) return [];
  return union.types.flatMap((node, index): MemberShape[] => {
    const above = commentsAt(node.getSourceFile(), union.types[index - 1]?.end ?? union.pos);
    const comment = commentOf(node) ?? above.at(-1);
    if (!comment) return [];
    const text = sourceOf(node);
    const name = unquoted(tidyType(text));
    return [{ name, kind: 'enum-member', static: false, forms: [{ text, node, comment }] }];
  });
}

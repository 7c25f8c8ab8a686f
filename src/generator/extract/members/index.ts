// All the members of a symbol, which may merge a value and a type.
import { isClassLikeDeclaration, type Node, SyntaxKind } from 'typescript/ast';
import { all, type Symbol as CompilerSymbol, SymbolFlags } from 'typescript/sync';
import type { Form } from '../symbols/forms.js';
import type { Reader } from '../symbols/infer.js';
import { assignedMembers, bodyOf, byName } from '../symbols/member-nodes.js';
import { definitionOf, type Query } from '../symbols/syntax.js';
import { taggedProperties } from '../symbols/type-forms.js';
import { type Host, isDocumented, type MemberShape } from './member.js';
import { aliasMembers, classMembers, interfaceMembers } from './of-types.js';
import { valueMembers } from './of-values.js';
import { readMembers } from './read.js';

/** `value` is the first signature of a variable or a function, if its properties are members. */
export function* membersOf(
  reader: Reader,
  host: Host,
  symbol: CompilerSymbol,
  value: Form | undefined,
): Query<MemberShape[]> {
  const [assigned = [], ...lists] = yield* all(
    readMembers(reader, host, value ? assignedMembers(value.node) : []),
    typeMembers(reader, host, symbol),
    ...(value ? [valueMembers(reader, host, symbol, value)] : []),
  );
  // The checker lists some of what is assigned, and a value may have the members of its type.
  const listed = lists.flat().filter(({ name }) => !assigned.some((one) => one.name === name));
  const members = new Map(
    [...assigned, ...listed].map((member) => [`${member.static} ${member.name}`, member]),
  );
  return withTagged(inOrder([...members.values()], host), host);
}

function* typeMembers(reader: Reader, host: Host, symbol: CompilerSymbol): Query<MemberShape[]> {
  const { checker } = reader;
  const definition = host.nodes.map(definitionOf).find(isClassLikeDeclaration);
  if (definition) {
    const own = (yield* checker.getSymbolOfNode.gen(definition)) ?? symbol;
    const [type, instance] = yield* all(
      checker.getTypeOfSymbol.gen(own),
      checker.getDeclaredTypeOfSymbol.gen(own),
    );
    const nodes = host.nodes.filter((node) => definitionOf(node) === definition);
    const [members, assigned] = yield* all(
      classMembers(reader, host, definition, type, instance),
      readMembers(reader, host, nodes.flatMap(assignedMembers)),
    );
    return [...members, ...assigned];
  }
  if (symbol.flags & SymbolFlags.Interface) return yield* interfaceMembers(reader, host, symbol);
  if (symbol.flags & SymbolFlags.Enum) {
    return yield* readMembers(reader, host, byName(host.nodes.flatMap(bodyOf)));
  }
  const alias = host.nodes.find(({ kind }) => aliasKinds.includes(kind));
  return alias ? yield* aliasMembers(reader, host, symbol, alias) : [];
}

const aliasKinds = [SyntaxKind.TypeAliasDeclaration, SyntaxKind.JSTypeAliasDeclaration];

/** The constructor, then its own members as they are written, then those of each other type. */
function inOrder(members: MemberShape[], host: Host): MemberShape[] {
  const owners = [...new Set([undefined, ...members.map(({ owner }) => owner)])];
  const files = [
    ...new Set([...host.nodes, ...members.map(nodeOf)].map((node) => node.getSourceFile())),
  ];
  const fileOf = (member: MemberShape) => files.indexOf(nodeOf(member).getSourceFile());
  return members.sort(
    (a, b) =>
      Number(b.kind === 'constructor') - Number(a.kind === 'constructor') ||
      owners.indexOf(a.owner) - owners.indexOf(b.owner) ||
      fileOf(a) - fileOf(b) ||
      nodeOf(a).pos - nodeOf(b).pos,
  );
}

const nodeOf = ({ forms }: MemberShape): Node => (forms[0] as Form).node;

/** A `@property` tag describes a member that has no comment, or one that only the tag knows of. */
function withTagged(members: MemberShape[], host: Host): MemberShape[] {
  const tagged = new Map(host.nodes.flatMap((node) => [...taggedProperties(node)]));
  if (tagged.size === 0) return members;
  const described = members.map((member) => {
    const comment = isDocumented(member) ? undefined : tagged.get(member.name)?.comment;
    return comment
      ? { ...member, forms: member.forms.map((form) => ({ ...form, comment })) }
      : member;
  });
  const others = [...tagged]
    .filter(([name]) => !members.some((member) => member.name === name))
    .map(([name, form]): MemberShape => ({ name, kind: 'property', static: false, forms: [form] }));
  return [...described, ...others];
}

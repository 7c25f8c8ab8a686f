// Members as the checker lists them, with the words and the comments of their declarations.
import {
  isTypeAliasDeclaration,
  isVariableDeclaration,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { CheckFlags, SymbolFlags, type Type } from 'typescript/sync';
import { append } from '../append.js';
import { isHidden } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { each } from '../each.js';
import { isWritten } from '../signatures/callable.js';
import type { Form } from '../symbols/forms.js';
import type { Reader } from '../symbols/infer.js';
import {
  byName,
  isProtected,
  isVisible,
  literalMembers,
  ownerOf,
  type Property,
} from '../symbols/member-nodes.js';
import { isOfLanguage } from '../symbols/origin.js';
import { annotationOf, initialValue, type Query, typeParametersAround } from '../symbols/syntax.js';
import { taggedProperties } from '../symbols/type-forms.js';
import { inheritsFromBase, overriddenComment } from './ancestors.js';
import { componentForms, memberForms, type Written } from './forms.js';
import { instantiated, typedForm } from './instantiate.js';
import { type Label, labelOf, memberName } from './label.js';
import type { Host, MemberShape } from './member.js';

/** The properties of a type, but for those of the language, and exports that have pages of their own. */
export function* propertiesOf(reader: Reader, type: Type, isStatic = false): Query<Property[]> {
  return (yield* type.getProperties.gen())
    .filter((symbol) => !(symbol.flags & SymbolFlags.Prototype) && !isOfLanguage(symbol))
    .filter((symbol) => symbol.flags & SymbolFlags.ClassMember || !reader.hasPage(symbol))
    .map((symbol) => ({
      symbol,
      static: isStatic,
      nodes: symbol.declarations.flatMap((handle) => handle.resolve() ?? []),
    }));
}

export function* readMembers(
  reader: Reader,
  host: Host,
  properties: Property[],
): Query<MemberShape[]> {
  const bulk = bulkOf(reader, host, properties);
  const leftOut = new Set(bulk.flat());
  const listed = properties.filter((property) => !leftOut.has(property));
  const members = yield* each(listed, (property) => readMember(reader, host, property));
  const samples = yield* each(bulk, (group) => readMember(reader, host, group[0] as Property));
  return [...members.flat(), ...samples.flat().map((member) => ({ ...member, isSample: true }))];
}

const maxInherited = 200;
const maxFromOneBase = 30;

/** The members that are only named by their base, as the hundreds of attributes of an element are. */
function bulkOf(reader: Reader, host: Host, properties: Property[]): Property[][] {
  if (properties.length <= maxInherited) return [];
  const groups = new Map<Node, Property[]>();
  for (const property of properties) {
    const { owner, isElsewhere } = provenance(reader, host, property.nodes);
    if (owner && isElsewhere && property.nodes.every(isVisible)) append(groups, owner, property);
  }
  const all = [...groups.values()];
  return all.flat().length > maxInherited
    ? all.filter(({ length }) => length > maxFromOneBase)
    : [];
}

/** Where a member that `host` has is declared. */
function provenance(
  reader: Reader,
  host: Host,
  nodes: Node[],
): Pick<MemberShape, 'owner' | 'isElsewhere'> {
  const owners = nodes.map(ownerOf);
  const [owner] = owners;
  if (!owner || owners.some((one) => one && host.nodes.includes(one))) return {};
  const isOfDependency = !reader.isOwn(owner) && host.nodes.some(reader.isOwn);
  // An alias that is computed from a constant inherits nothing, and is the one to list its fields.
  const isComputed =
    owner.kind === SyntaxKind.VariableDeclaration && host.nodes.every(isTypeAliasDeclaration);
  return { owner, isElsewhere: (reader.isOnPage(owner) && !isComputed) || isOfDependency };
}

/** The member, if it is to be seen, and then the documented parts of its type: `a`, `a.b`. */
function* readMember(reader: Reader, host: Host, property: Property): Query<MemberShape[]> {
  const { symbol } = property;
  const nodes = property.nodes.filter(isVisible);
  if (nodes.length < property.nodes.length && !nodes.some(commentOf)) return [];
  const [node] = nodes;
  const label = labelOf({ ...property, nodes });
  const origin = provenance(reader, host, nodes);
  const isHere = host.isWhole || !origin.isElsewhere;
  let written = yield* writtenForms(reader, host, label, { ...property, nodes });
  const isOwn = nodes.some((one) => host.nodes.includes(ownerOf(one) ?? one));
  // A class that a generic function makes is written with that function's type parameters.
  const isMade =
    node && typeParametersAround(ownerOf(node)?.parent ?? node.getSourceFile()).length > 0;
  if (symbol && node && (!isOwn || isMade || symbol.checkFlags & CheckFlags.Mapped)) {
    written = yield* instantiated(reader, symbol, label, written);
  }
  const forms = written.forms
    .filter(({ comment }) => !isHidden(comment))
    .map((form): Form => ({ optional: label.optional, ...form }));
  const [first] = forms;
  if (!first) return [];
  if (symbol && node && isHere && (!first.comment || inheritsFromBase(first.comment))) {
    const inherited = yield* overriddenComment(reader, node, symbol, property.static);
    if (!isHidden(inherited))
      first.comment = first.comment ? { ...first.comment, inherited } : inherited;
  }
  const name = memberName(label, node);
  const member = {
    name,
    kind: node?.kind === SyntaxKind.ConstructSignature ? ('constructor' as const) : written.kind,
    static: property.static,
    protected: nodes.some(isProtected),
    forms,
    ...origin,
  };
  const hasParts = node && written.kind === 'property' && isHere;
  const parts = hasParts
    ? byName(literalMembers(annotationOf(node) ?? initialValue(node), host.isSchema))
    : [];
  const inner = yield* readMembers(reader, host, parts);
  return [
    member,
    ...inner.map((part) => ({
      ...member,
      kind: part.kind,
      forms: part.forms,
      name: `${name}.${part.name}`,
    })),
  ];
}

function* writtenForms(
  reader: Reader,
  host: Host,
  label: Label,
  { nodes, symbol }: Property,
): Query<Written> {
  const [node, ...others] = nodes;
  if (node && isWritten(node)) {
    const isOfConstant = !host.isWhole && host.nodes.some(isVariableDeclaration);
    const part = isOfConstant ? yield* componentForms(reader, label, node) : undefined;
    return part ?? (yield* memberForms(reader, label, [node, ...others]));
  }
  const typedef = node && ownerOf(node);
  const tagged = typedef && taggedProperties(typedef).get(label.name);
  if (tagged) return { kind: 'property', forms: [tagged] };
  const [scope] = host.nodes;
  if (!symbol || !scope) return { kind: 'property', forms: [] };
  const type = yield* reader.checker.getTypeOfSymbol.gen(symbol);
  return { kind: 'property', forms: [yield* typedForm(reader, label, type, scope)] };
}

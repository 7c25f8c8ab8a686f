// The members of constants: objects, functions with properties, and classes in all but name.
import { type Node, SyntaxKind } from 'typescript/ast';
import { type Symbol as CompilerSymbol, SymbolFlags, type Type } from 'typescript/sync';
import { hasTag } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { isFunctionNode, sourceOf } from '../signatures/callable.js';
import type { Form } from '../symbols/forms.js';
import type { Reader } from '../symbols/infer.js';
import { bodyOf, byName, literalMembers } from '../symbols/member-nodes.js';
import { declarationsOf, isOfLanguage } from '../symbols/origin.js';
import { annotationOf, declaredName, initialValue, type Query } from '../symbols/syntax.js';
import { isTaggedAsFunction } from '../symbols/value-forms.js';
import { type Host, isComponent, isDocumented, type MemberShape } from './member.js';
import { classMembers, hasProperties, maxMembersInSignature } from './of-types.js';
import { propertiesOf, readMembers } from './read.js';

export function* valueMembers(
  reader: Reader,
  host: Host,
  symbol: CompilerSymbol,
  form: Form,
): Query<MemberShape[]> {
  const members = yield* propertyMembers(reader, host, symbol, form);
  const fields = schemaFields(form).filter(
    (field) => !members.some(({ name }) => name === declaredName(field)),
  );
  return [...members, ...(yield* readMembers(reader, { ...host, isSchema: true }, byName(fields)))];
}

/** The fields of `object({ … })`. That its type names them tells a schema from a call with options. */
function schemaFields({ node, type = '' }: Form): Node[] {
  const value = annotationOf(node) ? undefined : initialValue(node);
  if (!value || value.kind === SyntaxKind.ObjectLiteralExpression) return [];
  const keys = new Set(type.match(/(?:[\w$]+|'[^']*')(?=\??:)/g));
  return literalMembers(value, true).filter((field) =>
    keys.has((declaredName(field) ?? '').replaceAll('"', "'")),
  );
}

function* propertyMembers(
  reader: Reader,
  host: Host,
  symbol: CompilerSymbol,
  form: Form,
): Query<MemberShape[]> {
  const { node } = form;
  if (isFunctionNode(annotationOf(node) ?? initialValue(node) ?? node)) return [];
  if (isTaggedAsFunction(node, form.comment)) return [];
  const type = yield* reader.checker.getTypeOfSymbol.gen(symbol);
  if (!hasProperties(type)) return [];
  const [signature] = yield* type.getConstructSignatures.gen();
  if (signature || hasTag(form.comment, 'class')) {
    const instance =
      signature && !(symbol.flags & SymbolFlags.Type)
        ? yield* signature.getReturnType.gen()
        : yield* reader.checker.getDeclaredTypeOfSymbol.gen(symbol);
    const nodes = [...host.nodes, ...(yield* privateDeclarations(reader, instance))];
    return yield* classMembers(reader, { ...host, nodes }, node, type, instance);
  }
  const named = (yield* type.getAliasSymbol.gen()) ?? (yield* type.getSymbol.gen());
  // A type with a page lends its members only if it says something of them.
  const isBare = (type: CompilerSymbol) => !declarationsOf(type).flatMap(bodyOf).some(commentOf);
  if (named && reader.hasPage(named) && (isBare(named) || named === symbol)) return [];
  const properties = (yield* propertiesOf(reader, type)).filter(({ nodes }) =>
    nodes.every(reader.isOwn),
  );
  const nodes = [...host.nodes, ...(yield* privateDeclarations(reader, type))];
  const members = yield* readMembers(reader, { ...host, nodes }, properties);
  if (hasTag(form.comment, 'enum')) return members.map(asEnumMember);
  // The signature of a function shows no properties, and that of an instance only its class.
  const saysMore =
    form.callable ||
    members.length > maxMembersInSignature ||
    members.some(isDocumented) ||
    members.some(isComponent) ||
    properties.some(({ nodes }) => nodes[0]?.kind === SyntaxKind.ShorthandPropertyAssignment);
  return saysMore ? members : [];
}

/** A type that exists only to be this value's is not worth naming as the source of its members. */
function* privateDeclarations(reader: Reader, type: Type): Query<Node[]> {
  const symbol = yield* type.getSymbol.gen();
  if (!symbol || reader.hasPage(symbol) || isOfLanguage(symbol)) return [];
  return declarationsOf(symbol).filter(reader.isOwn);
}

function asEnumMember(member: MemberShape): MemberShape {
  const forms = member.forms.map((form) => {
    const value = initialValue(form.node);
    return { ...form, text: `${member.name} = ${value ? sourceOf(value) : form.type}` };
  });
  return member.kind === 'property' ? { ...member, kind: 'enum-member', forms } : member;
}

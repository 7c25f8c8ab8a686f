// The options of a function: the documented properties of an object that it takes.
import { isObjectBindingPattern, type ParameterDeclaration, SyntaxKind } from 'typescript/ast';
import { type Symbol as CompilerSymbol, SymbolFlags, type Type } from 'typescript/sync';
import { commentOf } from '../comments/find-comments.js';
import { each } from '../each.js';
import { type CallParameter, isWritten } from '../signatures/callable.js';
import type { Form } from '../symbols/forms.js';
import type { Reader } from '../symbols/infer.js';
import { byName, literalMembers, type Property } from '../symbols/member-nodes.js';
import { isOfLanguage } from '../symbols/origin.js';
import { annotationOf, type Query } from '../symbols/syntax.js';
import { isDocumented, type MemberShape } from './member.js';
import { hasProperties } from './of-types.js';
import { propertiesOf, readMembers } from './read.js';

export type Options = Map<ParameterDeclaration, MemberShape[]>;

/** A larger object that is not plainly a set of options is left to the page of its type. */
const maxFields = 8;

const neverObjects = /^(string|number|boolean|any|unknown|(Readonly)?Array<.*>|.*\[\])$/;

function mayBeObject({ node, type = '', rest }: CallParameter): boolean {
  const kind = node && annotationOf(node)?.kind;
  if (type.includes('/**')) return kind !== SyntaxKind.FunctionType;
  return !rest && kind !== SyntaxKind.FunctionType && !neverObjects.test(type);
}

export function* readOptions(reader: Reader, forms: Form[]): Query<Options> {
  const parameters = forms.flatMap(
    ({ callable }) => callable?.parameters.filter(mayBeObject) ?? [],
  );
  const byNode = new Map(parameters.flatMap((one) => (one.node ? [[one.node, one] as const] : [])));
  const nodes = [...byNode.keys()];
  const types = nodes.length > 0 ? yield* reader.checker.getTypeAtLocation.gen(nodes) : [];
  const distinct = new Map(
    types.map((type, index) => [type, nodes[index] as ParameterDeclaration]),
  );
  const objects = yield* each([...distinct.keys()], (type) => objectsIn(reader, type));
  // Each use of a generic interface is a type of its own, but one shows whether it has comments.
  const samples = new Map(objects.flat().map(({ family, type }) => [family, type]));
  const answers = yield* each([...samples.values()], (type) => hasComments(reader, type));
  const documented = new Set([...samples.keys()].filter((_, index) => answers[index]));
  const fields = new Map<Type, MemberShape[]>();
  yield* each([...distinct], function* ([type, node], index): Query<void> {
    const own = objects[index] ?? [];
    const hasWords = own.some(({ family }) => documented.has(family));
    const lists = hasWords ? yield* each(own, ({ type }) => propertiesOf(reader, type)) : [];
    // A list has no such properties, but the objects in it may be written out.
    const properties = hasWords ? lists.flat() : byName(literalMembers(annotationOf(node)));
    fields.set(type, yield* fieldsOf(reader, properties, node));
  });
  return new Map(
    [...byNode].flatMap(([node, parameter], index) => {
      const members = fields.get(types[index] as Type) ?? [];
      return members.length > 0 && areOptions(parameter, node, members) ? [[node, members]] : [];
    }),
  );
}

/** Not the methods of a collection, nor all the fields of a large record. */
function areOptions(
  { name, type }: CallParameter,
  node: ParameterDeclaration,
  members: MemberShape[],
): boolean {
  const isNamedSo = /opt(ion)?s?\b|config|settings|param(eter)?s\b|props\b|args\b|init\b/i.test(
    `${name} ${type}`,
  );
  if (isNamedSo || isObjectBindingPattern(node.name)) return true;
  if (literalMembers(annotationOf(node)).length > 0) return true;
  const required = members.filter(({ forms }) => !forms[0]?.optional);
  if (required.some(({ forms }) => forms[0]?.callable)) return false;
  return members.length <= maxFields || required.length * 2 < members.length;
}

function* hasComments(reader: Reader, type: Type): Query<boolean> {
  const nodes = (yield* propertiesOf(reader, type)).flatMap((property) => property.nodes);
  // What a `@property` tag declares has its words in that tag.
  return nodes.some(
    (node) => !isWritten(node) || commentOf(node) || literalMembers(annotationOf(node)).length > 0,
  );
}

function* fieldsOf(
  reader: Reader,
  properties: Property[],
  node: ParameterDeclaration,
): Query<MemberShape[]> {
  const members = yield* readMembers(
    reader,
    { name: '', nodes: [node], isWhole: true },
    properties,
  );
  // A dependency's long list, such as the attributes of an element, would bury the function's own.
  const foreign = members.filter(({ forms }) => forms[0] && !reader.isOwn(forms[0].node));
  const shown =
    foreign.length > maxFields * 3 && reader.isOwn(node)
      ? members.filter((member) => !foreign.includes(member))
      : members;
  return shown.some(isDocumented) ? shown : [];
}

interface ObjectType {
  type: Type;
  /** The same for all uses of an interface. */
  family: Type | CompilerSymbol;
}

/** The plain object types that a value of this type may have. */
function* objectsIn(reader: Reader, type: Type): Query<ObjectType[]> {
  if (type.isUnionType()) {
    const parts = yield* type.getTypes.gen();
    return (yield* each(parts, (part) => objectsIn(reader, part))).flat();
  }
  if (type.isTypeParameter()) {
    const constraint = yield* reader.checker.getBaseConstraintOfType.gen(type);
    return constraint && constraint !== type ? yield* objectsIn(reader, constraint) : [];
  }
  if (!hasProperties(type)) return [];
  const symbol = yield* type.getSymbol.gen();
  if (!symbol || !(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)))
    return [{ type, family: type }];
  return symbol.flags & SymbolFlags.Class || isOfLanguage(symbol) ? [] : [{ type, family: symbol }];
}

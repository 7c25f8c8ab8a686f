// The options of a function: the documented properties of an object that it takes.
import {
  isObjectBindingPattern,
  type Node,
  type ParameterDeclaration,
  SyntaxKind,
} from 'typescript/ast';
import { type Symbol as CompilerSymbol, SymbolFlags, type Type } from 'typescript/sync';
import { append } from '../append.js';
import { commentOf } from '../comments/find-comments.js';
import { each } from '../each.js';
import { type CallParameter, isFunctionNode, isProps, isWritten } from '../signatures/callable.js';
import type { Form } from '../symbols/forms.js';
import type { Reader } from '../symbols/infer.js';
import { byName, literalMembers, type Property } from '../symbols/member-nodes.js';
import { isOfLanguage } from '../symbols/origin.js';
import { annotationOf, type Query } from '../symbols/syntax.js';
import { type Bulk, splitBulk } from './bulk-options.js';
import { type Defaults, defaultsIn, wrappedDefaults } from './defaults.js';
import { isDocumented, type MemberShape } from './member.js';
import { hasProperties } from './of-types.js';
import { propertiesOf, readMembers } from './read.js';

export interface OptionList {
  /** The same array for all parameters of one type. */
  members: MemberShape[];
  bulks: Bulk[];
  defaults: Defaults;
}

export type Options = Map<ReturnType<typeof optionsKey>, OptionList>;

/** A declaration has the same options wherever it is shown, unless the checker filled in its type. */
export const optionsKey = (parameter: CallParameter): CallParameter | Node | undefined =>
  parameter.origin ? parameter : parameter.node;

/** A parameter that may be an object. */
interface Use {
  parameter: CallParameter;
  node: ParameterDeclaration;
  position: number;
  form: Form;
}

interface ObjectType {
  type: Type;
  /** The same for all uses of an interface. */
  family: Type | CompilerSymbol;
}

/** A larger object that is not plainly a set of options is left to the page of its type. */
const maxFields = 8;

export function* readOptions(reader: Reader, forms: Form[]): Query<Options> {
  const candidates = forms.flatMap((form) =>
    (form.callable?.parameters ?? []).flatMap((parameter, position): Use[] =>
      mayBeObject(parameter) ? [{ parameter, node: parameter.node, position, form }] : [],
    ),
  );
  const { checker } = reader;
  const types = yield* each(candidates, ({ parameter: { origin }, node }) =>
    origin
      ? checker.getParameterType.gen(origin.signature, origin.position)
      : checker.getTypeAtLocation.gen(node),
  );
  const uses = new Map<Type, Use[]>();
  for (const [index, use] of candidates.entries()) append(uses, types[index] as Type, use);
  const objects = yield* each([...uses.keys()], (type) => objectsIn(reader, type));

  // Each use of a generic interface is a type of its own, but one shows what properties it has.
  const samples = new Map(objects.flat().map(({ family, type }) => [family, type]));
  const lists = yield* each([...samples.values()], (type) => propertiesOf(reader, type));
  const sampled = new Map([...samples.keys()].map((family, index) => [family, lists[index] ?? []]));

  const found = yield* each([...uses.values()], function* (users, index) {
    const own = objects[index] ?? [];
    const sample = own.flatMap(({ family }) => sampled.get(family) ?? []);
    const hasWords = sample.some(mayBeDocumented);
    const takers = users.filter(
      (user) => takesProps(user) || isWrittenOut(user) || (hasWords && areOptions(user, sample)),
    );
    const [first] = takers;
    if (!first) return [];
    // A list has no such properties, but the objects in it may be written out.
    const properties =
      hasWords || takers.some(takesProps)
        ? (yield* each(own, ({ type }) => propertiesOf(reader, type))).flat()
        : byName(literalMembers(annotationOf(first.node)));
    const { members, bulks } = yield* listOf(reader, first, properties);
    // The props of a component are all its interface, so they are listed even with no words.
    const shown = takers.filter(
      (taker) => takesProps(taker) || bulks.length > 0 || members.some(isDocumented),
    );
    return yield* each(shown, function* ({ parameter, node, position, form }) {
      const wrapped = yield* wrappedDefaults(reader, form.node, position, properties);
      const defaults = new Map([...wrapped, ...defaultsIn(node)]);
      return [optionsKey(parameter), { members, bulks, defaults }] as const;
    });
  });
  return new Map(found.flat());
}

function* listOf(
  reader: Reader,
  use: Use,
  properties: Property[],
): Query<Omit<OptionList, 'defaults'>> {
  const { listed, bulks } = yield* splitBulk(reader, use.form.node, properties);
  // The parameter of a wrapped function is declared by the wrapper, where the props mean nothing.
  const node = reader.isOwn(use.node) ? use.node : use.form.node;
  const all = yield* readMembers(reader, { name: '', nodes: [node], isWhole: true }, listed);
  const members = all.filter(({ isSample }) => !isSample);
  const rank = ({ forms }: MemberShape) => Number(!forms.some(({ node }) => reader.isOwn(node)));
  if (takesProps(use)) members.sort((a, b) => rank(a) - rank(b));
  return { members, bulks };
}

const takesProps = ({ parameter, position }: Use): boolean => position === 0 && isProps(parameter);

const neverObjects = /^(string|number|boolean|any|unknown|(Readonly)?Array<.*>|.*\[\])$/;

function mayBeObject(
  parameter: CallParameter,
): parameter is CallParameter & { node: ParameterDeclaration } {
  const { node, type = '', rest } = parameter;
  if (!node || annotationOf(node)?.kind === SyntaxKind.FunctionType) return false;
  return type.includes('/**') || (!rest && !neverObjects.test(type));
}

const isWrittenOut = ({ node }: Use): boolean => literalMembers(annotationOf(node)).length > 0;

/** What a `@property` tag declares has its words in that tag. */
const mayBeDocumented = ({ nodes }: Property): boolean =>
  nodes.some(
    (node) => !isWritten(node) || commentOf(node) || literalMembers(annotationOf(node)).length > 0,
  );

const optionsName = /opt(ion)?s?\b|config|settings|param(eter)?s\b|props\b|args\b|init\b/i;

/** Not the methods of a collection, nor all the fields of a large record. */
function areOptions({ parameter: { name, type }, node }: Use, properties: Property[]): boolean {
  if (optionsName.test(`${name} ${type}`) || isObjectBindingPattern(node.name)) return true;
  const required = properties.filter(
    ({ symbol }) => !(symbol && symbol.flags & SymbolFlags.Optional),
  );
  const isMethod = ({ nodes }: Property) =>
    nodes.some((one) => isFunctionNode(annotationOf(one) ?? one) || isFunctionNode(one));
  if (required.some(isMethod)) return false;
  return properties.length <= maxFields || required.length * 2 < properties.length;
}

/** The plain object types that a value of this type may have. */
function* objectsIn(reader: Reader, type: Type): Query<ObjectType[]> {
  if (type.isUnionType()) {
    return (yield* each(yield* type.getTypes.gen(), (part) => objectsIn(reader, part))).flat();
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

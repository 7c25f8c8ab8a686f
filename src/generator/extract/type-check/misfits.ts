// The compiler's errors about what is given to the library, or made of what it returns.
import {
  type Expression,
  isArrayLiteralExpression,
  isCallExpression,
  isIdentifier,
  isJsxAttribute,
  isObjectLiteralExpression,
  isPropertyAssignment,
  isVariableDeclaration,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { type Type, TypeFlags } from 'typescript/sync';
import { nearestName } from '../../suggest.js';
import { declaredName } from '../symbols/syntax.js';
import type { Found, Inquiry } from './inquiry.js';
import { shortly } from './missing-names.js';
import type { Misuse } from './modules.js';
import { holdsUnknown } from './overloads.js';
import { alternativesOf } from './ownership.js';
import { COUNT, type Slot, slotOf, variablesIn } from './slots.js';

export function misfit(node: Node, inquiry: Inquiry): Found | undefined {
  const slot = slotOf(node, inquiry);
  const misuse =
    slot &&
    (countIn(slot, inquiry) ?? optionIn(slot, node, inquiry) ?? typeIn(slot, node, inquiry));
  return misuse ? { misuse, subject: slot.subject, start: slot.callee } : resultIn(node, inquiry);
}

function countIn({ owner }: Slot, { chain }: Inquiry): Misuse | undefined {
  const [, wanted, given] = COUNT.exec(chain[0]?.text ?? '') ?? [];
  return wanted && given
    ? { kind: 'count', owner, given, wanted: wanted.replace('-', ' to ') }
    : undefined;
}

/** The compiler speaks of one overload only, so an option is looked for in all of them. */
function optionIn(
  { owner, value, types, declarations }: Slot,
  node: Node,
  inquiry: Inquiry,
): Misuse | undefined {
  const { checker } = inquiry;
  const isObject = (each: Node): boolean =>
    isObjectLiteralExpression(each) || each.kind === SyntaxKind.JsxAttributes;
  // An object that has no known option at all is pointed at whole.
  const property = isObject(node) ? partsOfObject(node)[0] : node.parent;
  const name = property && isObject(property.parent) ? declaredName(property) : undefined;
  if (!property || !name || !value) return undefined;

  const path: (string | undefined)[] = [];
  for (let part = property.parent; part !== value; part = part.parent) {
    if (isPropertyAssignment(part)) path.unshift(declaredName(part));
    else if (isArrayLiteralExpression(part)) path.unshift(undefined);
    else if (!part.parent) return undefined;
  }
  const spread = (type: Type | undefined): Type[] => (type ? alternativesOf(type) : []);
  let holders = types.flatMap(spread);
  for (const key of path) {
    holders = holders.flatMap((type) =>
      spread(
        key === undefined
          ? type.getNumberIndexType()
          : (checker.getTypeOfPropertyOfType(type, key) ?? type.getStringIndexType()),
      ),
    );
  }
  const takesIt = (type: Type): boolean =>
    Boolean(
      type.flags & (TypeFlags.Any | TypeFlags.Unknown) ||
        type.getProperty(name) ||
        type.getStringIndexType(),
    );
  const known = holders.filter(inquiry.own.knowsMembers);
  if (known.length === 0 || holders.some(takesIt)) return undefined;
  const names = known.flatMap((type) => type.getProperties().map((each) => each.name));
  const near = nearestName(name, names);
  // An object whose type is inferred is as likely data as options.
  const keys = partsOfObject(property.parent).map(declaredName);
  const looksLikeOptions = near || keys.some((key) => key && names.includes(key));
  if (!looksLikeOptions && declarations.some((each) => variablesIn(each).isInferred))
    return undefined;
  return { kind: 'option', owner, name, near };
}

const partsOfObject = (node: Node): readonly Node[] =>
  (node as { properties?: readonly Node[] }).properties ?? [];

const MISMATCH =
  /^(?:Argument of type|Type) '(.*)' is not assignable to (?:parameter of )?type '(.*?)'\.(?: Did you mean.*)?$/s;
const REQUIRED =
  /^Property '([^']+)' is missing in type|^Type '.*' is missing the following properties from type '.*': (.*?)\.?$/s;

function typeIn(slot: Slot, node: Node, inquiry: Inquiry): Misuse | undefined {
  const { checker } = inquiry;
  const { owner, subject, value } = slot;
  const { parent } = node;
  const isKey = (isPropertyAssignment(parent) || isJsxAttribute(parent)) && parent.name === node;
  const offender = isKey ? parent.initializer : isVariableDeclaration(parent) ? value : node;
  if (!value || !offender) return undefined;
  if (!isObjectLiteralExpression(offender) && holdsUnknown(offender, inquiry)) return undefined;
  const holder = isKey ? checker.getContextualType(parent.parent as Expression) : undefined;
  const declarations = holder
    ? alternativesOf(holder)
        .map((each) => each.getProperty(declaredName(parent) ?? '')?.valueDeclaration)
        .filter((each) => inquiry.own.holds(each))
        .map((each) => each?.resolve())
    : slot.declarations;
  const isFixed =
    (!isKey || declarations.length > 0) &&
    !declarations.some((each) => variablesIn(each).isGeneric);
  if (!isFixed && (holdsUnknown(subject, inquiry) || !isOfAnotherKind(offender, inquiry)))
    return undefined;
  const reasons = inquiry.chain.map(({ text }) => text);
  if (isObjectLiteralExpression(offender)) {
    const [, one, several] = reasons.map((text) => REQUIRED.exec(text)).find(Boolean) ?? [];
    const names = (one ?? several)?.split(', ');
    if (names && slot.types.length === 1) return { kind: 'required', owner, names };
  }
  const types = mismatchOf(offender, inquiry);
  return types && { kind: 'argument', owner, ...types };
}

/** A string is given where no string would do, or the like. */
function isOfAnotherKind(offender: Node, { checker }: Inquiry): boolean {
  const kindOf = ({ flags }: Type): number => PRIMITIVES.findIndex((kind) => flags & kind);
  const kindsOf = (type: Type): number[] =>
    (type.isUnionType() ? type.getTypes() : [type]).map(kindOf);
  const context = checker.getContextualType(offender as Expression);
  const wanted = context && (checker.getBaseConstraintOfType(context) ?? context);
  const given = kindsOf(checker.getTypeAtLocation(offender));
  return wanted !== undefined && !kindsOf(wanted).some((kind) => given.includes(kind));
}

const PRIMITIVES = [
  TypeFlags.StringLike,
  TypeFlags.NumberLike,
  TypeFlags.BigIntLike,
  TypeFlags.BooleanLike,
  TypeFlags.Null | TypeFlags.Undefined,
];

/** A variable is declared to be of another type than the library's function returns. */
function resultIn(node: Node, inquiry: Inquiry): Found | undefined {
  const { parent } = node;
  const call =
    isVariableDeclaration(parent) && parent.name === node ? parent.initializer : undefined;
  if (!call || !isCallExpression(call) || holdsUnknown(call, inquiry)) return undefined;
  if (inquiry.own.signaturesOf(inquiry.checker.getTypeAtLocation(call.expression)).length === 0)
    return undefined;
  const types = mismatchOf(call, inquiry);
  const owner = shortly(call.expression);
  return types && { misuse: { kind: 'result', owner, ...types }, subject: parent, start: call };
}

/** Examples leave out annotations and checks that real code has, and that alone makes many types differ. */
function mismatchOf(
  offender: Node,
  { checker, chain }: Inquiry,
): { given: string; wanted: string } | undefined {
  const pairs = chain.flatMap(({ text }) => {
    const [, given, wanted] = MISMATCH.exec(text) ?? [];
    return given && wanted ? { given, wanted } : [];
  });
  const [first, last] = [pairs[0], pairs.at(-1)];
  if (!first || !last) return undefined;
  const isLiteral = !isIdentifier(offender) && checker.getTypeAtLocation(offender).isLiteralType();
  const isVague = /\b(?:unknown|never|any|void)\b|^(?:undefined|null|\{\}|keyof .*)$/;
  const isWidened =
    !isLiteral &&
    /^(?:string|number|boolean)$/.test(last.given) &&
    /^(?:["`\d-]|true|false)|^[A-Z]/.test(last.wanted);
  const isCallback = checker.getTypeAtLocation(offender).getCallSignatures().length > 0;
  return isVague.test(last.given) || isVague.test(last.wanted) || isWidened || isCallback
    ? undefined
    : first;
}

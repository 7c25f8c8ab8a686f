// Finds the call, JSX element or declaration in which a rejected value stands, if it is the library's.
import {
  type Expression,
  isCallExpression,
  isJsxOpeningLikeElement,
  isNewExpression,
  isPropertyAccessExpression,
  isVariableDeclaration,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import type { Signature, Type } from 'typescript/sync';
import { annotationOf, typeParametersAround } from '../symbols/syntax.js';
import type { Inquiry } from './inquiry.js';
import { shortly } from './missing-names.js';
import { typesByOtherOverloads } from './overloads.js';
import { alternativesOf } from './ownership.js';

/** A value that stands where the library says what it must be. */
export interface Slot {
  owner: string;
  /** The call, the JSX element or the declaration. */
  subject: Node;
  callee?: Node;
  /** The argument, or the initializer. */
  value?: Node;
  /** What each overload takes there. */
  types: Type[];
  /** Where the library declares those. */
  declarations: (Node | undefined)[];
}

/** The compiler's words for too many or too few arguments. */
export const COUNT = /^Expected ((?:at least )?[\d-]+) arguments?, but got (\d+)/;

/** Between a value and the call or declaration that takes it. */
const PARTS_OF_A_VALUE = new Set([
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.ShorthandPropertyAssignment,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.ParenthesizedExpression,
  SyntaxKind.JsxAttribute,
  SyntaxKind.JsxAttributes,
]);

export function slotOf(node: Node, inquiry: Inquiry): Slot | undefined {
  const { checker, own, chain } = inquiry;
  const isCount = COUNT.test(chain[0]?.text ?? '');
  let value = node;
  while (PARTS_OF_A_VALUE.has(value.parent.kind)) value = value.parent;
  // The compiler points at the name of a method, or at the whole of `new`, when no argument is to blame.
  if (isPropertyAccessExpression(value.parent) && value.parent.name === value && isCount)
    value = value.parent;
  const isWhole =
    isCount && (isNewExpression(value) || isCallExpression(value)) && !isTooMany(inquiry);
  const subject = isWhole ? value : value.parent;

  if (isVariableDeclaration(subject)) {
    const annotation = annotationOf(subject);
    const type = annotation && checker.getTypeAtLocation(subject.name);
    if (!annotation || !type || !alternativesOf(type).every(own.knowsMembers)) return undefined;
    return {
      owner: shortly(annotation),
      subject,
      value: subject.initializer,
      types: [type],
      declarations: [],
    };
  }
  const isElement = isJsxOpeningLikeElement(subject);
  if (!isElement && !isCallExpression(subject) && !isNewExpression(subject)) return undefined;
  const callee = isElement ? subject.tagName : subject.expression;
  const signatures = own.signaturesOf(checker.getTypeAtLocation(callee));
  if (signatures.length === 0) return undefined;
  // Another overload, earlier in the chain, may lead to another function of this name.
  const isAnother = ({ declaration }: Signature): boolean =>
    !signatures.some((each) => each.declaration?.resolve() === declaration?.resolve());
  if (typesByOtherOverloads(callee, inquiry).flatMap(own.signaturesOf).some(isAnother))
    return undefined;
  // How many arguments such a function takes depends on the example's own types.
  const isVariadic = (each: Signature): boolean =>
    each.hasRestParameter && variablesIn(parameterOf(each, Number.POSITIVE_INFINITY)).isInferred;
  if (isCount && signatures.some(isVariadic)) return undefined;
  const position = isElement ? 0 : [...(subject.arguments ?? [])].indexOf(value as Expression);
  const taking = signatures.filter(
    (each) => position >= 0 && (each.hasRestParameter || position < each.parameters.length),
  );
  return {
    owner: shortly(callee),
    subject,
    callee,
    value: isElement ? subject.attributes : position < 0 ? undefined : value,
    types: taking.map((each) => checker.getParameterType(each, position)),
    declarations: taking.map((each) => parameterOf(each, position)),
  };
}

function parameterOf(signature: Signature, position: number): Node | undefined {
  const parameters = signature.getParameters();
  const parameter =
    parameters[position] ?? (signature.hasRestParameter ? parameters.at(-1) : undefined);
  return parameter?.valueDeclaration?.resolve();
}

/** The type parameters that a declaration's type names. What fits there depends on the example's own types. */
export function variablesIn(declaration: Node | undefined): {
  isGeneric: boolean;
  isInferred: boolean;
} {
  const text = (declaration && annotationOf(declaration)?.getText()) ?? '';
  const names = declaration ? typeParametersAround(declaration) : [];
  const words: string[] = text.match(/[\w$]+/g) ?? [];
  return {
    isGeneric: words.some((word) => names.includes(word)),
    isInferred: names.includes(words[0] ?? ''),
  };
}

/** Too many arguments are pointed at themselves. */
function isTooMany({ chain }: Inquiry): boolean {
  const [, wanted = '', given = ''] = COUNT.exec(chain[0]?.text ?? '') ?? [];
  return Number(given) > Number(/\d+$/.exec(wanted)?.[0]);
}

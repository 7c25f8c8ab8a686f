// The signatures of a member, as its declarations are written.
import {
  isAccessorDeclaration,
  isGetAccessorDeclaration,
  isSetAccessorDeclaration,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { all } from 'typescript/sync';
import { isLanguageFile } from '../../project/paths.js';
import { commentOf } from '../comments/find-comments.js';
import {
  isFunctionNode,
  isProps,
  parameterLabel,
  sourceOf,
  writtenCallable,
} from '../signatures/callable.js';
import { type Form, overloadForms } from '../symbols/forms.js';
import { printType, type Reader } from '../symbols/infer.js';
import { annotationOf, initialValue, partsOf, type Query } from '../symbols/syntax.js';
import { valueForms } from '../symbols/value-forms.js';
import { headsOf, type Label } from './label.js';
import type { MemberShape } from './member.js';

export type Written = Pick<MemberShape, 'kind' | 'forms'>;

export function* memberForms(
  reader: Reader,
  label: Label,
  nodes: [Node, ...Node[]],
): Query<Written> {
  const [node] = nodes;
  const heads = headsOf(label);
  const comment = nodes.map(commentOf).find((each) => each !== undefined);
  if (node.kind === SyntaxKind.EnumMember) {
    const constant = yield* reader.checker.getConstantValue.gen(node);
    const written = initialValue(node);
    const value = typeof constant === 'number' ? String(constant) : written && sourceOf(written);
    const text = value ? `${label.name} = ${value}` : label.name;
    return { kind: 'enum-member', forms: [{ text, node, comment }] };
  }
  if (node.kind === SyntaxKind.IndexSignature) {
    return {
      kind: 'property',
      forms: [{ text: sourceOf(node).replace(/[;,]$/, ''), node, comment }],
    };
  }
  if (isAccessorDeclaration(node)) {
    return { kind: 'accessor', forms: yield* accessorForms(reader, label, nodes) };
  }
  if (isFunctionNode(node)) {
    const forms = yield* overloadForms(reader, heads.call, nodes.filter(isFunctionNode));
    return { kind: 'method', forms };
  }
  if (!annotationOf(node)) {
    const forms = yield* valueForms(reader, heads, node, undefined, comment);
    return { kind: forms[0]?.callable ? 'method' : 'property', forms };
  }
  // Each side of a union or an intersection may declare it, with words of its own.
  const forms = nodes.flatMap((each): Form[] => {
    const annotation = annotationOf(each);
    if (!annotation) return [];
    const own = each === node ? comment : commentOf(each);
    const callable = isFunctionNode(annotation) ? writtenCallable(annotation, own) : undefined;
    const type = sourceOf(annotation);
    return [{ text: `${heads.value}: ${type}`, type, callable, node: each, comment: own }];
  });
  // The classes of routers and builders declare their methods so.
  const isNamed = annotationOf(node)?.kind === SyntaxKind.TypeReference;
  if (forms[0] && isNamed && node.kind === SyntaxKind.PropertyDeclaration) {
    forms[0].calls = yield* callsOf(reader, label, node);
  }
  return { kind: 'property', forms };
}

/** A component that a constant holds, as `Menu.Item`, reads as a function although its type is named. */
export function* componentForms(
  reader: Reader,
  label: Label,
  node: Node,
): Query<Written | undefined> {
  if (!/^[A-Z]/.test(label.name) || !annotationOf(node) || isFunctionNode(node)) return undefined;
  const forms = yield* valueForms(reader, headsOf(label), node, undefined);
  return isProps(forms[0]?.callable?.parameters[0]) ? { kind: 'method', forms } : undefined;
}

/** Each list of parameter names once, as the overloads of its type have them. */
function* callsOf({ checker }: Reader, { name }: Label, node: Node): Query<string[] | undefined> {
  const type = yield* checker.getTypeAtLocation.gen(node);
  const calls = (yield* type.getCallSignatures.gen()).flatMap(({ declaration: handle }) => {
    const declaration = handle && !isLanguageFile(handle.path) ? handle.resolve() : undefined;
    if (!declaration || !isFunctionNode(declaration)) return [];
    const parameters = writtenCallable(declaration).parameters.filter((one) => one.name !== 'this');
    return `${name}(${parameters.map(parameterLabel).join(', ')})`;
  });
  return calls.length > 0 ? [...new Set(calls)] : undefined;
}

/** A getter and a setter read as one property, unless they differ in type or in what is said of them. */
function* accessorForms(reader: Reader, label: Label, nodes: Node[]): Query<Form[]> {
  const accessors = [
    ...nodes.filter(isGetAccessorDeclaration),
    ...nodes.filter(isSetAccessorDeclaration),
  ];
  const halves = yield* all(...accessors.map((node) => halfOf(reader, label, node)));
  const comments = halves.flatMap(({ comment }) => comment ?? []);
  const isOne =
    nodes.some(isGetAccessorDeclaration) &&
    new Set(halves.map(({ type }) => type)).size === 1 &&
    new Set(comments.map(({ source }) => source)).size <= 1;
  const [first] = halves;
  if (!first || !isOne) return halves;
  return [{ ...first, text: `${headsOf(label).value}: ${first.type}`, comment: comments[0] }];
}

function* halfOf(reader: Reader, { modifiers, name }: Label, node: Node): Query<Form> {
  const parameter =
    node.kind === SyntaxKind.SetAccessor ? partsOf(node).parameters?.at(-1) : undefined;
  const annotation = annotationOf(parameter ?? node);
  const type = annotation
    ? sourceOf(annotation)
    : yield* printType(reader, yield* reader.checker.getTypeAtLocation.gen(node), node);
  const text = parameter
    ? `set ${name}(${sourceOf(partsOf(parameter).name ?? parameter)}: ${type})`
    : `get ${name}(): ${type}`;
  return { text: modifiers + text, type, node, comment: commentOf(node) };
}

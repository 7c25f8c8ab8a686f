// The signatures of variables and properties, which are those of functions if they can be called.
import { isIdentifier, isPropertyAccessExpression, type Node, SyntaxKind } from 'typescript/ast';
import type { Symbol as CompilerSymbol, Type } from 'typescript/sync';
import { type DocComment, hasTag, isHidden, tagsNamed } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { completed } from '../comments/merge.js';
import { readTypedText } from '../comments/typed-tags.js';
import { each } from '../each.js';
import {
  isFunctionNode,
  isProps,
  printCallable,
  sourceOf,
  taggedCallable,
} from '../signatures/callable.js';
import { callForm, type Form, functionForms } from './forms.js';
import { printCalls, printType, type Reader, typeOf } from './infer.js';
import { shortCall } from './short-call.js';
import { annotationOf, declaredName, initialValue, isInJavaScript, type Query } from './syntax.js';
import { layersOf } from './wrapped.js';

/** How to start a signature, for a value that turns out to be callable and for one that does not. */
export interface Heads {
  call: string;
  value: string;
}

const literalKinds = new Set([
  SyntaxKind.NumericLiteral,
  SyntaxKind.StringLiteral,
  SyntaxKind.BigIntLiteral,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
]);

/** A variable, property or default export: a function if it can be called. */
export function* valueForms(
  reader: Reader,
  heads: Heads,
  node: Node,
  symbol: CompilerSymbol | undefined,
  comment = commentOf(node),
): Query<Form[]> {
  const annotation = annotationOf(node);
  const value = initialValue(node);
  const [typeTag] = isInJavaScript(node) ? tagsNamed(comment, 'type').map(readTypedText) : [];
  const written = annotation ?? (typeTag ? undefined : value);
  if (written && isFunctionNode(written)) {
    return yield* functionForms(reader, heads.call, written, node, comment);
  }
  if (isTaggedAsFunction(node, comment)) {
    return [callForm(heads.call, taggedCallable(comment), node, comment)];
  }
  if (!annotation && value && literalKinds.has(value.kind) && heads.value.startsWith('const ')) {
    return [{ text: `${heads.value} = ${sourceOf(value)}`, node, comment }];
  }

  const type = yield* typeOf(reader, node, symbol);
  const calls = yield* callForms(reader, heads.call, node, type, comment);
  if (calls.length > 0) return calls;
  const text = annotation
    ? sourceOf(annotation)
    : (typeTag?.type ?? (yield* printType(reader, type, node)));
  const isUnknown = text === 'any' && isInJavaScript(node);
  if (isUnknown) return [{ text: heads.value, node, comment }];
  return [{ text: `${heads.value}: ${text}`, type: text, node, comment }];
}

/** The ways to call a value, with the comments on those signatures that are about it. */
function* callForms(
  reader: Reader,
  head: string,
  node: Node,
  type: Type,
  own: DocComment | undefined,
): Query<Form[]> {
  const printed = yield* printCalls(reader, yield* type.getCallSignatures.gen());
  const calls = yield* each(printed, function* (call) {
    return { ...call, callable: yield* shortCall(reader, node, call) };
  });
  const isComponent = isProps(calls[0]?.callable.parameters[0]);
  const wrapped = isComponent && !own ? yield* wrappedComment(reader, node) : undefined;
  const isBorrowed = !own && (isAlias(node) || wrapped !== undefined);
  for (const { callable, declaration } of calls) {
    // An `any` that nobody wrote may be a type of the DOM, which is loaded only when it is missed.
    const isSpelled = !declaration || isInJavaScript(node) || /\bany\b/.test(sourceOf(declaration));
    if (!isSpelled) reader.onInferred?.(printCallable(callable));
  }
  // An interface that exists only to type this value may hold its documentation.
  const isTyped = annotationOf(node) || calls[0]?.declaration?.kind === SyntaxKind.CallSignature;
  const named = calls.length > 0 && !own && isTyped ? yield* type.getSymbol.gen() : undefined;
  const isOfOwnType = named && !reader.hasPage(named);
  return calls.map(({ callable, declaration }, index) => {
    // What a framework says of calling any component is not about this one.
    const isGeneral = isComponent && declaration?.kind === SyntaxKind.CallSignature;
    const isAbout =
      declaration &&
      ((isBorrowed && (!isGeneral || reader.isOwn(declaration))) ||
        isWithin(declaration, node) ||
        (isOfOwnType && reader.isOwn(declaration)));
    const theirs = isAbout ? callComment(declaration) : undefined;
    const comment = index > 0 || !own ? theirs : theirs ? completed(own, theirs) : own;
    const form = callForm(head, callable, node, index > 0 ? comment : (comment ?? wrapped));
    return { ...form, isBorrowed };
  });
}

/** The comment on what a value wraps or renames. */
function* wrappedComment(reader: Reader, node: Node): Query<DocComment | undefined> {
  return (yield* layersOf(reader, node))
    .filter((layer) => declaredName(layer) && reader.isOwn(layer))
    .map(commentOf)
    .find((comment) => comment && !isHidden(comment));
}

function isAlias(node: Node): boolean {
  const value = initialValue(node);
  if (value) return isIdentifier(value) || isPropertyAccessExpression(value);
  return (
    annotationOf(node)?.kind === SyntaxKind.TypeQuery ||
    node.kind === SyntaxKind.ShorthandPropertyAssignment
  );
}

export const isTaggedAsFunction = (node: Node, comment: DocComment | undefined): boolean =>
  hasTag(comment, 'param', 'returns', 'return') && isInJavaScript(node);

const isWithin = (inner: Node, outer: Node): boolean =>
  inner.getSourceFile() === outer.getSourceFile() &&
  inner.pos >= outer.pos &&
  inner.end <= outer.end;

/** The comment on a signature, or on the variable that holds it. */
const callComment = (node: Node): DocComment | undefined =>
  commentOf(node.parent.kind === SyntaxKind.VariableDeclaration ? node.parent : node);

// The signatures of functions and methods.
import { type Node, type SignatureDeclaration, SyntaxKind } from 'typescript/ast';
import { all } from 'typescript/sync';
import { type DocComment, deprecatesOverload, hasTag, isHidden } from '../comments/doc-comment.js';
import { commentOf, commentsBefore } from '../comments/find-comments.js';
import {
  type Callable,
  printCallable,
  taggedCallable,
  withTags,
  writtenCallable,
} from '../signatures/callable.js';
import { completeCallable, type Reader } from './infer.js';
import { isInJavaScript, partsOf, type Query } from './syntax.js';

/** One signature, not yet laid out or linked, and the comment written for it. */
export interface Form {
  text: string;
  node: Node;
  comment?: DocComment;
  callable?: Callable;
  /** Of an alias that is computed: the type that it comes to. */
  expansion?: string;
  /** Of a property whose type only names a function: the ways to call it. */
  calls?: string[];
  /** Of a property. */
  type?: string;
  optional?: boolean;
  /** Of a type or a class; those of a function are in `callable`. */
  typeParameters?: string[];
  /** Whether the comment is that of the function which this one is another name for. */
  isBorrowed?: boolean;
}

export const typeParameterNames = ({ callable, typeParameters }: Form): string[] =>
  [...(typeParameters ?? []), ...(callable?.typeParameters ?? [])].map(
    (text) => /^(?:(?:const|in|out) )*([^\s=]+)/.exec(text)?.[1] ?? text,
  );

export const callForm = (
  head: string,
  callable: Callable,
  node: Node,
  comment?: DocComment,
): Form => ({
  text: head + printCallable(callable),
  node,
  comment,
  callable,
});

/** The overloads of a function or method, without the implementation behind them. */
export function* overloadForms(
  reader: Reader,
  head: string,
  nodes: SignatureDeclaration[],
): Query<Form[]> {
  const overloads = nodes.filter((node) => !partsOf(node).body);
  const implementation = nodes.findLast((node) => partsOf(node).body);
  const shown = overloads.length > 0 ? overloads : nodes.slice(-1);
  const forms = (yield* all(
    ...shown.map((node) => functionForms(reader, head, node, node)),
  )).flat();
  const shared = implementation && commentOf(implementation);
  if (isHidden(shared)) return forms;
  // An overload with no comment shares that of the one above it, unless that one is obsolete.
  let above: DocComment | undefined;
  for (const form of forms) {
    if (!above || deprecatesOverload(above)) form.comment ??= shared;
    above = form.comment ?? above;
  }
  return forms;
}

/** `owner` is the declaration that carries the comment: the function itself, or its variable. */
export function* functionForms(
  reader: Reader,
  head: string,
  node: SignatureDeclaration,
  owner: Node,
  comment = commentOf(owner),
): Query<Form[]> {
  let callable = writtenCallable(node, comment);
  if (isInJavaScript(node)) {
    const overloads = commentsBefore(owner).filter((each) => hasTag(each, 'overload'));
    if (overloads.length > 0) return taggedOverloads(head, owner, overloads, comment);
    callable = withTags(callable, comment);
  }
  const needsReturn = node.kind !== SyntaxKind.Constructor;
  callable = yield* completeCallable(reader, node, callable, needsReturn);
  return [callForm(head, callable, owner, comment)];
}

/** An overload with no words of its own has those of the implementation. */
function taggedOverloads(
  head: string,
  node: Node,
  overloads: DocComment[],
  main?: DocComment,
): Form[] {
  const isWordless = overloads.every(({ description }) => description.every(({ text }) => !text));
  return overloads.map((comment) =>
    callForm(head, taggedCallable(comment), node, isWordless ? main : comment),
  );
}

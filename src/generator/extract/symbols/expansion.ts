// What a type alias comes to, where its source only says how that is computed.
import { isTypeAliasDeclaration, isTypeReferenceNode, type Node, SyntaxKind } from 'typescript/ast';
import { type Symbol as CompilerSymbol, TypeFormatFlags } from 'typescript/sync';
import { sourceOf } from '../signatures/callable.js';
import { tidyType } from '../signatures/layout.js';
import { format, type Reader } from './infer.js';
import { declaredName, type Query } from './syntax.js';

/** A longer type is a wall of text, which helps nobody. */
const maxLength = 2000;

/** What comes of a type that is not loaded, as those of the DOM and of missing packages are not. */
const UNRESOLVED = /\bany\b|^(?:unknown|never|string \| number \| symbol)$/;

const computations = new Set([
  SyntaxKind.TypeQuery,
  SyntaxKind.TypeOperator,
  SyntaxKind.IndexedAccessType,
  SyntaxKind.ConditionalType,
  SyntaxKind.TemplateLiteralType,
]);

/** With type parameters, what an alias comes to depends on them. */
export function isComputedAlias(node: Node): boolean {
  if (!isTypeAliasDeclaration(node) || node.typeParameters) return false;
  const { type } = node;
  return computations.has(type.kind) || (isTypeReferenceNode(type) && Boolean(type.typeArguments));
}

export function* expansionOf(
  reader: Reader,
  symbol: CompilerSymbol,
  node: Node,
): Query<string | undefined> {
  if (!isTypeAliasDeclaration(node) || !isComputedAlias(node)) return undefined;
  const { checker } = reader;
  const type = yield* checker.getDeclaredTypeOfSymbol.gen(symbol);
  const text = yield* checker.typeToString.gen(type, node, format | TypeFormatFlags.InTypeAlias);
  // A name with its defaults filled in says nothing new.
  const nameIn = (code: string): string => code.replace(/<.*/s, '');
  const written = sourceOf(node.type);
  const isSame = [written, declaredName(node) ?? ''].some(
    (other) => nameIn(tidyType(other)) === nameIn(tidyType(text)),
  );
  const isRespelled =
    type.isObjectType() && /^(?:Readonly)?Array<|^readonly |^Record</.test(written);
  return isSame || isRespelled || UNRESOLVED.test(text) || text.length > maxLength
    ? undefined
    : text;
}

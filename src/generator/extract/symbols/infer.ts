// What only the checker knows: the types that nobody wrote down.
import { isBinaryExpression, type Node, type SignatureDeclaration } from 'typescript/ast';
import {
  all,
  type Symbol as CompilerSymbol,
  type Signature,
  type Type,
  TypeFormatFlags,
} from 'typescript/sync';
import { isLanguageFile } from '../../project/paths.js';
import { commentOf } from '../comments/find-comments.js';
import {
  type Callable,
  isFunctionNode,
  parseCallable,
  writtenCallable,
} from '../signatures/callable.js';
import { type Compilation, isInJavaScript, type Query } from './syntax.js';

export const format =
  TypeFormatFlags.NoTruncation |
  TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  TypeFormatFlags.UseSingleQuotesForStringLiteralType;

/** The checker, and what reading a symbol needs to know of the package around it. */
export interface Reader extends Compilation {
  hasPage(symbol: CompilerSymbol): boolean;
  /** Whether this is the declaration of something that has a page. */
  isOnPage(node: Node): boolean;
  /** Whether a node is in the package, and not in a dependency. */
  isOwn(node: Node): boolean;
  isOwnPath(path: string): boolean;
  /** Told of each type that was inferred in TypeScript source. */
  onInferred?(text: string): void;
}

function noted(reader: Reader, node: Node, text: string): string {
  if (!isInJavaScript(node)) reader.onInferred?.(text);
  return text;
}

export function* typeOf({ checker }: Reader, node: Node, symbol?: CompilerSymbol): Query<Type> {
  if (symbol) return yield* checker.getTypeOfSymbol.gen(symbol);
  const type = yield* checker.getTypeAtLocation.gen(node);
  // An assignment has the type of its very value, which the property will not keep.
  return isBinaryExpression(node) ? yield* checker.getBaseTypeOfLiteralType.gen(type) : type;
}

export function* printType(reader: Reader, type: Type, node: Node): Query<string> {
  return noted(reader, node, yield* reader.checker.typeToString.gen(type, undefined, format));
}

function* inferCallable(reader: Reader, node: SignatureDeclaration): Query<Callable> {
  const { checker } = reader;
  const signature = yield* checker.getSignatureFromDeclaration.gen(node);
  return parseCallable(yield* checker.signatureToString.gen(signature, undefined, format));
}

export interface Call {
  callable: Callable;
  /** Absent if the language declares it, or nothing does. */
  declaration?: Node;
}

/** The checker's signatures as text, with names as they are written in `scope`. */
export function* printCalls(
  { checker }: Reader,
  signatures: readonly Signature[],
  scope?: Node,
): Query<Call[]> {
  const texts = yield* all(
    ...signatures.map((signature) => checker.signatureToString.gen(signature, scope, format)),
  );
  return signatures.map((signature, index) => {
    const printed = parseCallable(texts[index] ?? '()');
    const handle = signature.declaration;
    const declaration = handle && !isLanguageFile(handle.path) ? handle.resolve() : undefined;
    const isWrittenOut = declaration && isFunctionNode(declaration);
    const callable = isWrittenOut ? asDeclared(printed, declaration) : printed;
    if (signature.isConstruct) return { declaration, callable };
    const first = signature.thisParameter ? 1 : 0;
    const parameters = callable.parameters.map((parameter, at) =>
      at < first ? parameter : { ...parameter, origin: { signature, position: at - first } },
    );
    return { declaration, callable: { ...callable, parameters } };
  });
}

/** With what only the source says of its parameters: their defaults, and the names of patterns. */
function asDeclared(callable: Callable, node: SignatureDeclaration): Callable {
  const written = writtenCallable(node, commentOf(node)).parameters;
  const isSame = written.length === callable.parameters.length;
  const parameters = callable.parameters.map((parameter, index) => {
    const own = written[index];
    return isSame && own && own.rest === parameter.rest
      ? { ...own, type: parameter.type }
      : parameter;
  });
  return { ...callable, parameters };
}

/** Fills in the types that a function's source and tags leave out. */
export function* completeCallable(
  reader: Reader,
  node: SignatureDeclaration,
  known: Callable,
  needsReturn: boolean,
): Query<Callable> {
  const lacksParameter = known.parameters.some(({ type, default: value }) => !type && value);
  if (!lacksParameter && (known.returns || !needsReturn)) return known;
  const inferred = yield* inferCallable(reader, node);
  // In JavaScript, `any` only says that nothing is known.
  const useful = (type: string | undefined) =>
    type && !(type === 'any' && isInJavaScript(node)) ? noted(reader, node, type) : undefined;
  return {
    ...known,
    parameters: known.parameters.map((parameter, index) => ({
      ...parameter,
      type: parameter.type ?? useful(inferred.parameters[index]?.type),
    })),
    returns: known.returns ?? (needsReturn ? useful(inferred.returns) : undefined),
  };
}

// Follows an export, through every form of re-export, to where it is declared.
import {
  isCallExpression,
  isIdentifier,
  isPropertyAccessExpression,
  isReturnStatement,
  isShorthandPropertyAssignment,
  type Node,
  type StringLiteralLikeNode,
  SyntaxKind,
} from 'typescript/ast';
import { type Symbol as CompilerSymbol, SymbolFlags } from 'typescript/sync';
import { isLanguageFile } from '../../project/paths.js';
import type { DocComment } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { isWritten } from '../signatures/callable.js';
import {
  annotationOf,
  type Compilation,
  initialValue,
  isFileNode,
  partsOf,
  type Query,
  requiredModule,
} from './syntax.js';

export interface Origin {
  symbol: CompilerSymbol;
  nodes: Node[];
  /** The comment on the outermost re-export that has one. */
  comment?: DocComment;
  /** It is exported through a `@typedef` that only names it. */
  isForwarded?: boolean;
}

export const declarationsOf = (symbol: CompilerSymbol): Node[] =>
  symbol.declarations
    .flatMap((handle) => handle.resolve() ?? [])
    .filter((node) => isWritten(node) || node.kind === SyntaxKind.JSTypeAliasDeclaration);

/** Whether the language or the DOM declares it. Fetching their files costs much and shows nothing. */
export const isOfLanguage = (symbol: CompilerSymbol): boolean =>
  symbol.declarations.some(({ path }) => isLanguageFile(path));

/** A re-export that leads nowhere has an origin with no nodes. */
export function* originOf(compilation: Compilation, exported: CompilerSymbol): Query<Origin> {
  const seen = new Set<CompilerSymbol>();
  let comment: DocComment | undefined;
  for (let symbol = exported; ; ) {
    seen.add(symbol);
    const nodes = declarationsOf(symbol);
    const next = yield* forwardedTo(compilation, symbol, nodes);
    if (!next || seen.has(next)) return { symbol, nodes, comment };
    const last = nodes.at(-1);
    if (last && !isFileNode(last) && !imports.has(last.kind)) comment ??= commentOf(last);
    symbol = next;
  }
}

const imports = new Set([
  SyntaxKind.ImportClause,
  SyntaxKind.ImportSpecifier,
  SyntaxKind.NamespaceImport,
]);

function* forwardedTo(
  compilation: Compilation,
  symbol: CompilerSymbol,
  nodes: Node[],
): Query<CompilerSymbol | undefined> {
  const node = nodes.at(-1);
  if (!node) return undefined;
  if (symbol.flags & SymbolFlags.Alias)
    return yield* compilation.checker.getAliasedSymbol.gen(symbol);
  if (isFileNode(node)) {
    // A module that is one function or class stands for that; one that is an object is a namespace.
    const assigned = yield* assignedExport(symbol);
    const value = assigned && declarationsOf(assigned).map(initialValue)[0];
    return value?.kind === SyntaxKind.ObjectLiteralExpression ? undefined : assigned;
  }
  if (isShorthandPropertyAssignment(node)) {
    return yield* compilation.checker.getShorthandAssignmentValueSymbol.gen(node);
  }
  // `const b = a` declares something of its own, and so does whatever is merged with a type.
  if (node.kind === SyntaxKind.VariableDeclaration || annotationOf(node)) return undefined;
  if (symbol.flags & (SymbolFlags.Type | SymbolFlags.ClassMember) && !isExportLike(node))
    return undefined;
  const value = isCallExpression(node) ? definedValue(node.arguments[2]) : initialValue(node);
  if (!value) return undefined;
  const required = requiredModule(value);
  if (required) return yield* moduleNamed(compilation, required);
  if (!isIdentifier(value) && !isPropertyAccessExpression(value)) return undefined;
  const target = yield* compilation.checker.getSymbolAtLocation.gen(value);
  return target?.declarations.length && !isOfLanguage(target) ? target : undefined;
}

const isExportLike = ({ kind }: Node): boolean =>
  kind === SyntaxKind.PropertyAssignment ||
  kind === SyntaxKind.BinaryExpression ||
  kind === SyntaxKind.ExportAssignment ||
  kind === SyntaxKind.CallExpression;

/** What the getter returns in `Object.defineProperty(exports, 'name', { get() { return x } })`. */
function definedValue(descriptor: Node | undefined): Node | undefined {
  return descriptor?.forEachChild((property) => {
    const { body } = partsOf(initialValue(property) ?? property);
    if (body?.kind !== SyntaxKind.Block) return body;
    return body.forEachChild((statement) =>
      isReturnStatement(statement) ? statement.expression : undefined,
    );
  });
}

/** What a module assigns with `export =` or `module.exports =`. */
export function* assignedExport(module: CompilerSymbol): Query<CompilerSymbol | undefined> {
  const table = yield* module.getExports.gen();
  return [...table.values()].find((symbol) => symbol.name === 'export=');
}

export function* moduleNamed(
  { program, checker }: Compilation,
  name: StringLiteralLikeNode,
): Query<CompilerSymbol | undefined> {
  const file = (yield* program.getResolvedModuleFromModuleSpecifier.gen(name))?.resolvedFileName;
  // The JavaScript of a dependency is found, but not loaded.
  const isLoaded = file && (yield* program.getSourceFileMetadata.gen(file));
  return isLoaded ? yield* checker.getSymbolOfSourceFile.gen(file) : undefined;
}

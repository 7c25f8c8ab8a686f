import {
  isBinaryExpression,
  isCallExpression,
  isExpressionStatement,
  isVariableDeclaration,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { all, type Symbol as CompilerSymbol, SymbolFlags, type Type } from 'typescript/sync';
import { sourceOf } from '../signatures/callable.js';
import {
  assignedExport,
  declarationsOf,
  isOfLanguage,
  moduleNamed,
  type Origin,
  originOf,
} from './origin.js';
import {
  type Compilation,
  declaredName,
  initialValue,
  isFileNode,
  isInJavaScript,
  type Query,
  requiredModule,
} from './syntax.js';

export interface Export extends Origin {
  /** As it is exported; `default` also for what a CommonJS module assigns. */
  name: string;
  /** Whether it exists when the code runs. */
  isValue: boolean;
  /** Its declaration in the module that exports it. */
  exported: CompilerSymbol;
}

/** What a module or a namespace exports. `within` are the modules that are copying from it. */
export function* exportsOf(
  compilation: Compilation,
  module: CompilerSymbol,
  within: CompilerSymbol[] = [],
): Query<Export[]> {
  const [listed, assigned] = yield* all(
    compilation.checker.getExportsOfModule.gen(module),
    assignedExport(module),
  );
  const symbols = [...listed];
  let whole: Export | undefined;
  if (assigned) {
    whole = { ...(yield* readExport(compilation, assigned)), name: 'default' };
    symbols.push(...(yield* module.getExports.gen()).values());
    const parts = yield* partsOfBag(compilation, whole);
    symbols.push(...(parts ?? []));
    if (parts) whole = undefined;
  }
  const byName = new Map(symbols.filter(isNamedExport).map((symbol) => [symbol.name, symbol]));
  const named = yield* all(
    ...[...byName.values()].map((symbol) => readExport(compilation, symbol)),
  );
  const exports = whole && !byName.has('default') ? [...named, whole] : named;

  const copied = declarationsOf(module)
    .filter((node) => isFileNode(node) && isInJavaScript(node))
    .flatMap((file) => copiedInto(file, (text) => /^(module\.)?exports$/.test(text)));
  for (const name of copied.flatMap((source) => requiredModule(source) ?? [])) {
    const source = yield* moduleNamed(compilation, name);
    if (!source || within.includes(source)) continue;
    const more = yield* exportsOf(compilation, source, [...within, module]);
    exports.push(...more.filter(({ name }) => name !== 'default' && !byName.has(name)));
  }
  return exports;
}

/** The parts of an assigned export that is nothing more: `{ a, b }`, a namespace, a declared object. */
function* partsOfBag(
  compilation: Compilation,
  { symbol, nodes }: Origin,
): Query<CompilerSymbol[] | undefined> {
  const { checker } = compilation;
  const isNamespace =
    nodes.length > 0 && !(symbol.flags & ~(SymbolFlags.Module | SymbolFlags.Transient));
  const isLiteral = nodes.some(
    (node) => initialValue(node)?.kind === SyntaxKind.ObjectLiteralExpression,
  );
  const isDeclared = nodes.some((node) => isVariableDeclaration(node) && !node.initializer);
  if (!isNamespace && !isLiteral && !isDeclared) return undefined;
  const type = yield* checker.getTypeOfSymbol.gen(symbol);
  const parts = yield* propertiesOf(compilation, type);
  if (isNamespace || isLiteral) return parts;
  const signatures = yield* all(type.getCallSignatures.gen(), type.getConstructSignatures.gen());
  return parts.length > 0 && signatures.flat().length === 0 ? parts : undefined;
}

const classParts = new Set([SyntaxKind.ClassDeclaration, SyntaxKind.ClassExpression]);

function isNamedExport(symbol: CompilerSymbol): boolean {
  if (['export=', '__export', '__esModule'].includes(symbol.name)) return false;
  if (symbol.flags & (SymbolFlags.Prototype | SymbolFlags.EnumMember)) return false;
  if (!(symbol.flags & SymbolFlags.ClassMember)) return true;
  // What is hung on an exported class or function is a member of that.
  const node = symbol.declarations[0]?.resolve();
  if (node && isBinaryExpression(node)) return /^(module\.)?exports\b/.test(sourceOf(node.left));
  return !node || !classParts.has(node.parent.kind);
}

/** The other arguments of each top-level `assign(target, …)` or `__exportStar(…, target)`. */
function copiedInto(file: Node, isTarget: (text: string) => boolean): Node[] {
  const sources: Node[] = [];
  file.forEachChild((statement) => {
    const call = isExpressionStatement(statement) ? statement.expression : undefined;
    if (
      !call ||
      !isCallExpression(call) ||
      !/assign|extend|export/i.test(sourceOf(call.expression))
    )
      return;
    const others = call.arguments.filter((argument) => !isTarget(sourceOf(argument)));
    if (others.length < call.arguments.length) sources.push(...others);
  });
  return sources;
}

function* propertiesOf({ checker }: Compilation, type: Type): Query<CompilerSymbol[]> {
  return (yield* checker.getPropertiesOfType.gen(type)).filter(
    (property) => !isOfLanguage(property),
  );
}

/** The API of a default export that is a set of functions: `{ a, b }`, or `Object.assign(f, { a })`. */
export function* partsOfDefault(
  compilation: Compilation,
  { symbol, nodes: [node] }: Origin,
): Query<Export[]> {
  if (!node || symbol.flags & SymbolFlags.Class) return [];
  const value = initialValue(node);
  const objects =
    value?.kind === SyntaxKind.ObjectLiteralExpression
      ? [value]
      : copiedInto(node.getSourceFile(), (text) => text === declaredName(node));
  if (objects.length === 0) return [];
  const types = yield* compilation.checker.getTypeAtLocation.gen(objects);
  const properties = (yield* all(...types.map((type) => propertiesOf(compilation, type)))).flat();
  return yield* all(...properties.map((property) => readExport(compilation, property)));
}

/** Whether a default export is an object that mostly repeats the `named` exports of its module. */
export function* gathers(compilation: Compilation, whole: Origin, named: Export[]): Query<boolean> {
  const [node] = whole.nodes;
  if (!node || initialValue(node)?.kind !== SyntaxKind.ObjectLiteralExpression) return false;
  const names = new Set(named.map(({ name }) => name));
  const parts = yield* partsOfDefault(compilation, whole);
  return parts.filter(({ name }) => names.has(name)).length * 2 > parts.length;
}

function* readExport(compilation: Compilation, exported: CompilerSymbol): Query<Export> {
  const origin = yield* originOf(compilation, exported);
  let { flags } = origin.symbol;
  if (exported.flags & SymbolFlags.Alias && flags & SymbolFlags.Class) {
    // `export type { Class }` passes on the type alone.
    flags = yield* compilation.checker.getSymbolFlags.gen(exported, true);
  }
  const isValue = (flags & SymbolFlags.Value) !== 0 || origin.nodes.some(isFileNode);
  return { ...origin, name: exported.name, isValue, exported };
}

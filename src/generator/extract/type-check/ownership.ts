// Tells the library's own types and functions from those of an example, a dependency or the language.
import { type Node, SyntaxKind } from 'typescript/ast';
import {
  type Checker,
  type Symbol as CompilerSymbol,
  type NodeHandle,
  type Signature,
  SymbolFlags,
  type Type,
} from 'typescript/sync';
import { isJavaScript } from '../../project/paths.js';
import { basesOf } from '../symbols/syntax.js';

export interface Ownership {
  holds(declaration: NodeHandle | undefined): boolean;
  /** The module or namespace is the library's, and all of its exports are known. */
  knowsExports(module: CompilerSymbol): boolean;
  /** The type is the library's, and all of its members are known. */
  knowsMembers(type: Type): boolean;
  /** The signatures by which a value of the library is called, if their types were written down. */
  signaturesOf(callee: Type): readonly Signature[];
}

/** A union's members, without `null` and `undefined`, as their properties see them. */
export function alternativesOf(type: Type): Type[] {
  const present = type.getNonNullableType();
  return (present.isUnionType() ? present.getTypes() : [present]).map((each) =>
    each.getApparentType(),
  );
}

/** `files` are the library's. */
export function ownershipOf(checker: Checker, files: string[]): Ownership {
  // The compiler lowers the case of paths where the file system ignores it.
  const own = new Set(files.map((file) => file.replaceAll('\\', '/').toLowerCase()));
  const isOwn = (node: NodeHandle | undefined): boolean => own.has(`${node?.path}`.toLowerCase());
  const declares = (symbol: CompilerSymbol | undefined): boolean =>
    symbol?.declarations.some(isOwn) ?? false;

  /** A base that is not installed may have any member. */
  function hasUnknownBase(symbol: CompilerSymbol | undefined, seen = new Set<unknown>()): boolean {
    if (!symbol || seen.has(symbol) || !declares(symbol)) return false;
    seen.add(symbol);
    return symbol.declarations
      .flatMap((handle) => basesOf(handle.resolve() as Node, 'extends'))
      .map((node) => checker.getTypeAtLocation(node))
      .some((base) => base.isErrorType() || hasUnknownBase(base.getSymbol(), seen));
  }

  /** JavaScript adds to an object or a function as it runs. A class or an ES module says what it has. */
  const isOpen = ({ declarations, flags }: CompilerSymbol): boolean =>
    declarations.some((handle) => {
      if (!isJavaScript(handle.path)) return false;
      const file = handle.resolve()?.getSourceFile();
      if (handle.kind === SyntaxKind.SourceFile) return !file?.externalModuleIndicator;
      return (
        !(flags & SymbolFlags.Class) || /(?<!Object|Array)\.prototype\b/.test(file?.text ?? '')
      );
    });

  function knowsMembers(type: Type): boolean {
    if (type.isIntersectionType()) {
      const parts = type.getTypes();
      return parts.some(knowsMembers) && !parts.some((part) => hasUnknownBase(part.getSymbol()));
    }
    const symbol = type.getSymbol();
    const isNamed = symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface);
    if (symbol && ((isNamed && !declares(symbol)) || isOpen(symbol))) return false;
    if (symbol && symbol.flags & SymbolFlags.ValueModule && knowsExports(symbol)) return true;
    // A type that the library computes from the reader's own has the reader's members.
    return type.getProperties().some(declares) && !hasUnknownBase(symbol);
  }

  function signaturesOf(callee: Type): readonly Signature[] {
    const type = callee.getNonNullableType();
    const all = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    const isWrittenDown = ({ declaration }: Signature): boolean =>
      isOwn(declaration) && !isJavaScript(`${declaration?.path}`);
    return all.every(isWrittenDown) ? all : [];
  }

  const knowsExports = (module: CompilerSymbol): boolean => declares(module) && !isOpen(module);
  return { holds: isOwn, knowsExports, knowsMembers, signaturesOf };
}

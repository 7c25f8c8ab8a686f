import { type Symbol as CompilerSymbol, SymbolFlags } from 'typescript/sync';
import type { DocComment } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { assignedExport, declarationsOf, originOf } from './origin.js';
import type { Compilation, Query } from './syntax.js';

/** The comment on an entry point as a whole, or on the namespace that it assigns with `export =`. */
export function* moduleComment(
  compilation: Compilation,
  module: CompilerSymbol,
): Query<DocComment | undefined> {
  const own = declarationsOf(module).map(commentOf).find(Boolean);
  const assigned = own ? undefined : yield* assignedExport(module);
  if (!assigned) return own;
  const { symbol, nodes } = yield* originOf(compilation, assigned);
  const isNamespace = !(symbol.flags & ~(SymbolFlags.Module | SymbolFlags.Transient));
  return isNamespace ? nodes.map(commentOf).find(Boolean) : undefined;
}

// JavaScript cannot re-export a type, so packages write `@typedef {import('./a.js').Name} Name`.
import { isImportTypeNode, type Node, SyntaxKind } from 'typescript/ast';
import { type Symbol as CompilerSymbol, SymbolFlags } from 'typescript/sync';
import { append } from '../append.js';
import { hasWords } from '../comments/doc-comment.js';
import { readNamedTag, typeParameterTags } from '../comments/typed-tags.js';
import { each } from '../each.js';
import type { Catalog } from './catalog.js';
import { declarationsOf } from './origin.js';
import { type Compilation, partsOf, type Query } from './syntax.js';
import { typedefOf } from './type-forms.js';

const isTypedef = ({ kind }: Node): boolean => kind === SyntaxKind.JSTypeAliasDeclaration;

/** Makes the page of each such typedef that of the type it names, at the address that it has. */
export function* followTypedefs(compilation: Compilation, catalog: Catalog): Query<void> {
  const typedefs = catalog.items.filter(({ nodes }) => nodes.length > 0 && nodes.every(isTypedef));
  const targets = yield* each(typedefs, ({ symbol }) => finalTarget(compilation, [symbol]));
  for (const [index, item] of typedefs.entries()) {
    const symbol = targets[index];
    if (!symbol || symbol === item.symbol) continue;
    const { comment } = typedefOf(item.nodes[0] as Node);
    if (comment && hasWords(comment.description)) item.comment ??= comment;
    Object.assign(item, { symbol, nodes: declarationsOf(symbol), isForwarded: true });
    append(catalog.bySymbol, symbol, item);
  }
}

function* finalTarget(
  compilation: Compilation,
  way: [CompilerSymbol, ...CompilerSymbol[]],
): Query<CompilerSymbol> {
  const [symbol] = way;
  const [node] = declarationsOf(symbol);
  const name = node && isTypedef(node) ? forwardedName(node) : undefined;
  const found = name && (yield* compilation.checker.getSymbolAtLocation.gen(name));
  const isAlias = found && found.flags & SymbolFlags.Alias;
  const next = isAlias ? yield* compilation.checker.getAliasedSymbol.gen(found) : found;
  // The typedef of a class gives users no constructor.
  const isType = next && next.flags & SymbolFlags.Type && !(next.flags & SymbolFlags.Value);
  if (!isType || way.includes(next) || declarationsOf(next).length === 0) return symbol;
  return yield* finalTarget(compilation, [next, ...way]);
}

/** The name after `import(…).`, unless the typedef fills in type arguments of its own. */
function forwardedName(node: Node): Node | undefined {
  const { type } = partsOf(node);
  const { comment, tag } = typedefOf(node);
  if (!type || !tag || !isImportTypeNode(type) || type.isTypeOf) return undefined;
  const given = /<(.*)>$/s.exec(readNamedTag(tag).type ?? '')?.[1] ?? '';
  const own = typeParameterTags(comment).map(({ name }) => name);
  return given.replace(/\s/g, '') === own.join() ? type.qualifier : undefined;
}

// What the names in signatures stand for: something with a page, or a private type.
import { type Node, SyntaxKind } from 'typescript/ast';
import { type Symbol as CompilerSymbol, SymbolFlags } from 'typescript/sync';
import { packageNameOf } from '../../project/paths.js';
import { hasTag } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { each } from '../each.js';
import type { Catalog, Item } from '../symbols/catalog.js';
import { type Form, typeParameterNames } from '../symbols/forms.js';
import type { Reader } from '../symbols/infer.js';
import { declarationsOf, isOfLanguage } from '../symbols/origin.js';
import { declaredName, type Query } from '../symbols/syntax.js';
import { LANGUAGE } from './outside.js';
import { type Reference, referencesIn } from './references.js';

export type Meaning =
  /** `length` is how much of a dotted name stands for the item. */
  | { item: Item; length: number }
  /** `declaredIn` is another package, or nothing for an import that leads nowhere. */
  | { item?: undefined; declaredIn?: string };

/** By scope and name. `null` is the package's own and has no page; what is unknown there is absent. */
export type Meanings = Map<Node, Map<string, Meaning | null | undefined>>;

export interface Glossary {
  catalog: Catalog;
  meanings: Meanings;
  /** What signatures name, the package declares, and no entry point exports. */
  privateItems: Map<CompilerSymbol, Item>;
  /** The one file of the package that declares a type of this name. */
  fileDeclaring(name: string): Node | undefined;
}

/** The file or namespace in which a node's names are looked up. */
export function scopeOf(node: Node): Node {
  let scope = node;
  while (scope.kind !== SyntaxKind.SourceFile && scope.kind !== SyntaxKind.ModuleBlock)
    scope = scope.parent;
  return scope;
}

/** Adds the names of these signatures to the glossary, asking once for each scope. */
export function* learnNames(reader: Reader, glossary: Glossary, forms: Form[]): Query<void> {
  const questions: Query<void>[] = [];
  for (const form of forms) {
    const scope = scopeOf(form.node);
    const known = glossary.meanings.get(scope) ?? new Map<string, Meaning | null | undefined>();
    glossary.meanings.set(scope, known);
    const shadowed = typeParameterNames(form);
    const ask = function* (reference: Reference): Query<void> {
      known.set(reference.path, yield* meaningOf(reader, glossary, scope, reference));
    };
    for (const reference of [form.text, form.expansion ?? ''].flatMap(referencesIn)) {
      if (known.has(reference.path) || shadowed.includes(reference.path)) continue;
      known.set(reference.path, undefined);
      questions.push(ask(reference));
    }
  }
  yield* each(questions, (question) => question);
}

function* meaningOf(
  reader: Reader,
  glossary: Glossary,
  scope: Node,
  { path, isValue }: Reference,
): Query<Meaning | null | undefined> {
  const [first = '', ...rest] = path.split('.');
  let symbol = yield* lookUp(reader, scope, first);
  const { text } = scope.getSourceFile();
  // A type that was inferred, or written as `import('…').Name`, need not be in scope.
  if (!symbol && (!text.includes(first) || text.includes(`).${first}`))) {
    const file = glossary.fileDeclaring(first);
    symbol = file && (yield* lookUp(reader, file, first));
  }
  if (!symbol) return undefined;
  let meaning = foreign(reader, symbol);
  let length = first.length;
  for (let name = first; symbol; length += name.length + 1) {
    const items = glossary.catalog.bySymbol.get(symbol);
    const item: Item | undefined =
      items?.find((one) => one.name === name) ??
      items?.[0] ??
      privateItem(reader, glossary, symbol, isValue);
    if (item) meaning = { item, length };
    name = rest.shift() ?? '';
    if (!name || !(symbol.flags & SymbolFlags.Module)) break;
    symbol = yield* target(
      reader,
      yield* reader.checker.getMemberInModuleExports.gen(symbol, name),
    );
  }
  return meaning;
}

function foreign(reader: Reader, symbol: CompilerSymbol): Meaning | null {
  if (isOfLanguage(symbol)) return { declaredIn: LANGUAGE };
  const paths = symbol.declarations.map(({ path }) => path);
  if (paths.length > 0 && paths.every(reader.isOwnPath)) return null;
  const installed = paths.map((path) => /.*\/node_modules\/(.*)/.exec(path)?.[1]).find(Boolean);
  if (installed) return { declaredIn: packageNameOf(installed) };
  return paths.length > 0 ? null : {};
}

/** What a name is in a scope, behind any import. */
export function* lookUp(
  reader: Reader,
  scope: Node,
  name: string,
): Query<CompilerSymbol | undefined> {
  const flags = SymbolFlags.Type | SymbolFlags.Namespace | SymbolFlags.Value | SymbolFlags.Alias;
  return yield* target(reader, yield* reader.checker.resolveName.gen(name, flags, scope));
}

export function* target(
  reader: Reader,
  symbol: CompilerSymbol | undefined,
): Query<CompilerSymbol | undefined> {
  if (!symbol || reader.hasPage(symbol)) return symbol;
  if (symbol.flags & SymbolFlags.Alias) return yield* reader.checker.getAliasedSymbol.gen(symbol);
  return yield* symbol.getExportSymbol.gen();
}

const typeFlags =
  SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias | SymbolFlags.Enum;

function privateItem(
  reader: Reader,
  { privateItems }: Glossary,
  symbol: CompilerSymbol,
  isValue: boolean,
): Item | undefined {
  const flags = isValue ? typeFlags | SymbolFlags.Variable | SymbolFlags.Function : typeFlags;
  if (privateItems.has(symbol)) return privateItems.get(symbol);
  if (!(symbol.flags & flags) || isOfLanguage(symbol)) return undefined;
  if (!symbol.declarations.every(({ path }) => reader.isOwnPath(path))) return undefined;
  const nodes = declarationsOf(symbol);
  if (nodes.length === 0 || nodes.some((node) => hasTag(commentOf(node), 'hidden', 'ignore')))
    return undefined;
  const name = nodes.map(declaredName).find(Boolean) ?? symbol.name;
  const item = { symbol, nodes, name, entries: [] };
  privateItems.set(symbol, item);
  return item;
}

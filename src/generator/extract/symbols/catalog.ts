// Decides what gets a page: one for each thing, however many entry points reach it.
import { basename } from 'node:path';
import { isFunctionDeclaration, isPropertyAccessExpression, type Node } from 'typescript/ast';
import { all, type Symbol as CompilerSymbol, SymbolFlags } from 'typescript/sync';
import type { Entry } from '../../project/entries/find-entries.js';
import type { Excludable } from '../../project/exclusions.js';
import { isDeclarationFile, stem } from '../../project/paths.js';
import { append } from '../append.js';
import { type DocComment, isHidden, tagValues } from '../comments/doc-comment.js';
import { commentOf, startOf } from '../comments/find-comments.js';
import { type Export, exportsOf, gathers, partsOfDefault } from './exports.js';
import type { Origin } from './origin.js';
import { type Compilation, declaredName, initialValue, isFileNode, type Query } from './syntax.js';

/** One future page. */
export interface Item extends Origin {
  name: string;
  entries: string[];
  namespace?: Item;
  /** Whether its properties have pages of their own. */
  hasPartPages?: boolean;
  /** Of a namespace: all that it exports. */
  contents?: Item[];
  /** Of a second name for a namespace: the first. */
  aliasOf?: Item;
}

/** A default export that only repeats what has a page under a name of its own. */
export interface Repeat {
  name: string;
  entry: string;
  /** The page of the same thing. An object that gathers named exports has none. */
  item?: Item;
}

export interface Catalog {
  repeats: Repeat[];
  items: Item[];
  /** The items for each symbol of the compiler: several, if it is exported under several names. */
  bySymbol: Map<CompilerSymbol, Item[]>;
  /** The name under which each entry point's default export is documented. */
  defaultNames: Map<string, string>;
}

export interface EntryExports {
  entry: Entry;
  exports: Export[];
  comment?: DocComment;
}

export const lastName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

export function* buildCatalog(
  compilation: Compilation,
  modules: EntryExports[],
  isExcluded: (symbol: Excludable) => boolean = () => false,
): Query<Catalog> {
  const catalog: Catalog = { items: [], repeats: [], bySymbol: new Map(), defaultNames: new Map() };
  const byText = new Map<string, Item[]>();

  const isShown = (found: Export): boolean => isPublished(found) && !isExcluded(excludable(found));
  const packages = new Map(modules.map(({ entry }) => [entry.specifier, entry.package]));
  /** Two packages that declare the same thing have a page each. */
  const keyOf = (origin: Origin, specifier: string): string =>
    `${packages.get(specifier)} ${copyKey(origin)}`;

  /** The pages that there already are for this, or for its copy in another build. */
  function known(origin: Origin, specifier: string): Item[] {
    const same = catalog.bySymbol.get(origin.symbol);
    if (same || modules.length === 1) return same ?? [];
    const copies = byText.get(keyOf(origin, specifier)) ?? [];
    return copies.filter((item) => !item.entries.includes(specifier));
  }

  function add(found: Export, name: string, specifier: string, namespace?: Item): Item | undefined {
    const pages = known(found, specifier);
    const isRepeat = namespace && found.name === 'default' && pages.length > 0;
    if (isRepeat) catalog.repeats.push({ name, entry: specifier, item: pages[0] });
    const existing = pages.find((item) => isRepeat || lastName(item.name) === lastName(name));
    const { symbol, nodes, comment } = found;
    const item = existing ?? { symbol, nodes, comment, name, entries: [], namespace };
    if (item.entries.at(-1) !== specifier) item.entries.push(specifier);
    if (!catalog.bySymbol.get(symbol)?.includes(item)) append(catalog.bySymbol, symbol, item);
    if (namespace && !namespace.contents?.includes(item)) {
      namespace.contents ??= [];
      namespace.contents.push(item);
    }
    if (existing) return undefined;
    const first = catalog.bySymbol.get(symbol)?.[0];
    if (first !== item && symbol.flags & SymbolFlags.Module) item.aliasOf = first;
    catalog.items.push(item);
    if (modules.length > 1 && !namespace) append(byText, keyOf(found, specifier), item);
    return item;
  }

  for (const { entry, exports } of modules) {
    const { specifier } = entry;
    const shown = exports.filter(isShown);
    const named = shown.filter(({ name }) => name !== 'default');
    let added = named.flatMap((found) => add(found, found.name, specifier) ?? []);
    const fallback = shown.find(({ name }) => name === 'default');
    const pageNames = fallback ? known(fallback, specifier).map((item) => lastName(item.name)) : [];
    const name = fallback ? defaultName(fallback, entry, pageNames, named) : '';
    if (fallback && name === 'default' && (yield* gathers(compilation, fallback, named))) {
      catalog.repeats.push({ name, entry: specifier });
    } else if (fallback) {
      catalog.defaultNames.set(specifier, name);
      const item = add(fallback, name, specifier);
      if (item) added.push(item);
      if (item && !named.some(({ isValue }) => isValue)) {
        const parts = (yield* partsOfDefault(compilation, item)).filter(isShown);
        for (const part of parts) add(part, `${name}.${part.name}`, specifier, item);
        item.hasPartPages = parts.length > 0;
      }
    }
    // Breadth first, so that what is reached in several ways has its shortest name.
    while (added.length > 0) {
      const spaces = added.filter(
        (item) => item.symbol.flags & SymbolFlags.Module && !item.aliasOf,
      );
      const contents = yield* all(...spaces.map((space) => exportsOf(compilation, space.symbol)));
      added = spaces.flatMap((space, index) =>
        (contents[index] ?? [])
          .filter((found) => isShown(found) && found.symbol !== space.symbol)
          .sort((a, b) => Number(a.name === 'default') - Number(b.name === 'default'))
          .flatMap((found) => add(found, `${space.name}.${found.name}`, specifier, space) ?? []),
      );
    }
  }
  return catalog;
}

function isPublished({ nodes, comment }: Export): boolean {
  const comments = nodes.flatMap((node) => commentOf(node) ?? []);
  // One hidden overload among others with no comment hides only itself.
  const isOneOverload =
    nodes.some((node, index) => index > 0 && isOverload(node) && commentOf(node)) &&
    !commentOf(nodes[0] as Node);
  const isInternal = comments.length > 0 && comments.every(isHidden) && !isOneOverload;
  return nodes.length > 0 && !isInternal && !isHidden(comment);
}

const isOverload = (node: Node): boolean => isFunctionDeclaration(node) && !node.body;

function excludable({ nodes, comment }: Export): Excludable {
  const comments = [comment, ...nodes.map(commentOf)].filter((each) => each !== undefined);
  return {
    file: nodes[0]?.getSourceFile().fileName ?? '',
    // A module is documented by what it holds.
    hasComment: comments.length > 0 || nodes.some(isFileNode),
    categories: tagValues(comments, 'group', 'category'),
  };
}

/**
 * The same for copies of a declaration, as in `a.d.ts` and `a.d.mts` or in two bundles. Without a
 * comment, equal text in unrelated files proves too little.
 */
function copyKey({ nodes, symbol }: Origin): string {
  const parts = nodes.map((node) => {
    const file = node.getSourceFile();
    if (isFileNode(node)) return stem(file.fileName);
    const text = file.text
      .slice(startOf(node), node.end)
      .replace(/^((export|default|declare) )+/, '');
    const isType = !(symbol.flags & SymbolFlags.Value) && isDeclarationFile(file.fileName);
    return (commentOf(node)?.source ?? (isType ? '' : stem(file.fileName))) + text;
  });
  return parts.join('\n');
}

/** A default export is called what it is exported as elsewhere, else as it or its module is. */
function defaultName(found: Export, entry: Entry, pageNames: string[], named: Export[]): string {
  const ofModule = identifierFrom(basename(stem(entry.specifier)));
  const own = found.nodes.map(ownName).find((name) => name !== undefined);
  const existing = [ofModule, own].find((name) => name && pageNames.includes(name)) ?? pageNames[0];
  const taken = new Set(named.map(({ name }) => name));
  return existing ?? [own, ofModule].find((name) => name && !taken.has(name)) ?? 'default';
}

function ownName(node: Node): string | undefined {
  const value = initialValue(node);
  const names = [
    declaredName(node),
    value && !isPropertyAccessExpression(value) ? declaredName(value) : undefined,
  ];
  return names.find((name) => name && !/^(_?default(\$\d+)?|exports)$/.test(name));
}

/** `myLib` for `my-lib`. */
function identifierFrom(name: string): string {
  const camel = name.replace(/[^\w$]+(.?)/g, (_, letter: string) => letter.toUpperCase());
  return camel.replace(/^\d/, '_$&');
}

// Turns what the compiler said into the plain records of the model.
import { isExportDeclaration, isModuleBlock, type Node } from 'typescript/ast';
import type { ApiSymbol, Member } from '../../model.js';
import { parameterLabel } from '../signatures/callable.js';
import { type Item, lastName } from '../symbols/catalog.js';
import { GLOBALS_NAME } from '../symbols/globals.js';
import { heritageOf, isFileNode, partsOf } from '../symbols/syntax.js';
import { unlessEmpty } from './declaration.js';
import { describe } from './describe.js';
import type { Page, PageMember } from './directory.js';
import { heirsBy, writeHeritage, writeInherited } from './inheritance.js';
import { categoriesOf, sinceOf, sourceOfNode, writeMember } from './members.js';
import { privateTypesOf } from './private-types.js';
import { type Context, createWriter } from './writer.js';

export function writeSymbols(context: Context): ApiSymbol[] {
  const { pages } = context.directory;
  const members = new Map<PageMember, Member>();
  // A shared example belongs to the page that is written first, which should be the original's.
  const ranks = new Map(pages.map((page) => [page, borrowing(page)]));
  const order = pages.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  const written = new Map(order.map((page) => [page, writeSymbol(context, page, members)]));
  const symbols = pages.flatMap((page) => written.get(page) ?? []);
  const [extending, implementing] = [heirsBy('extends', symbols), heirsBy('implements', symbols)];
  return symbols.map((symbol, index) => ({
    ...symbol,
    extendedBy: extending.get(symbol.id),
    implementedBy: implementing.get(symbol.id),
    inherited: writeInherited(context, pages[index] as Page, (member) => members.get(member)),
  }));
}

/** How likely it is that a page's comments were written for another: a base, or another name. */
function borrowing({ item, forms, ancestors }: Page): number {
  const isAlias =
    item.symbol.name !== lastName(item.name) ||
    forms.some(
      ({ comment, isBorrowed }) => isBorrowed || /@inheritdoc/i.test(comment?.source ?? ''),
    );
  if (isAlias) return Number.MAX_SAFE_INTEGER;
  return ancestors.nodes.length + item.nodes.flatMap(heritageOf).length;
}

/** Adds its members to `members`. */
function writeSymbol(context: Context, page: Page, members: Map<PageMember, Member>): ApiSymbol {
  const { id, kind, item, forms } = page;
  const [first] = forms;
  if (!first) throw new Error('A symbol has no declaration.');
  const idOf = (other: Item | undefined) => other && context.directory.pageOf(other)?.id;
  const { anchorOf, write: writePrivateTypes } = privateTypesOf(context, page);
  const writer = createWriter(context, page, { anchorOf });
  const { documentation, comments } = describe(forms, writer);
  const own = page.members.filter(({ isElsewhere }) => !isElsewhere);
  for (const member of own) {
    members.set(
      member,
      writeMember(context, member, createWriter(context, page, { member, anchorOf })),
    );
  }
  return {
    id,
    name: item.name,
    kind,
    entries: item.entries,
    ...documentation,
    args: argsOf(page),
    members: own.flatMap((member) => members.get(member) ?? []),
    namespace: idOf(item.namespace),
    categories: categoriesOf(comments),
    since: sinceOf(comments),
    ...sourceOfNode(context, first.node),
    ...writeHeritage(page, writer),
    privateTypes: writePrivateTypes(),
    contents: unlessEmpty(
      ((item.aliasOf ?? item).contents ?? []).flatMap((each) => idOf(each) ?? []),
    ),
    module: (kind === 'namespace' && item.nodes.some(isModule)) || undefined,
    aliasOf: idOf(item.aliasOf),
    global: item.name === GLOBALS_NAME || undefined,
  };
}

/** A file, or the namespace of nothing but exports that a bundler makes of one. */
function isModule(node: Node): boolean {
  const { body } = partsOf(node);
  if (!body || !isModuleBlock(body)) return isFileNode(node);
  return body.statements.length > 0 && body.statements.every(isExportDeclaration);
}

function argsOf({ kind, forms, members }: Page): string[] | undefined {
  if (kind !== 'function' && kind !== 'class') return undefined;
  const construction =
    kind === 'class' ? members.find((member) => member.kind === 'constructor') : undefined;
  const lists = (construction?.forms ?? forms).flatMap(({ callable }) =>
    callable ? [callable.parameters] : [],
  );
  // An overload that takes nothing says least about the function.
  if (lists[0]?.length === 0) lists.sort((a, b) => b.length - a.length);
  return lists[0]?.filter(({ name }) => name !== 'this').map(parameterLabel);
}

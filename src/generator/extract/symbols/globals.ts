// What a library adds to the globals with `declare global`, as the members of one page.
import { isModuleDeclaration, isVariableStatement, type Node, SyntaxKind } from 'typescript/ast';
import { readTextOrNothing } from '../../project/decode.js';
import { isHidden } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { each } from '../each.js';
import type { MemberShape } from '../members/member.js';
import { readMembers } from '../members/read.js';
import { sourceOf } from '../signatures/callable.js';
import type { Reader } from './infer.js';
import { bodyOf, byName } from './member-nodes.js';
import type { Shape } from './shape.js';
import { basesOf, declaredName, partsOf, type Query } from './syntax.js';
import { typeForm } from './type-forms.js';

/** No export can have this name, so the page takes no other's address. */
export const GLOBALS_NAME = 'declare global';

/** `files` are the package's own that its entry points load. */
export function* readGlobals(reader: Reader, files: string[], entry: string): Query<Shape[]> {
  // Fetching every file from the compiler would cost more than reading it.
  const blocks = files
    .filter((file) => /^\s*declare global\b/m.test(readTextOrNothing(file)))
    .flatMap((file) => [...(reader.program.getSourceFile(file)?.statements ?? [])])
    .filter((node) => isModuleDeclaration(node) && declaredName(node) === 'global')
    .filter(isShown);
  const members = (yield* each(blocks, (block) => membersIn(reader, block, ''))).flat();
  const [node] = blocks;
  const symbol = node && (yield* reader.checker.getSymbolOfNode.gen(node));
  if (!symbol || members.length === 0) return [];
  const forms = blocks
    .map((block) => ({ text: GLOBALS_NAME, node: block, comment: commentOf(block) }))
    .filter(({ comment }, index) => comment || index === 0);
  const item = { symbol, nodes: blocks, name: GLOBALS_NAME, entries: [entry] };
  const ancestors = { nodes: [], builtIn: [] };
  const kind = 'namespace';
  return [{ item, kind, declaredKind: kind, forms, members, ancestors, unlistedBases: [] }];
}

/**
 * Unless a comment offers it, a name such as `__DEV__` is for the library's own build, and an empty
 * interface or a well-known symbol only lets it compile where the language lacks that.
 */
function isShown(node: Node): boolean {
  const comment = commentOf(node);
  if (comment) return !isHidden(comment);
  const isEmpty =
    node.kind === SyntaxKind.InterfaceDeclaration &&
    bodyOf(node).length + basesOf(node).length === 0;
  const isSymbol = declaredName(node.parent) === 'SymbolConstructor';
  return !isEmpty && !isSymbol && !declaredName(node)?.startsWith('_');
}

/** Each is named by its whole path, as `Array.toTin` is. */
function* membersIn(reader: Reader, holder: Node, prefix: string): Query<MemberShape[]> {
  const nodes = declarationsIn(holder).filter(isShown);
  const holders = nodes.filter((node) => isModuleDeclaration(node) || isFilledInterface(node));
  const types = nodes.filter((node) => typeKinds.has(node.kind) && !holders.includes(node));
  const values = nodes.filter((node) => !holders.includes(node) && !types.includes(node));
  const host = { name: prefix, nodes: [holder, ...values], isWhole: true };
  const own = [...(yield* readMembers(reader, host, byName(values))), ...types.map(typeMember)];
  const inner = yield* each(holders, (node) =>
    membersIn(reader, node, `${prefix}${declaredName(node)}.`),
  );
  return [...own.map((member) => ({ ...member, name: prefix + member.name })), ...inner.flat()];
}

function declarationsIn(holder: Node): Node[] {
  const { body } = partsOf(holder);
  if (!body) return bodyOf(holder);
  if (isModuleDeclaration(body)) return [body];
  const nodes: Node[] = [];
  body.forEachChild((statement) => {
    if (isVariableStatement(statement)) nodes.push(...statement.declarationList.declarations);
    else if (declaredName(statement)) nodes.push(statement);
  });
  return nodes;
}

const typeKinds = new Set([
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.EnumDeclaration,
]);

const isFilledInterface = (node: Node): boolean =>
  node.kind === SyntaxKind.InterfaceDeclaration && bodyOf(node).length > 0;

function typeMember(node: Node): MemberShape {
  const name = declaredName(node) ?? '';
  const forms = [typeForm(name, node, bodyOf(node).map(sourceOf))];
  return { name, kind: 'property', static: false, forms };
}

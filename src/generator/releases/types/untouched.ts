// Most exports are the same in two releases, and so is all that they mention. That is much quicker
// to see from their text than by taking their types apart.
import { sep } from 'node:path';
import { type Node, SyntaxKind } from 'typescript/ast';
import type { Program } from 'typescript/sync';
import { declaredName, isInJavaScript } from '../../extract/symbols/syntax.js';
import { groupBy } from '../../group-by.js';
import type { Pair } from './pairs.js';

const WORD = /[\p{ID_Continue}$]+/gu;
const COMMENT_OR_STRING =
  /\/\/.*|\/\*[\s\S]*?\*\/|('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`[^`]*`)/g;

const codeOf = (node: Node): string =>
  node.getSourceFile().text.slice(node.pos, node.end).replace(COMMENT_OR_STRING, '$1').trim();

/** In JavaScript the types are in the comments, which belong to a whole statement. */
function textOf(node: Node): string {
  if (!isInJavaScript(node)) return codeOf(node);
  const isInner = node.parent && node.parent.kind !== SyntaxKind.SourceFile;
  return isInner ? textOf(node.parent) : node.getSourceFile().text.slice(node.pos, node.end);
}

/** Names stand for all that is called so, in any file: that errs towards comparing. */
export function findUntouched(
  program: Program,
  roots: [old: string, current: string],
): (pair: Pair) => boolean {
  const folders = roots.map((root) => `${root.replaceAll(sep, '/')}/`);
  // One release may lie inside the other's folder.
  const inner = folders.toSorted((a, b) => b.length - a.length);
  const folderOf = (file: string): string | undefined =>
    inner.find((folder) => file.startsWith(folder));
  const files = program.getSourceFileNames().filter(folderOf);

  const declared = files.flatMap((file) => {
    const source = program.getSourceFile(file);
    return source
      ? declarationsIn(source).map((each) => ({ ...each, folder: folderOf(file) }))
      : [];
  });
  const touched = new Set<string>();
  for (const [name, all] of groupBy(declared, ({ name }) => [name])) {
    const [old, current] = folders.map((folder) =>
      all
        .filter((each) => each.folder === folder)
        .map(({ text }) => text)
        .sort()
        .join(),
    );
    if (old !== current) touched.add(name);
  }
  const users = groupBy(declared, ({ text }) => [...new Set(text.match(WORD))]);
  for (const name of touched) for (const user of users.get(name) ?? []) touched.add(user.name);

  return ({ before, after }) => {
    const isOwn = [...before.nodes, ...after.nodes].every((node) =>
      folderOf(node.getSourceFile().fileName),
    );
    const [old = '', current] = [before, after].map(({ nodes }) => nodes.map(textOf).join('\n'));
    return (
      isOwn &&
      old === current &&
      before.isValue === after.isValue &&
      !old.match(WORD)?.some((word) => touched.has(word))
    );
  };
}

const holders = new Set([
  SyntaxKind.SourceFile,
  SyntaxKind.ModuleDeclaration,
  SyntaxKind.ModuleBlock,
  SyntaxKind.VariableStatement,
  SyntaxKind.VariableDeclarationList,
  SyntaxKind.ImportDeclaration,
  SyntaxKind.ExportDeclaration,
  SyntaxKind.NamedImports,
  SyntaxKind.NamedExports,
]);

function declarationsIn(node: Node): { name: string; text: string }[] {
  const found: { name: string; text: string }[] = [];
  const text = holders.has(node.kind) ? '' : codeOf(node);
  const isImport = node.kind === SyntaxKind.ImportClause;
  if (holders.has(node.kind) || isImport)
    node.forEachChild((child) => void found.push(...declarationsIn(child)));
  // A default import, which may be any module's default export.
  if (node.kind === SyntaxKind.Identifier && node.parent.kind === SyntaxKind.ImportClause)
    return [{ name: text, text: 'default' }];
  // A keyword, a module's path, or a name that is passed on as it is.
  if (isImport || /^(?:type )?[\w$]*$|^['"]/.test(text)) return found;
  // What has no name may add to another, as `f.x = 1` does, or bind several.
  const own = declaredName(node);
  const names = own && /^[\w$]+$/.test(own) ? [own] : (text.split('=', 1)[0]?.match(WORD) ?? []);
  const isDefault = /^export (?:default|=)/.test(text);
  return [...(isDefault && !own ? [] : names), ...(isDefault ? ['default'] : [])].map((name) => ({
    name,
    text: textOf(node),
  }));
}

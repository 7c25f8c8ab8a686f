import {
  isImportDeclaration,
  isSourceFile,
  isVariableDeclaration,
  type Node,
  type SourceFile,
  SyntaxKind,
} from 'typescript/ast';
import { type DocComment, hasTag, hasWords } from './doc-comment.js';
import { parseComment } from './parse.js';
import { callTags, definesType, isAboutFile, isNotice } from './subjects.js';

const lineEnds = new WeakMap<SourceFile, number[]>();

/** The line of an offset, as editors count: the compiler also breaks lines at U+2028. */
export function lineAt(file: SourceFile, offset: number): number {
  let ends = lineEnds.get(file);
  if (!ends) {
    ends = Array.from(file.text.matchAll(/\r\n?|\n/g), (match) => match.index);
    lineEnds.set(file, ends);
  }
  let [low, high] = [0, ends.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ends[middle] ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low + 1;
}

const trivia = /\s+|\/\/.*|^#!.*|\/\*[\s\S]*?\*\//y;

/** The offset of a node's first token. */
export function startOf(node: Node): number {
  const { text } = node.getSourceFile();
  let offset = node.pos;
  for (trivia.lastIndex = offset; trivia.test(text); ) offset = trivia.lastIndex;
  return offset;
}

const parsed = new WeakMap<Node, DocComment[]>();

/** Every doc comment that stands before a declaration. The same node gives the same objects. */
export function commentsBefore(declaration: Node): DocComment[] {
  const node = commentedNode(declaration);
  const comments = parsed.get(node) ?? commentsAt(node.getSourceFile(), node.pos);
  parsed.set(node, comments);
  return comments;
}

/** The doc comments from an offset up to the next token. */
export function commentsAt(file: SourceFile, offset: number): DocComment[] {
  const comments: DocComment[] = [];
  trivia.lastIndex = offset;
  for (let match = trivia.exec(file.text); match; match = trivia.exec(file.text)) {
    if (!/^\/\*\*[^/]/.test(match[0])) continue;
    comments.push(parseComment(match[0], file.fileName, lineAt(file, match.index)));
  }
  return comments;
}

const chosen = new WeakMap<Node, DocComment | undefined>();

/** The comment that documents a declaration. */
export function commentOf(node: Node): DocComment | undefined {
  if (!chosen.has(node)) chosen.set(node, chooseComment(node));
  return chosen.get(node);
}

function chooseComment(node: Node): DocComment | undefined {
  if (node.kind === SyntaxKind.JSTypeAliasDeclaration) return commentAround(node);
  if (isSourceFile(node)) return fileComment(node);
  const isAtTop = commentedNode(node).pos === 0;
  return commentsBefore(node).findLast(
    (comment) =>
      !definesType(comment) &&
      !isNotice(comment, isAtTop) &&
      // A file has one comment: a later `@module` is a slip.
      (!isAboutFile(comment) ||
        (!isAtTop && taggedAsFile(node.getSourceFile())?.line !== comment.line)),
  );
}

function taggedAsFile(file: SourceFile): DocComment | undefined {
  const mayBeLater = /@(module|packageDocumentation|file)/.test(file.text);
  return [file, ...(mayBeLater ? file.statements : [])].flatMap(commentsBefore).find(isAboutFile);
}

/** One that is tagged so, or else one at the top that is about no declaration. */
function fileComment(file: SourceFile): DocComment | undefined {
  const [first] = file.statements;
  const tagged = taggedAsFile(file);
  if (tagged) return tagged;
  const taken = first && !isImportDeclaration(first) ? commentOf(first) : undefined;
  return commentsBefore(file).find(
    (comment) =>
      comment.line !== taken?.line &&
      hasWords(comment.description) &&
      !definesType(comment) &&
      !hasTag(comment, ...callTags) &&
      !isNotice(comment, true),
  );
}

/** The comment whose `@typedef` or `@callback` tag the compiler made this node from. */
function commentAround(node: Node): DocComment {
  const file = node.getSourceFile();
  const start = file.text.lastIndexOf('/**', node.pos);
  const source = file.text.slice(start, file.text.indexOf('*/', node.pos) + 2);
  return parseComment(source, file.fileName, lineAt(file, start));
}

/** A comment stands before the whole statement, also when it is about one part of it. */
function commentedNode(node: Node): Node {
  const { parent } = node;
  if (isVariableDeclaration(node)) {
    const isFirst = node.pos === parent.forEachChild((child) => child)?.pos;
    return isFirst ? parent.parent : node;
  }
  switch (node.kind) {
    case SyntaxKind.NamespaceExport:
      return parent;
    case SyntaxKind.ExportSpecifier: {
      const isAlone = parent.forEachChild((child) => child !== node) === undefined;
      const hasOwn = node.getSourceFile().text.slice(node.pos, node.end).includes('/**');
      return isAlone && !hasOwn ? parent.parent : node;
    }
    case SyntaxKind.ModuleDeclaration:
      return parent.kind === SyntaxKind.ModuleDeclaration ? commentedNode(parent) : node;
    default:
      return node;
  }
}

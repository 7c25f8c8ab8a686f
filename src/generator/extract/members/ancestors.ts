// What a class or an interface is derived from.
import type { Node } from 'typescript/ast';
import { all, type Symbol as CompilerSymbol, SymbolFlags } from 'typescript/sync';
import { type DocComment, hasTag, hasWords } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { parseComment } from '../comments/parse.js';
import { sourceOf } from '../signatures/callable.js';
import type { Reader } from '../symbols/infer.js';
import { declarationsOf, isOfLanguage } from '../symbols/origin.js';
import { basesOf, partsOf, type Query } from '../symbols/syntax.js';

export interface Ancestors {
  /** Their declarations, nearest first. */
  nodes: Node[];
  /** The names of those that the language or the platform declares. */
  builtIn: string[];
}

export function* ancestorsOf({ checker }: Reader, own: Node[]): Query<Ancestors> {
  const nodes = new Set<Node>();
  const builtIn = new Set<string>();
  for (let level = own; ; ) {
    const bases = level.flatMap((node) => basesOf(node, 'extends'));
    if (bases.length === 0) return { nodes: [...nodes], builtIn: [...builtIn] };
    const types = yield* checker.getTypeAtLocation.gen(bases);
    const symbols = yield* all(...types.map((type) => type.getSymbol.gen()));
    level = bases.flatMap((base, index) => {
      const symbol = symbols[index];
      const isBuiltIn = symbol && symbol.flags & SymbolFlags.Interface && isOfLanguage(symbol);
      // The DOM and Node's types are not loaded just to list their members.
      if (isBuiltIn || types[index]?.isErrorType()) builtIn.add(symbol?.name ?? sourceOf(base));
      return symbol && !isOfLanguage(symbol) ? declarationsOf(symbol) : [];
    });
    level = level.filter((node) => !nodes.has(node));
    for (const node of level) nodes.add(node);
  }
}

/** The comment on the nearest member that this one overrides or implements. */
export function* overriddenComment(
  reader: Reader,
  member: Node,
  { name }: CompilerSymbol,
  isStatic: boolean,
  seen = new Set<Node>(),
): Query<DocComment | undefined> {
  const { checker } = reader;
  const body = partsOf(member.parent).members ? member.parent : member.parent.parent;
  const bases = body && !seen.has(body) ? basesOf(body, isStatic ? 'extends' : undefined) : [];
  if (bases.length === 0) return undefined;
  seen.add(body);
  const types = yield* checker.getTypeAtLocation.gen(
    bases.map((base) => (isStatic && partsOf(base).expression) || base),
  );
  const found = yield* all(...types.map((type) => checker.getPropertyOfType.gen(type, name)));
  for (const symbol of found.filter((each) => each !== undefined)) {
    if (isOfLanguage(symbol)) {
      const comment = yield* languageComment(reader, symbol, member);
      if (comment) return comment;
      continue;
    }
    const nodes = declarationsOf(symbol);
    const comment =
      nodes.map(commentOf).find((each) => each && !inheritsFromBase(each)) ??
      (nodes[0] && (yield* overriddenComment(reader, nodes[0], symbol, isStatic, seen)));
    if (comment) return comment;
  }
  return undefined;
}

/** Asks for the text alone, since fetching one of the language's files costs much. */
function* languageComment(
  { checker }: Reader,
  symbol: CompilerSymbol,
  member: Node,
): Query<DocComment | undefined> {
  const [text, tags] = yield* all(
    checker.getDocumentationCommentOfSymbol.gen(symbol),
    checker.getJsDocTagsOfSymbol.gen(symbol),
  );
  const lines = tags
    .filter(({ name }) => /^(param|returns)$/.test(name))
    .map((tag) => `@${tag.name} ${tag.text ?? ''}`);
  return text
    ? parseComment(`/**\n${[text, ...lines].join('\n')}\n*/`, member.getSourceFile().fileName, 1)
    : undefined;
}

/** Whether it says `@inheritDoc` with no name, or only `@override`. */
export const inheritsFromBase = (comment: DocComment): boolean =>
  /@inheritdoc\s*(\}|\*|$)/im.test(comment.source) ||
  (hasTag(comment, 'override') && !hasWords(comment.description));

// Follows `{@inheritDoc name}` with the checker, which also knows private names and dependencies.
import { isImportDeclaration, isStringLiteralLikeNode, type Node } from 'typescript/ast';
import { type Symbol as CompilerSymbol, SymbolFlags } from 'typescript/sync';
import { commentOf } from '../comments/find-comments.js';
import { inheritDocName } from '../comments/merge.js';
import { sourceOf } from '../signatures/callable.js';
import { lookUp, scopeOf, target } from '../signatures/meanings.js';
import type { Form } from './forms.js';
import type { Reader } from './infer.js';
import { declarationsOf, isOfLanguage, moduleNamed } from './origin.js';
import { basesOf, definitionOf, type Query } from './syntax.js';

/** Gives the form's comment that which it names. What is out of scope is later looked for by name. */
export function* followInheritDoc(reader: Reader, form: Form): Query<void> {
  const { comment, node } = form;
  if (!comment || comment.inherited) return;
  const base = basesOf(definitionOf(node))[0];
  // With no name, a class or an interface means the type that it is derived from.
  const reference = inheritDocName(comment) ?? (base && sourceOf(base).replace(/<[\s\S]*/, ''));
  if (!reference) return;
  const [, module, path = ''] = /^(?:(.*)!)?(.*?)(?:\(.*)?$/.exec(reference) ?? [];
  const names = path.split(/[.#~]/).filter((name) => name && name !== 'prototype');
  let symbol = module ? yield* importedModule(reader, node, module) : undefined;
  symbol ??= yield* lookUp(reader, scopeOf(node), names.shift() ?? '');
  for (const name of names) symbol = symbol && (yield* partOf(reader, symbol, name));
  const nodes = symbol && !isOfLanguage(symbol) ? declarationsOf(symbol) : [];
  const inherited = nodes.map(commentOf).find((each) => each && each !== comment);
  if (inherited) form.comment = { ...comment, inherited };
}

function* importedModule(
  reader: Reader,
  node: Node,
  name: string,
): Query<CompilerSymbol | undefined> {
  const specifier = node
    .getSourceFile()
    .statements.filter(isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier)
    .filter(isStringLiteralLikeNode)
    .find(({ text }) => text === name);
  return specifier && (yield* moduleNamed(reader, specifier));
}

function* partOf(
  reader: Reader,
  whole: CompilerSymbol,
  name: string,
): Query<CompilerSymbol | undefined> {
  const { checker } = reader;
  if (whole.flags & SymbolFlags.Type) {
    const member = yield* checker.getPropertyOfType.gen(
      yield* checker.getDeclaredTypeOfSymbol.gen(whole),
      name,
    );
    if (member) return member;
  }
  if (whole.flags & SymbolFlags.Module) {
    return yield* target(reader, yield* checker.getMemberInModuleExports.gen(whole, name));
  }
  return yield* checker.getPropertyOfType.gen(yield* checker.getTypeOfSymbol.gen(whole), name);
}

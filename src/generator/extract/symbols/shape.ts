// Reads a symbol's kind, signatures and members from the compiler.
import { type Node, NodeFlags, SyntaxKind } from 'typescript/ast';
import { type API, all, SymbolFlags } from 'typescript/sync';
import type { SymbolKind } from '../../model.js';
import { hasTag, isHidden } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { each } from '../each.js';
import { type Ancestors, ancestorsOf } from '../members/ancestors.js';
import { membersOf } from '../members/index.js';
import { isComponent, type MemberShape } from '../members/member.js';
import { isFunctionNode, sourceOf } from '../signatures/callable.js';
import { type Item, lastName } from './catalog.js';
import { expansionOf } from './expansion.js';
import { type Form, overloadForms } from './forms.js';
import type { Reader } from './infer.js';
import { assignedMembers, bodyOf, isPublic } from './member-nodes.js';
import { definitionOf, type Query } from './syntax.js';
import { typeForm } from './type-forms.js';
import { valueForms } from './value-forms.js';

export interface Shape {
  item: Item;
  kind: SymbolKind;
  /** Before a constant is found to be a class or an enum. Addresses are made from this. */
  declaredKind: SymbolKind;
  /** Those of the value first. */
  forms: Form[];
  members: MemberShape[];
  ancestors: Ancestors;
  /** Those whose members are too many to list. */
  unlistedBases: Node[];
}

/** What one kind of declaration adds to a symbol, which may merge several. */
interface Part {
  kind: SymbolKind;
  forms: Form[];
}

const kindsOfNodes = new Map<SyntaxKind, SymbolKind>([
  [SyntaxKind.ClassDeclaration, 'class'],
  [SyntaxKind.ClassExpression, 'class'],
  [SyntaxKind.EnumDeclaration, 'enum'],
  [SyntaxKind.InterfaceDeclaration, 'interface'],
  [SyntaxKind.TypeAliasDeclaration, 'type'],
  [SyntaxKind.JSTypeAliasDeclaration, 'type'],
  [SyntaxKind.ModuleDeclaration, 'namespace'],
  [SyntaxKind.SourceFile, 'namespace'],
]);

const isTypeKind = (kind: SymbolKind): boolean => kind === 'interface' || kind === 'type';

export const formsOf = (shape: Shape): Form[] =>
  [shape, ...shape.members].flatMap((part) => part.forms);

export const readShapes = (api: API, reader: Reader, items: Item[]): Shape[] =>
  api.batch(each(items, (item) => readShape(reader, item)))[0];

function* readShape(reader: Reader, item: Item): Query<Shape> {
  const name = lastName(item.name);
  const parts: Part[] = [];
  const values = item.nodes.filter((node) => !kindsOfNodes.has(definitionOf(node).kind));
  const value = values.length > 0 ? yield* valuePart(reader, item, values) : undefined;
  if (value) parts.push(value);
  for (const node of item.nodes) {
    const kind = kindsOfNodes.get(definitionOf(node).kind);
    if (kind)
      parts.push(kind === 'namespace' ? namespacePart(name, node) : typePart(name, kind, node));
  }
  // The value comes first. A namespace that holds only types is no value, and comes last.
  const spaceRank = item.symbol.flags & SymbolFlags.ValueModule ? 1 : 3;
  const rank = ({ kind }: Part) => (kind === 'namespace' ? spaceRank : isTypeKind(kind) ? 2 : 0);
  parts.sort((a, b) => rank(a) - rank(b));

  const host = { name, nodes: item.nodes };
  const [members, ancestors] = yield* all(
    membersOf(reader, host, item.symbol, item.hasPartPages ? undefined : value?.forms[0]),
    ancestorsOf(reader, item.nodes.map(definitionOf)),
  );
  const forms = parts.flatMap(({ kind, forms }, index) =>
    kind === 'namespace' && index > 0 ? forms.filter((form) => form.comment) : forms,
  );
  for (const form of members.length === 0 ? forms : []) {
    form.expansion = yield* expansionOf(reader, item.symbol, form.node);
  }
  // The type of a set of components would spell out all that its members say better.
  const whole = members.some(isComponent) ? value?.forms[0] : undefined;
  if (whole?.type?.startsWith('{')) whole.text = whole.text.replace(/: .*/s, ': { … }');
  const shown = forms.filter((form) => !isHidden(form.comment));
  const declaredKind = parts[0]?.kind ?? 'variable';
  return {
    item,
    kind: declaredKind === 'variable' ? kindOfVariable(forms, members) : declaredKind,
    declaredKind: item.isForwarded ? 'type' : declaredKind,
    forms: shown.length > 0 ? shown : forms,
    members: members.filter(({ isSample }) => !isSample),
    unlistedBases: members.flatMap(({ isSample, owner }) => (isSample && owner) || []),
    ancestors,
  };
}

function kindOfVariable([form]: Form[], members: MemberShape[]): SymbolKind {
  if (hasTag(form?.comment, 'enum')) return 'enum';
  const isClass =
    hasTag(form?.comment, 'class') || members.some(({ kind }) => kind === 'constructor');
  return isClass ? 'class' : 'variable';
}

function* valuePart(reader: Reader, item: Item, nodes: Node[]): Query<Part> {
  const name = lastName(item.name);
  const functions = nodes.filter(isFunctionNode);
  // Of `exports.a = void 0; exports.a = …`, the last says what it is.
  const node = functions[0] ?? (nodes.at(-1) as Node);
  const isLet = node.kind === SyntaxKind.VariableDeclaration && node.parent.flags & NodeFlags.Let;
  const heads = { call: `function ${name}`, value: `${isLet ? 'let' : 'const'} ${name}` };
  const forms =
    functions.length > 0
      ? yield* overloadForms(reader, heads.call, functions)
      : yield* valueForms(reader, heads, node, item.symbol, commentOf(node) ?? item.comment);
  const isCallable = forms[0]?.callable !== undefined;
  const isClass =
    hasTag(forms[0]?.comment, 'constructor', 'class') ||
    assignedMembers(node).some((member) => !member.static);
  return { kind: !isCallable ? 'variable' : isClass ? 'class' : 'function', forms };
}

function typePart(name: string, kind: SymbolKind, node: Node): Part {
  const definition = definitionOf(node);
  const body = kind === 'interface' ? bodyOf(definition).filter(isPublic) : [];
  return { kind, forms: [typeForm(name, definition, body.map(sourceOf), commentOf(node))] };
}

const namespacePart = (name: string, node: Node): Part => ({
  kind: 'namespace',
  forms: [{ text: `namespace ${name}`, node, comment: commentOf(node) }],
});

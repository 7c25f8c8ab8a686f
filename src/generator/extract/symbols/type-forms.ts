// The signatures of classes, interfaces, aliases and enums.
import { isEnumDeclaration, ModifierFlags, type Node, SyntaxKind } from 'typescript/ast';
import { type DocComment, type Line, type Tag, tagsNamed } from '../comments/doc-comment.js';
import { commentOf } from '../comments/find-comments.js';
import { type NamedTag, readNamedTag } from '../comments/typed-tags.js';
import {
  isFunctionNode,
  printFunctionType,
  sourceOf,
  taggedCallable,
  writtenCallable,
} from '../signatures/callable.js';
import type { Form } from './forms.js';
import { declaredName, hasModifier, heritageOf, isInJavaScript, partsOf } from './syntax.js';

const generics = (names: string[]): string => (names.length > 0 ? `<${names.join(', ')}>` : '');

/** `members` are the texts to show between the braces of an interface or an enum. */
export function typeForm(
  name: string,
  node: Node,
  members: string[],
  comment = commentOf(node),
): Form {
  if (node.kind === SyntaxKind.JSTypeAliasDeclaration) return typedefForm(name, node);
  const typeParameters = isInJavaScript(node)
    ? taggedCallable(comment).typeParameters
    : (partsOf(node).typeParameters?.map(sourceOf) ?? []);
  const head = [name + generics(typeParameters), ...heritageOf(node).map(sourceOf)].join(' ');
  const form = { node, comment, typeParameters };
  if (isEnumDeclaration(node)) return { ...form, text: `enum ${name}` };
  switch (node.kind) {
    case SyntaxKind.TypeAliasDeclaration: {
      const { type = node } = partsOf(node);
      const callable = isFunctionNode(type) ? writtenCallable(type, comment) : undefined;
      return { ...form, callable, text: `type ${head} = ${sourceOf(type)}` };
    }
    case SyntaxKind.InterfaceDeclaration:
      return {
        ...form,
        text: `interface ${head}${members.length > 0 ? ` {${members.join(';')}}` : ''}`,
      };
    default: {
      const keyword = hasModifier(node, ModifierFlags.Abstract) ? 'abstract class' : 'class';
      return { ...form, text: `${keyword} ${head}` };
    }
  }
}

/** Prose that holds no example, so that its line numbers are of no use. */
const linesOf = (text: string): Line[] =>
  text.split('\n').map((line) => ({ text: line, number: 0 }));

const isDefinition = (tag: Tag): boolean => tag.name === 'typedef' || tag.name === 'callback';

/** The part of a comment that is about one of the types that it defines. */
export function typedefOf(node: Node): { comment?: DocComment; tag?: Tag } {
  const whole = commentOf(node);
  if (!whole) return {};
  const definitions = whole.tags.filter(isDefinition);
  const own = definitions.find(
    (tag) => readNamedTag(tag).name.split('.').at(-1) === declaredName(node),
  );
  if (!own) return { comment: whole };
  const next = definitions[definitions.indexOf(own) + 1];
  const isFirst = own === definitions[0];
  const tags = whole.tags.slice(
    isFirst ? 0 : whole.tags.indexOf(own),
    next && whole.tags.indexOf(next),
  );
  const description = [...(isFirst ? whole.description : []), ...linesOf(readNamedTag(own).text)];
  return { comment: { ...whole, description, tags }, tag: own };
}

function propertiesOf(node: Node): NamedTag[] {
  const isTypedef = node.kind === SyntaxKind.JSTypeAliasDeclaration;
  const comment = isTypedef ? typedefOf(node).comment : commentOf(node);
  return tagsNamed(comment, 'property', 'prop')
    .map(readNamedTag)
    .filter(({ name }) => name);
}

const printProperty = ({ name, optional, type }: NamedTag): string =>
  `${name}${optional ? '?' : ''}: ${type ?? 'any'}`;

function typedefForm(name: string, node: Node): Form {
  const { comment, tag } = typedefOf(node);
  const { typeParameters, parameters, returns } = taggedCallable(comment);
  const head = `type ${name}${generics(typeParameters)} = `;
  if (tag?.name === 'callback') {
    const text = head + printFunctionType({ typeParameters: [], parameters, returns });
    return { text, node, comment, callable: { typeParameters, parameters, returns } };
  }
  const properties = propertiesOf(node).filter((property) => !property.name.includes('.'));
  const type =
    properties.length > 0
      ? `{${properties.map(printProperty).join(';')}}`
      : tag && readNamedTag(tag).type;
  return { text: head + (type ?? 'unknown'), node, comment, typeParameters };
}

/** What the `@property` tags of a declaration say, by the name of each property. */
export function taggedProperties(node: Node): Map<string, Form> {
  const whole = commentOf(node);
  if (!whole) return new Map();
  return new Map(
    propertiesOf(node).map((property) => {
      const tags = property.default ? [{ name: 'default', lines: linesOf(property.default) }] : [];
      const comment = { ...whole, description: linesOf(property.text), tags };
      const { name, type, optional } = property;
      return [name, { text: printProperty(property), type, optional, node, comment }];
    }),
  );
}

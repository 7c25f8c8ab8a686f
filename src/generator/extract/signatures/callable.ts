// The parts of a call signature, from syntax, from JSDoc tags or from the checker's text.
import {
  isFunctionDeclaration,
  isIdentifier,
  isObjectBindingPattern,
  isVariableDeclaration,
  type Node,
  NodeFlags,
  type ParameterDeclaration,
  type SignatureDeclaration,
  SyntaxKind,
} from 'typescript/ast';
import type { Signature } from 'typescript/sync';
import { isDeclarationFile } from '../../project/paths.js';
import { type DocComment, tagsNamed } from '../comments/doc-comment.js';
import { startOf } from '../comments/find-comments.js';
import {
  type NamedTag,
  parameterTags,
  readNamedTag,
  returnTag,
  typeParameterTags,
} from '../comments/typed-tags.js';
import { flat, isBracket, parseRun } from './tokens.js';

export interface CallParameter {
  name: string;
  type?: string;
  optional: boolean;
  rest: boolean;
  default?: string;
  node?: ParameterDeclaration;
  /** Where the checker has its type, which `node` may state only as a type parameter. */
  origin?: { signature: Signature; position: number };
}

/** Whether a first parameter is what a component takes: by convention it, or its type, is so named. */
export const isProps = (parameter: CallParameter | undefined): boolean =>
  /^_?props$/.test(parameter?.name ?? '') || propsType.test(parameter?.type ?? '');

const propsType = /^(?:[\w$.]+<)*[\w$.]*Props\b(?!\[)/;

export interface Callable {
  /** Each as it is declared: `T extends object = {}`. */
  typeParameters: string[];
  parameters: CallParameter[];
  returns?: string;
  returnNode?: Node;
}

export const sourceOf = (node: Node): string =>
  node.getSourceFile().text.slice(startOf(node), node.end);

/** The compiler also makes nodes out of JSDoc tags; those are read from the comment instead. */
export const isWritten = (node: Node): boolean => !(node.flags & NodeFlags.Reparsed);

const writtenSource = (node: Node | undefined): string | undefined =>
  node && isWritten(node) ? sourceOf(node) : undefined;

/** Without the `$1` that a bundler added to keep it apart from another of that name. */
export const unbundled = (name: string, node: Node): string =>
  name.includes('$') && isDeclarationFile(node.getSourceFile().fileName)
    ? name.replace(/(?<=\w)\$\d+$/, '')
    : name;

export const parameterLabel = ({ name, optional, rest }: CallParameter): string =>
  rest ? `...${name}` : optional ? `${name}?` : name;

export function printCallable({ typeParameters, parameters, returns }: Callable): string {
  const list = parameters.map(
    (parameter) => parameterLabel(parameter) + (parameter.type ? `: ${parameter.type}` : ''),
  );
  const generics = typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : '';
  return `${generics}(${list.join(', ')})${returns ? `: ${returns}` : ''}`;
}

const outerTags = (comment: DocComment | undefined): NamedTag[] =>
  parameterTags(comment).filter((tag) => !tag.name.includes('.'));

/** A signature as its tags state it. */
export function taggedCallable(comment: DocComment | undefined): Callable {
  return {
    typeParameters: typeParameterTags(comment).map(({ name, type }) =>
      type ? `${name} extends ${type}` : name,
    ),
    parameters: outerTags(comment),
    returns: returnTag(comment)?.type,
  };
}

export function writtenCallable(node: SignatureDeclaration, comment?: DocComment): Callable {
  const parameters = node.parameters.filter(isWritten);
  return {
    typeParameters: node.typeParameters?.filter(isWritten).map(sourceOf) ?? [],
    parameters: parameters.map((parameter, index) => ({
      name: isIdentifier(parameter.name)
        ? unbundled(parameter.name.text, parameter)
        : patternName(parameters, index, comment),
      node: parameter,
      type: writtenSource(parameter.type),
      optional: parameter.questionToken !== undefined || parameter.initializer !== undefined,
      rest: parameter.dotDotDotToken !== undefined,
      default: writtenSource(parameter.initializer),
    })),
    returns: writtenSource(node.type),
    returnNode: node.type,
  };
}

/** The parameter's name, or those in its pattern. */
export const boundBy = ({ name }: ParameterDeclaration): string[] =>
  sourceOf(name).split(/[^\w$]+/);

/** A destructured parameter has no name but the one that its tag gives it. */
function patternName(
  parameters: ParameterDeclaration[],
  index: number,
  comment?: DocComment,
): string {
  const { name, type, parent } = parameters[index] as ParameterDeclaration;
  const bound = new Set(parameters.flatMap(boundBy));
  const outer = outerTags(comment);
  const hasParts = (tag: NamedTag) =>
    parameterTags(comment).some((part) => part.name.startsWith(`${tag.name}.`));
  const tagged = [outer[index], ...outer.filter(hasParts)].find(
    (tag) => tag && !bound.has(tag.name),
  );
  if (tagged) return tagged.name;
  if (!isObjectBindingPattern(name)) return flat(parseRun(sourceOf(name)));
  const isComponent = propsType.test(writtenSource(type) ?? '') || isJsxComponent(parent);
  return index === 0 && isComponent ? 'props' : 'options';
}

/** JSX takes a function for a component if its name starts with a capital. */
function isJsxComponent(node: Node): boolean {
  const named = isVariableDeclaration(node.parent) ? node.parent : node;
  const name =
    isVariableDeclaration(named) || isFunctionDeclaration(named) ? named.name : undefined;
  return (
    /\.[jt]sx$/.test(node.getSourceFile().fileName) && /^[A-Z]/.test(writtenSource(name) ?? '')
  );
}

/** A JavaScript function, with the types that its tags add. */
export function withTags(written: Callable, comment: DocComment | undefined): Callable {
  const tagged = taggedCallable(comment);
  const names = new Set(written.parameters.map(({ name }) => name));
  // One that reads `arguments` declares fewer parameters than it documents.
  if (tagged.parameters.length > names.size) {
    const nodeOf = (name: string) => written.parameters.find((each) => each.name === name)?.node;
    return {
      ...tagged,
      parameters: tagged.parameters.map((tag) => ({ ...tag, node: nodeOf(tag.name) })),
    };
  }
  const withheld = tagsNamed(comment, 'param-').map((tag) => readNamedTag(tag).name);
  // Tags may give a function's parameters better names, if they name them all.
  const isComplete = tagged.parameters.length + withheld.length === names.size;
  const parameters = written.parameters.flatMap((parameter, index) => {
    const atPlace = isComplete ? tagged.parameters[index] : undefined;
    const tag =
      tagged.parameters.find(({ name }) => name === parameter.name) ??
      (atPlace && !names.has(atPlace.name) ? atPlace : undefined);
    // `@param-` withholds a parameter from the documentation.
    if (!tag) return withheld.includes(parameter.name) ? [] : parameter;
    const optional = parameter.optional || tag.optional;
    return {
      ...tag,
      node: parameter.node,
      optional,
      rest: tag.rest || parameter.rest,
      default: parameter.default ?? tag.default,
    };
  });
  return { ...tagged, parameters };
}

/** The checker adds `undefined` to the type of what is optional. */
export const withoutUndefined = (type: string): string =>
  type.replace(/^\((.*=>.*)\) \| undefined$| \| undefined$/, '$1');

/** As a type: `(a: A) => B`. */
export const printFunctionType = ({ returns = 'void', ...rest }: Callable): string =>
  `${printCallable(rest)} => ${returns}`;

/** Reads a signature as the checker prints it: `<T>(value: T, size?: number): T[]`. */
export function parseCallable(text: string): Callable {
  const run = parseRun(text);

  const at = run.findIndex((part) => isBracket(part, '('));
  const [generics, list] = [run[at - 1], run[at]];
  return {
    typeParameters: isBracket(generics, '<') ? generics.items.map(flat) : [],
    parameters: (isBracket(list, '(') ? list.items : []).map((item) => {
      const colon = item.indexOf(':');
      const head = flat(item.slice(0, colon));
      const type = flat(item.slice(colon + 2));
      const optional = head.endsWith('?');
      return {
        name: head.startsWith('{') ? 'options' : head.replace(/^\.{3}|\?$/g, ''),
        type: optional ? withoutUndefined(type) : type,
        optional,
        rest: head.startsWith('...'),
      };
    }),
    returns: flat(run.slice(at + 1)).replace(/^(:| =>) /, ''),
  };
}

const functionKinds = new Set([
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionType,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.MethodSignature,
  SyntaxKind.CallSignature,
  SyntaxKind.ConstructSignature,
  SyntaxKind.Constructor,
]);

export const isFunctionNode = (node: Node): node is SignatureDeclaration =>
  functionKinds.has(node.kind);

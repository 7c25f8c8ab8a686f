// A wrapped function's signature in the words of its source, since the checker spells out every alias.
import {
  isParenthesizedTypeNode,
  isTypeReferenceNode,
  isUnionTypeNode,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { all, type Signature, type Type } from 'typescript/sync';
import { each } from '../each.js';
import {
  type Callable,
  isFunctionNode,
  isProps,
  isWritten,
  sourceOf,
} from '../signatures/callable.js';
import { flat, parseRun, type Run } from '../signatures/tokens.js';
import { type Call, format, type Reader } from './infer.js';
import { annotationOf, type Query, typeParametersAround } from './syntax.js';
import { layersOf } from './wrapped.js';

/** A type of this length is left as the checker prints it. */
const shortLength = 50;
/** Props are listed below the signature, which need not spell out more of them than this. */
const maxPropsLength = 100;

const isShort = (type: string): boolean => type.length <= shortLength && !type.includes('{');

/** `node` declares the value that has this call. */
export function* shortCall(
  reader: Reader,
  node: Node,
  { callable, declaration }: Call,
): Query<Callable> {
  const [first, ...others] = callable.parameters;
  if (!first?.type || !first.origin) return callable;
  const isComponent = isProps(first);
  const returns = (isComponent && asWritten(declaration, declaration)) || callable.returns;
  const isLong = first.type.length > shortLength && /[{&]/.test(first.type);
  if (!isLong || first.rest) return { ...callable, returns };
  const declared = isComponent ? asWritten(first.node, declaration) : undefined;
  const texts = declared ? [declared] : yield* spellings(reader, node, first.origin.signature);
  const [best = first.type] = [first.type, ...texts].sort((a, b) => a.length - b.length);
  const type = isComponent && best.length > maxPropsLength ? abridged(texts[0] ?? best) : best;
  return { ...callable, returns, parameters: [{ ...first, type }, ...others] };
}

/** The annotation on a signature or its parameter, if it means the same in each use of the signature. */
function asWritten(node: Node | undefined, signature: Node | undefined): string | undefined {
  const annotation = node && annotationOf(node);
  if (!annotation || !signature) return undefined;
  const type = isParenthesizedTypeNode(annotation) ? annotation.type : annotation;
  const text = isUnionTypeNode(type) ? type.types.map(sourceOf).join(' | ') : sourceOf(type);
  const outer = typeParametersAround(signature.parent);
  return text.split(/[^\w$]+/).some((word) => outer.includes(word)) ? undefined : text;
}

function* namesIn(type: Type): Query<Set<string>> {
  return new Set((yield* type.getProperties.gen()).map(({ name }) => name));
}

/**
 * The type of the first parameter as each name that the source wrote, and what wrappers add to it.
 * The name that stands for the most properties is first.
 */
function* spellings(reader: Reader, node: Node, signature: Signature): Query<string[]> {
  const { checker } = reader;
  const written = (yield* layersOf(reader, node)).flatMap(typesWrittenIn);
  if (written.length === 0) return [];
  const whole = yield* checker.getParameterType.gen(signature, 0);
  const parts = whole.isIntersectionType() ? yield* whole.getTypes.gen() : [whole];
  const [names, partNames] = yield* all(namesIn(whole), each(parts, namesIn));
  const texts = yield* each(written, function* (reference) {
    const type = yield* checker.getTypeAtLocation.gen(reference);
    if (!(yield* checker.isTypeAssignableTo.gen(whole, type))) return [];
    const covered = yield* namesIn(type);
    if (covered.size === 0 || !covered.isSubsetOf(names)) return [];
    const added = parts.filter((_, index) => !partNames[index]?.isSubsetOf(covered));
    // A name that says less than the type does would hide a part of it.
    if (added.length === 0 && !(yield* checker.isTypeAssignableTo.gen(type, whole))) return [];
    const more = yield* each(added, (part) => checker.typeToString.gen(part, undefined, format));
    const text = flat(parseRun([sourceOf(reference), ...more].join(' & ')));
    return [{ text, size: covered.size }];
  });
  return texts
    .flat()
    .sort((a, b) => b.size - a.size)
    .map(({ text }) => text);
}

/** The named types in an annotation, in the type arguments of a call, or on a first parameter. */
function typesWrittenIn(layer: Node): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    if (isTypeReferenceNode(node) && isWritten(node) && isShort(sourceOf(node))) found.push(node);
    if (isTypeReferenceNode(node) || node.kind === SyntaxKind.IntersectionType)
      node.forEachChild(visit);
  };
  const holder = isFunctionNode(layer) ? layer.parameters[0] : layer;
  holder?.forEachChild(visit);
  return found;
}

/** The short names in an intersection, and `{ … }` for all else. */
function abridged(type: string): string {
  const run = parseRun(type);
  const members: Run[] = [[]];
  for (const part of run) {
    if (part === '&') members.push([]);
    else members.at(-1)?.push(part);
  }
  const kept = run.includes('|') ? [] : members.map((part) => flat(part).trim()).filter(isShort);
  return [...kept, '{ … }'].join(' & ');
}

// The options that a dependency brings in bulk, as the attributes of an element, which are only named.
import type { Node } from 'typescript/ast';
import { packageNameOf } from '../../project/paths.js';
import { each } from '../each.js';
import { sourceOf } from '../signatures/callable.js';
import { unquoted } from '../signatures/tokens.js';
import { format, type Reader } from '../symbols/infer.js';
import { bodyOf, ownerOf, type Property } from '../symbols/member-nodes.js';
import { annotationOf, declaredName, type Query, typeParametersAround } from '../symbols/syntax.js';

export interface Bulk {
  /** The package that declares them. */
  dependency: string;
  /** The names of the types that declare them, those with the most first. */
  types: string[];
  /** The one element whose attributes they are, such as `HTMLDivElement`. */
  element?: string;
  /** What those types have and the options lack. */
  omitted: string[];
}

const maxFromOneDependency = 30;

/** Nothing for the package's own code. */
function dependencyOf(reader: Reader, node: Node): string | undefined {
  const path = /.*\/node_modules\/(.*)/.exec(node.getSourceFile().fileName)?.[1];
  return path && !reader.isOwn(node) ? packageNameOf(path) : undefined;
}

/** Sets the bulk apart from what is listed. `home` declares the function that takes them. */
export function* splitBulk(
  reader: Reader,
  home: Node,
  properties: Property[],
): Query<{ listed: Property[]; bulks: Bulk[] }> {
  const own = dependencyOf(reader, home);
  const sourceOfProperty = ({ nodes }: Property): string | undefined => {
    const sources = nodes.map((node) => dependencyOf(reader, node));
    return sources.some((source) => !source || source === own) ? undefined : sources[0];
  };
  const groups = [...Map.groupBy(properties, sourceOfProperty)].flatMap(([dependency, group]) =>
    dependency && namesOf(group).size > maxFromOneDependency ? [{ dependency, group }] : [],
  );
  if (groups.length === 0) return { listed: properties, bulks: [] };
  const names = namesOf(properties);
  const bulks = yield* each(groups, function* ({ dependency, group }): Query<Bulk> {
    const owners = [...Map.groupBy(group, ({ nodes: [node] }) => node && ownerOf(node))]
      .sort(([, a], [, b]) => b.length - a.length)
      .flatMap(([owner]) => owner ?? []);
    return {
      dependency,
      types: [...new Set(owners.flatMap((owner) => declaredName(owner) ?? []))],
      element: yield* elementOf(reader, group),
      omitted: [...new Set(owners.flatMap(bodyOf).map(declaredName))]
        .flatMap((name) => (name ? unquoted(name) : []))
        .filter((name) => !names.has(name)),
    };
  });
  const inBulk = new Set(groups.flatMap(({ group }) => group));
  const isInBulk = (node: Node) =>
    groups.some(({ dependency }) => dependency === dependencyOf(reader, node));
  const listed = properties
    .filter((property) => !inBulk.has(property))
    // An attribute that is declared again, as `children` often is, has the later type and words.
    .map((property) => ({ ...property, nodes: property.nodes.filter((node) => !isInBulk(node)) }));
  return { listed, bulks };
}

/** Each case of a union has them again. */
const namesOf = (properties: Property[]): Set<string | undefined> =>
  new Set(properties.map(({ symbol }) => symbol?.name));

/** Attributes are generic in their element, which the type of any handler therefore names. */
function* elementOf({ checker }: Reader, group: Property[]): Query<string | undefined> {
  const isGeneric = (node: Node): boolean => {
    const annotation = annotationOf(node);
    const words = annotation ? sourceOf(annotation).split(/[^\w$]+/) : [];
    return typeParametersAround(node).some((name) => words.includes(name));
  };
  const generic = group.filter(({ nodes }) => nodes.some(isGeneric));
  // Two that lie far apart disagree if the cases of a union are different elements.
  const samples = [generic[generic.length >> 2], generic.at(-1)].flatMap(
    (one) => one?.symbol ?? [],
  );
  const found = yield* each(samples, function* (symbol) {
    const type = yield* checker.getTypeOfSymbol.gen(symbol);
    const text = yield* checker.typeToString.gen(type, undefined, format);
    return text.match(/\b(?:HTML|SVG|MathML)\w*Element\b/g) ?? [];
  });
  const [element, other] = new Set(found.flat());
  return other ? undefined : element;
}

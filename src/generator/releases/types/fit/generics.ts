// Type parameters, and the types that are computed from them.
import { type Type, TypeFlags, TypeFormatFlags } from 'typescript/sync';
import {
  best,
  type Flow,
  type Relation,
  type Twin,
  unsure,
  type Verdict,
  within,
} from './relation.js';

/** Runs `work` with each type parameter standing for the one in its place in the other list. */
export function asTwins<Result>(
  { twins }: Relation,
  ours: readonly Type[],
  theirs: readonly Type[],
  work: (flows: Set<Flow>[]) => Result,
): Result {
  const flows = ours.map(() => new Set<Flow>());
  const entries = flows.flatMap((met, index): [number, Twin][] => {
    const [a, b] = [ours[index], theirs[index]];
    if (!a || !b) return [];
    return [
      [a.id, { other: b, flows: met }],
      [b.id, { other: a, flows: met }],
    ];
  });
  return within(twins, entries, () => work(flows));
}

/** The same for two declarations of a type. A parameter that one lacks is whatever that has there. */
export function asDeclared<Result>(
  relation: Relation,
  ours: readonly Type[],
  theirs: readonly Type[],
  work: (flows: Set<Flow>[]) => Result,
): Result {
  const unmatched = [...ours.slice(theirs.length), ...theirs.slice(ours.length)];
  return asInferred(relation, unmatched, () => asTwins(relation, ours, theirs, work));
}

export const asInferred = <Result>(
  { inferring }: Relation,
  parameters: readonly Type[],
  work: () => Result,
): Result =>
  within(
    inferring,
    parameters.map(({ id }) => [id, []]),
    work,
  );

/** Whether `wide` takes every type argument that `narrow` does. */
export function boundFits(
  { checker, fits }: Relation,
  narrow: Type,
  wide: Type,
  flow: Flow,
): Verdict {
  const boundOf = (type: Type): Type =>
    (type.isTypeParameter() && type.getConstraint()) || checker.getUnknownType();
  return fits(boundOf(narrow), boundOf(wide), flow);
}

/** One of the two is being inferred. It becomes what it first meets, if its constraint allows. */
export function inferredFits(relation: Relation, source: Type, target: Type, flow: Flow): Verdict {
  const { checker, fits, inferring } = relation;
  const given = inferring.get(target.id);
  if (given) {
    given.push(source);
    const bound = target.isTypeParameter() && target.getConstraint();
    return bound ? fits(source, bound, flow) : undefined;
  }
  const known = inferring.get(source.id) ?? [];
  if (known.length === 0) known.push(target);
  return best([...known], (type) =>
    checker.isTypeAssignableTo(type, target) ? undefined : fits(type, target, flow),
  );
}

/** Whether the checker can work it out only once its type parameters are filled in. */
export function isDeferred(type: Type): boolean {
  const isOpen = (part: Type): boolean =>
    part.isUnionType() || part.isIntersectionType()
      ? part.getTypes().some(isOpen)
      : part.isTypeParameter() || isDeferred(part);
  if (type.isMappedType()) return isOpen(type.getConstraintType());
  if (type.isTemplateLiteralType()) return type.getTypes().some(isOpen);
  if (type.isStringMappingType()) return isOpen(type.getTarget());
  return !!(type.flags & (TypeFlags.Conditional | TypeFlags.IndexedAccess | TypeFlags.Index));
}

/** Such types have no parts to compare: they are written alike, or it is not known. */
export function deferredFits(relation: Relation, source: Type, target: Type, flow: Flow): Verdict {
  const { checker, fits, twins } = relation;
  const wordsOf = (type: Type): string[] =>
    checker
      .print(type, TypeFormatFlags.NoTruncation | TypeFormatFlags.InTypeAlias)
      .replace(/\b\$\d+/g, '')
      .split(/([\w$]+)/);
  const nameOf = (type: Type | undefined): string | undefined => type?.getSymbol()?.name;
  const renamed = new Set(
    [...twins.values()].map(
      ({ other }) => `${nameOf(other)} ${nameOf(twins.get(other.id)?.other)}`,
    ),
  );
  const [ours, theirs] = [wordsOf(source), wordsOf(target)];
  const isAlike =
    ours.length === theirs.length &&
    ours.every((word, index) => word === theirs[index] || renamed.has(`${word} ${theirs[index]}`));
  if (isAlike) return undefined;
  const bound = isDeferred(target) ? undefined : checker.getBaseConstraintOfType(source);
  return bound && bound.id !== source.id && !fits(bound, target, flow) ? undefined : unsure(flow);
}

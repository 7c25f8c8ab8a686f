import { type Type, TypeFlags } from 'typescript/sync';
import type { Checker } from './checker.js';
import { deferredFits, inferredFits, isDeferred } from './generics.js';
import { isList, listFits } from './lists.js';
import { namedFits } from './named.js';
import { nameOf } from './names.js';
import { objectFits } from './objects.js';
import {
  best,
  type Flow,
  isSure,
  mismatch,
  type Relation,
  unsure,
  type Verdict,
  worst,
} from './relation.js';

/** What lies deeper than this in a type, or takes more steps to reach, is taken to fit. */
const MAX_DEPTH = 100;
const MAX_STEPS = 200_000;

export function createRelation(checker: Checker, isExport: Relation['isExport']): Relation {
  const open = new Set<string>();
  let steps = 0;
  const relation: Relation = {
    checker,
    isExport,
    uses: [],
    twins: new Map(),
    inferring: new Map(),
    unfolding: [],
    declarations: new Map(),
    fits(source, target, flow) {
      if (source.id === target.id || source.isErrorType() || target.isErrorType()) return undefined;
      const key = `${source.id} ${target.id} ${flow}`;
      if (open.size === 0) steps = 0;
      if (open.has(key) || open.size > MAX_DEPTH || ++steps > MAX_STEPS) return undefined;
      open.add(key);
      const verdict = anyFits(relation, source, target, flow);
      open.delete(key);
      return verdict;
    },
  };
  return relation;
}

function anyFits(relation: Relation, source: Type, target: Type, flow: Flow): Verdict {
  const { fits, twins, inferring } = relation;
  // `NoInfer<T>`, or a `T` that a condition has narrowed.
  if (source.isSubstitutionType()) return fits(source.getBaseType(), target, flow);
  if (target.isSubstitutionType()) return fits(source, target.getBaseType(), flow);
  if (twins.get(source.id)?.other.id === target.id) {
    twins.get(source.id)?.flows.add(flow);
    return undefined;
  }
  if (inferring.has(source.id) || inferring.has(target.id)) {
    return inferredFits(relation, source, target, flow);
  }
  // Callers do as they like with an `any` that they get, and nothing with an `unknown`.
  const isLost = flow === 'got' && target.flags & TypeFlags.Any && source.flags & TypeFlags.Unknown;
  if (isLost) return mismatch(source, flow);
  if (target.flags & TypeFlags.AnyOrUnknown || source.flags & TypeFlags.Never) return undefined;
  if (source.flags & TypeFlags.Any) return flow === 'got' ? unsure(flow) : mismatch(source, flow);
  return namedFits(relation, source, target, flow, partsFit);
}

/** Compares what two types consist of, whatever they are called. */
export function partsFit(relation: Relation, source: Type, target: Type, flow: Flow): Verdict {
  const { checker, fits } = relation;
  const judged = (verdict: Verdict): Verdict =>
    verdict && !checker.isTypeAssignableTo(source, target) ? verdict : undefined;
  if (source.isUnionType()) return worst(source.getTypes().map((each) => fits(each, target, flow)));
  if (target.isUnionType()) return unionTakes(relation, source, target, target.getTypes(), flow);
  if (isDeferred(source) || isDeferred(target)) {
    return judged(deferredFits(relation, source, target, flow));
  }
  if (target.isIntersectionType() && !isPlain(target)) {
    // What one part does not know of, another may.
    const verdicts = target.getTypes().map((part) => fits(source, part, flow));
    return worst(verdicts.filter((each) => each?.kind !== 'extra' || each.path.length > 1));
  }
  if (source.isIntersectionType() && !(isPlain(source) && isPlain(target))) {
    const verdict = best(source.getTypes(), (part) => fits(part, target, flow));
    // An object may need what several parts have.
    return judged(verdict && isPlain(target) ? unsure(flow) : verdict);
  }
  if (source.isTypeParameter()) {
    if (source.isThisType && target.isTypeParameter() && target.isThisType) return undefined;
    const bound = source.getConstraint();
    return judged(
      bound && !target.isTypeParameter() ? fits(bound, target, flow) : mismatch(source, flow),
    );
  }
  if (isList(checker, source) && isList(checker, target))
    return listFits(relation, source, target, flow);
  if (isPlain(source) && isPlain(target)) return objectFits(relation, source, target, flow);
  if (isSameConstant(source, target)) return undefined;
  // A string is an `Iterable<T>` for some `T`.
  const mayBeList =
    source.flags & TypeFlags.StringLike && target.isTypeReference() && !isList(checker, target);
  const isGeneric =
    mayBeList && checker.getTypeArguments(target).some((each) => relation.inferring.has(each.id));
  return judged(isGeneric ? unsure(flow) : mismatch(source, flow));
}

function unionTakes(
  relation: Relation,
  source: Type,
  union: Type,
  members: readonly Type[],
  flow: Flow,
): Verdict {
  const { checker, fits, inferring } = relation;
  if (members.includes(source)) return undefined;
  const isLiteral = (type: Type): boolean =>
    !!(type.flags & TypeFlags.Primitive) && !isOwnConstant(type);
  if (isLiteral(source) && checker.isTypeAssignableTo(source, union)) return undefined;
  const name = nameOf(source);
  const namesakes = name ? members.filter((member) => nameOf(member) === name) : [];
  // What is being inferred would take anything, so it comes last.
  const candidates = members
    .filter((member) => !isLiteral(member) || !(isLiteral(source) || isPlain(source)))
    .filter((member) => namesakes.length === 0 || inferring.has(member.id))
    .toSorted((a, b) => Number(inferring.has(a.id)) - Number(inferring.has(b.id)));
  const ways = [...namesakes, ...candidates];
  let verdict =
    ways.length > 0 ? best(ways, (way) => fits(source, way, flow)) : mismatch(source, flow);
  if (!verdict || (ways.length === 1 && isPlain(source) && verdict.path.length > 0)) return verdict;
  // A type parameter, or an object with a union for its tag, may be spread over several members.
  const bound = source.flags & TypeFlags.Instantiable && checker.getBaseConstraintOfType(source);
  if (bound && !isSure(fits(bound, union, flow))) return undefined;
  if (checker.isTypeAssignableTo(source, union)) return undefined;
  if (isSure(verdict) && namesakes.length === 0) verdict = mismatch(source, flow);
  return verdict;
}

/** An object type, or several of them as one. */
export const isPlain = (type: Type): boolean =>
  type.isIntersectionType()
    ? type.getTypes().every(isPlain)
    : type.isObjectType() && !isDeferred(type);

const isOwnConstant = (type: Type): boolean =>
  !!(type.flags & (TypeFlags.UniqueESSymbol | TypeFlags.EnumLike));

/** Each release has its own copy of a unique symbol and of an enum's member. */
const isSameConstant = (a: Type, b: Type): boolean =>
  isOwnConstant(a) && isOwnConstant(b) && nameOf(a) === nameOf(b);

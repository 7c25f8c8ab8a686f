import { isParameterDeclaration } from 'typescript/ast';
import { type Signature, TypeFlags } from 'typescript/sync';
import { isOfLanguage } from '../../../extract/symbols/origin.js';
import { isInJavaScript } from '../../../extract/symbols/syntax.js';
import type { Checker } from './checker.js';
import { asInferred, asTwins, boundFits } from './generics.js';
import { type Slot, slotsFit, slotsOf, whenGiven } from './lists.js';
import {
  best,
  type Flow,
  flip,
  isSure,
  mismatch,
  type Relation,
  under,
  type Verdict,
  worst,
} from './relation.js';

/** Whether each call that `targets` allow is one that some of `sources` takes, with such a result. */
export function signaturesFit(
  relation: Relation,
  sources: readonly Signature[],
  targets: readonly Signature[],
  flow: Flow,
): Verdict {
  if (targets.length === 0) return undefined;
  if (sources.length === 0) return { kind: 'missing', flow, path: ['(…)'] };
  const { checker } = relation;
  const offered = sources.map((signature) => ({
    signature,
    slots: parametersOf(checker, signature),
  }));
  return worst(
    targets.map((target, index) => {
      const slots = parametersOf(checker, target);
      // The likeliest overload comes first, and gives the reason if none fits.
      const distance = (way: Overload): number =>
        Math.abs(way.slots.length - slots.length) * offered.length +
        Math.abs(offered.indexOf(way) - index);
      const ways = offered.toSorted((a, b) => distance(a) - distance(b));
      const call = (given: Slot[]): Verdict => {
        let ofResult: Verdict;
        const verdict = best(ways, (way) => {
          const each = callFits(relation, way, { signature: target, slots: given }, flow);
          if (each?.path[0] === '()') ofResult ??= each;
          return each;
        });
        // An overload that takes the arguments is the one that callers now reach.
        return isSure(verdict) ? (ofResult ?? verdict) : verdict;
      };
      const verdict = call(slots);
      if (!isSure(verdict) || ways.length === 1) return verdict;
      // One signature with optional parameters may have become an overload for each length.
      const lengths = byLength(slots);
      if (lengths.length === 1) return verdict;
      // Without its argument, a type parameter may have nothing to be inferred from.
      const shorter = (given: Slot[]): Verdict =>
        asInferred(relation, target.getTypeParameters(), () => call(given));
      return worst(
        lengths.map((given) => (given === lengths.at(-1) ? call(given) : shorter(given))),
      );
    }),
  );
}

interface Overload {
  signature: Signature;
  slots: Slot[];
}

function callFits(relation: Relation, source: Overload, target: Overload, flow: Flow): Verdict {
  const compare = (): Verdict => {
    // A callback may ignore the arguments after those that it names.
    const mayIgnore = flow === 'passed' && !source.signature.hasRestParameter;
    const ignored: Slot = { name: '', type: relation.checker.getUnknownType(), count: 'rest' };
    const taken = mayIgnore ? [...source.slots, ignored] : source.slots;
    const ofArguments = slotsFit(relation, target.slots, taken, flip(flow));
    if (isSure(ofArguments)) return ofArguments;
    const ofResult = resultFits(relation, source.signature, target.signature, flow);
    return worst([ofArguments, under('()', ofResult)]);
  };
  const [ours, theirs] = [
    source.signature.getTypeParameters(),
    target.signature.getTypeParameters(),
  ];
  if (ours.length === 0) return compare();
  const paired = (): Verdict =>
    asTwins(relation, ours, theirs, () =>
      worst([
        compare(),
        ...theirs.map((each, index) =>
          under(
            each.getSymbol()?.name ?? '',
            boundFits(relation, each, ours[index] ?? each, flip(flow)),
          ),
        ),
      ]),
    );
  const inferred = (): Verdict => asInferred(relation, ours, compare);
  return best(ours.length === theirs.length ? [paired, inferred] : [inferred], (way) => way());
}

function resultFits(
  { checker, fits }: Relation,
  source: Signature,
  target: Signature,
  flow: Flow,
): Verdict {
  const [given, wanted] = [source.getReturnType(), target.getReturnType()];
  const guard =
    wanted.flags & (TypeFlags.Boolean | TypeFlags.Void)
      ? checker.getTypePredicateOfSignature(target)
      : undefined;
  if (!guard) return wanted.flags & TypeFlags.Void ? undefined : fits(given, wanted, flow);
  const offered = checker.getTypePredicateOfSignature(source);
  if (!offered) return mismatch(given, flow);
  return offered.type && guard.type && fits(offered.type, guard.type, flow);
}

function parametersOf(checker: Checker, signature: Signature): Slot[] {
  return signature.getParameters().flatMap((parameter, index, all): Slot[] => {
    // A destructured parameter has no name of its own.
    const name = parameter.name.replace(/^__\d+$/, `argument ${index + 1}`);
    if (signature.hasRestParameter && index === all.length - 1) {
      return slotsOf(checker, checker.getTypeOfSymbol(parameter), name);
    }
    const type = checker.getParameterType(signature, index);
    const mayBeAbsent =
      type.flags & (TypeFlags.AnyOrUnknown | TypeFlags.VoidLike) ||
      (type.isUnionType() && whenGiven(type).length < type.getTypes().length);
    const node =
      mayBeAbsent && !isOfLanguage(parameter) ? parameter.valueDeclaration?.resolve() : undefined;
    const isOptional =
      node && isParameterDeclaration(node)
        ? !!node.questionToken ||
          ((!!node.initializer || isInJavaScript(node)) && checker.isOptionalParameter(node))
        : mayBeAbsent;
    return [{ name, type, count: isOptional ? 'optional' : 'one' }];
  });
}

/** The calls that a list of parameters allows, one for each number of arguments. */
function byLength(slots: Slot[]): Slot[][] {
  const filled = slots.map((slot): Slot => {
    if (slot.count !== 'optional') return slot;
    return { ...slot, count: 'one', type: slot.type.getNonNullableType() };
  });
  const shorter = slots.flatMap(({ count }, index) =>
    count === 'one' ? [] : [filled.slice(0, index)],
  );
  return [...shorter, filled];
}

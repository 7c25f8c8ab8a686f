// Arrays, tuples and the parameters of a function: all are slots that are filled in order.
import { ElementFlags, type Type, TypeFlags } from 'typescript/sync';
import type { Checker } from './checker.js';
import {
  type Flow,
  mismatch,
  type Relation,
  under,
  unsure,
  type Verdict,
  worst,
} from './relation.js';

export interface Slot {
  name: string;
  type: Type;
  /** `rest` takes any number of its type; `spread` is a list of which nothing more is known. */
  count: 'one' | 'optional' | 'rest' | 'spread';
}

export const isList = (checker: Checker, type: Type): boolean =>
  type.isTupleType() || (type.isTypeReference() && checker.isArrayType(type));

/** `name` is that of the list, if it is a rest parameter. */
export function slotsOf(checker: Checker, list: Type, name = ''): Slot[] {
  if (!list.isTypeReference() || !isList(checker, list))
    return [{ name, type: list, count: 'spread' }];
  const types = checker.getTypeArguments(list);
  const flags = list.isTupleType() ? list.getTarget().elementFlags : [ElementFlags.Rest];
  return flags.map((flag, index) => ({
    name: `${name}[${flag & ElementFlags.Variable ? '' : index}]`,
    type: types[index] as Type,
    count: counts[flag] ?? 'one',
  }));
}

const counts: Partial<Record<ElementFlags, Slot['count']>> = {
  [ElementFlags.Optional]: 'optional',
  [ElementFlags.Rest]: 'rest',
  [ElementFlags.Variadic]: 'spread',
};

const isReadonly = (list: Type): boolean =>
  list.isTupleType() ? list.getTarget().readonly : list.getSymbol()?.name === 'ReadonlyArray';

export function listFits(relation: Relation, source: Type, target: Type, flow: Flow): Verdict {
  const { checker } = relation;
  if (isReadonly(source) && !isReadonly(target)) return mismatch(source, flow);
  const verdict = slotsFit(relation, slotsOf(checker, source), slotsOf(checker, target), flow);
  const isOfLength = verdict?.path.length === 1 && /missing|extra/.test(verdict.kind);
  return isOfLength ? mismatch(source, flow) : verdict;
}

/** Whether each list of values that `given` describes is one that `wanted` takes. */
export function slotsFit(relation: Relation, given: Slot[], wanted: Slot[], flow: Flow): Verdict {
  const isRegular = (slots: Slot[]): boolean =>
    slots.every(
      ({ count }, index) => count !== 'spread' && (count !== 'rest' || index === slots.length - 1),
    );
  const isAligned =
    given.length === wanted.length &&
    given.every((slot, index) => slot.count === wanted[index]?.count);
  const regular = isAligned || (isRegular(given) && isRegular(wanted));
  const at = (slots: Slot[], index: number): Slot | undefined =>
    slots[index] ?? (slots.at(-1)?.count === 'rest' ? slots.at(-1) : undefined);

  const verdicts: Verdict[] = [];
  for (let index = 0; index < Math.max(given.length, wanted.length); index++) {
    const [from, to] = [at(given, index), at(wanted, index)];
    if (!regular && [from, to].some((slot) => slot?.count === 'spread' || slot?.count === 'rest')) {
      return worst([...verdicts, unsure(flow)]);
    }
    const path = [(to ?? from)?.name ?? ''];
    if (to?.count === 'one' && from?.count !== 'one')
      verdicts.push({ kind: 'missing', flow, path });
    else if (from && to) verdicts.push(under(to.name, slotFits(relation, from, to, flow)));
    else if (from) verdicts.push({ kind: 'extra', flow, path });
  }
  return worst(verdicts);
}

function slotFits({ fits }: Relation, from: Slot, to: Slot, flow: Flow): Verdict {
  const types =
    from.count === 'optional' && to.count === 'rest' ? whenGiven(from.type) : [from.type];
  return worst(types.map((type) => fits(type, to.type, flow)));
}

/** What an optional slot holds when it is filled. */
export const whenGiven = (type: Type): readonly Type[] =>
  type.isUnionType()
    ? type.getTypes().filter(({ flags }) => !(flags & TypeFlags.Undefined))
    : [type];

import type { Entry, Label, Pattern, PatternOf } from '../read/index.js';
import type { Comparer } from './likeness.js';
import { best, type Likeness, sameIf, worst } from './likeness.js';
import { tagOf } from './print.js';
import { compareInOrder, compareUnordered } from './sequences.js';
import {
  classNames,
  type Fields,
  hasPrivateState,
  isInstance,
  isList,
  isNative,
  isObject,
  isPlain,
  itemsOf,
  ownJson,
  ownText,
} from './values.js';

export function compareCollection(
  claimed: PatternOf<'list' | 'record'>,
  actual: unknown,
  comparer: Comparer,
): Likeness {
  if (!isObject(actual))
    return comparer.sketchy || typeof actual === 'function' ? misfit(comparer) : 'different';
  // What a promise inside a value holds cannot be read from outside.
  if (tagOf(actual) === 'Promise') return 'unsure';
  const content =
    claimed.kind === 'list'
      ? compareList(claimed, actual, comparer)
      : compareRecord(claimed, actual, comparer);
  return worst([compareLabel(claimed, actual, comparer), content]);
}

const misfit = ({ sketchy }: Comparer): Likeness => (sketchy ? 'unsure' : 'different');

function compareLabel({ name, size }: Label, actual: object, { lookUp }: Comparer): Likeness {
  const { size: realSize = (actual as Fields).length } = actual as Fields;
  if (size !== undefined && typeof realSize === 'number' && size !== realSize) return 'different';
  if (!name) return 'same';
  const names = [...classNames(actual), tagOf(actual), /^\w+/.exec(ownText(actual) ?? '')?.[0]];
  const named = lookUp(name)?.value ?? Reflect.get(globalThis, name);
  const isClass = typeof named === 'function' && isObject(named.prototype);
  if (names.includes(name) || (isClass && actual instanceof named)) return 'same';
  // The name may be that of an interface, or the one that a minifier took away.
  const isNamed = !isPlain(actual) && (names[0]?.length ?? 0) > 2;
  return isClass || (isNamed && !isList(actual)) ? 'different' : 'unsure';
}

function compareList(claimed: PatternOf<'list'>, actual: object, comparer: Comparer): Likeness {
  const { items, brackets } = claimed;
  const real = itemsOf(actual);
  if (!real) return isPlain(actual) ? misfit(comparer) : 'unsure';
  const isUnordered = isNative(actual, 'Set') || isNative(actual, 'Map') || brackets === '{}';
  if (brackets === '{}' && isList(actual) && !claimed.name) return 'unsure';
  const likeness = (isUnordered ? compareUnordered : compareInOrder)(items, real, comparer);
  // A heap or a queue may be drawn in another order than it iterates in.
  if (likeness !== 'different' || !isInstance(actual)) return likeness;
  const isOfPairs = real.some(Array.isArray) && !items.some(({ kind }) => kind === 'list');
  return isOfPairs || compareUnordered(items, real, comparer) !== 'different' ? 'unsure' : likeness;
}

function compareRecord(claimed: PatternOf<'record'>, actual: object, comparer: Comparer): Likeness {
  const { entries, shortened, name } = claimed;
  const isEmpty = entries.length === 0 && !shortened;
  if (isNative(actual, 'Map')) return compareEntries(claimed, [...actual], comparer);
  if (isNative(actual, 'Set'))
    return entries.length > 0 ? misfit(comparer) : sameIf(shortened || actual.size === 0);
  if (isList(actual) && tagOf(actual) !== 'Arguments') {
    // A match of a regular expression is a list with fields.
    const hasThem = entries.length > 0 && entries.every((entry) => (keyOf(entry) ?? '') in actual);
    return hasThem ? 'unsure' : misfit(comparer);
  }
  const fields = compareFields(claimed, actual as Fields, comparer);
  if (!isInstance(actual)) return fields;
  if (isEmpty && !name) {
    if (/^(?:Date|RegExp|Error|URL)$/.test(tagOf(actual))) return 'different';
    return ownText(actual) || itemsOf(actual)?.length || hasPrivateState(actual)
      ? 'unsure'
      : fields;
  }
  if (fields !== 'unsure') return fields;
  const [json, items] = [ownJson(actual), itemsOf(actual)];
  const isOfPairs = items?.every((item) => Array.isArray(item) && item.length === 2);
  const others = [
    ...(items && isOfPairs ? [compareEntries(claimed, items, comparer)] : []),
    ...(isObject(json) && isPlain(json) ? [compareFields(claimed, json as Fields, comparer)] : []),
  ];
  return best([fields, ...others]);
}

export function keyOf({ key }: Entry): string | undefined {
  if (key.kind === 'string') return key.value;
  return key.kind === 'number' ? String(Number(key.digits)) : undefined;
}

function compareFields(
  { entries, shortened }: PatternOf<'record'>,
  actual: Fields,
  comparer: Comparer,
): Likeness {
  // Authors leave out what they take for the insides of an instance, and name its state freely.
  const amiss = isPlain(actual) || tagOf(actual) === 'Arguments' ? misfit(comparer) : 'unsure';
  const claimed = new Set(entries.map(keyOf));
  const unclaimed = Object.keys(actual).filter((key) => !claimed.has(key));
  const answers = entries.map((entry) => {
    const key = keyOf(entry);
    if (key !== undefined)
      return key in actual ? comparer.compare(entry.value, actual[key]) : amiss;
    // A computed key, such as a symbol, may be any that is not spelled out.
    const keys = [...Object.getOwnPropertySymbols(actual), ...unclaimed];
    const fits = keys.map((each) => comparer.compare(entry.value, Reflect.get(actual, each)));
    return keys.length > 0 ? best(fits) : 'unsure';
  });
  const isMethod = (key: string): boolean =>
    entries.length > 0 && typeof actual[key] === 'function';
  // Of an instance that is described by its getters, every field is inside.
  const isByGetters =
    isInstance(actual) && entries.length > 0 && unclaimed.length === Object.keys(actual).length;
  if (!shortened && !isByGetters && !unclaimed.every(isMethod))
    answers.push(claimed.has(undefined) ? 'unsure' : amiss);
  return worst(answers);
}

function compareEntries(
  { entries, shortened }: PatternOf<'record'>,
  pairs: unknown[],
  comparer: Comparer,
): Likeness {
  const span = { start: 0, end: 0 };
  const claimed = entries.map(
    ({ key, value }): Pattern => ({ kind: 'list', brackets: '[]', items: [key, value], ...span }),
  );
  return compareUnordered(
    shortened ? [...claimed, { kind: 'gap', ...span }] : claimed,
    pairs,
    comparer,
  );
}

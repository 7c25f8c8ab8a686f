// Compares by structure, as leniently as a reader would. Values come from other realms, so their
// tags tell their kinds, and `instanceof` does not.
import {
  isZoneOffset,
  type Likeness,
  moment,
  readDate,
  Spelling,
  tagOf,
} from '../claims/spelling.js';

type Fields = Record<string, unknown>;

export function compareValues(claimed: unknown, actual: unknown): Likeness {
  // Pairs already under comparison count as equal, which ends cycles and keeps sharing cheap.
  const known = new Map<object, Map<object, Likeness>>();

  function compare(claim: unknown, value: unknown): Likeness {
    if (claim instanceof Spelling) return claim.compare(unbox(value));
    if (claim === value) return 'same';
    if (!isObject(claim)) return comparePrimitive(claim, unbox(value));
    if (!isObject(value)) return verdict(unbox(claim) === value);
    const pairs = known.get(claim) ?? new Map<object, Likeness>();
    known.set(claim, pairs);
    if (!pairs.has(value)) pairs.set(value, 'same').set(value, compareObjects(claim, value));
    return pairs.get(value) as Likeness;
  }

  function compareObjects(claim: object, value: object): Likeness {
    const [claimTag, tag] = [tagOf(claim), tagOf(value)];
    if (claimTag === 'Date') return compareDates(claim as Date, value);
    if (claimTag === 'RegExp') return verdict(tag === 'RegExp' && `${claim}` === `${value}`);
    if (claimTag === 'Error') return verdict((claim as Error).message === (value as Error).message);
    if (claimTag === 'Set' || claimTag === 'Map') {
      if (tag !== claimTag) return unlike(value);
      return compareUnordered([...(claim as Set<unknown>)], [...(value as Set<unknown>)]);
    }
    if (isList(claim)) {
      if (tag === 'Set' || tag === 'Map') {
        return compareUnordered(Array.from(claim), [...(value as Set<unknown>)]);
      }
      if (!isList(value)) return unlike(value);
      if (claim.length !== value.length) return 'different';
      return worst(Array.from(claim, (item, index) => compare(item, value[index])));
    }
    if (isList(value) && tag !== 'Arguments') return 'different';
    const fields = tag === 'Map' ? Object.fromEntries(value as Map<string, unknown>) : value;
    return compareFields(claim as Fields, fields as Fields);
  }

  function compareFields(claim: Fields, value: Fields): Likeness {
    const keys = Object.keys(claim);
    const answers = keys.map((key) =>
      key in value || isPlain(value) ? compare(claim[key], value[key]) : 'unsure',
    );
    const unclaimed = Object.keys(value).filter((key) => !Object.hasOwn(claim, key));
    // Authors leave out methods, and what they take for the insides of an instance.
    const hidden = unclaimed.filter((key) => value[key] !== undefined);
    if (hidden.some((key) => typeof value[key] !== 'function')) answers.push(unlike(value));
    return worst(answers);
  }

  function compareUnordered(claims: unknown[], values: unknown[]): Likeness {
    if (claims.length !== values.length) return 'different';
    const left = [...values];
    return worst(
      claims.map((claim) => {
        for (const wanted of ['same', 'unsure'] as const) {
          const index = left.findIndex((value) => compare(claim, value) === wanted);
          if (index < 0) continue;
          left.splice(index, 1);
          return wanted;
        }
        return 'different';
      }),
    );
  }

  return compare(claimed, actual);
}

function comparePrimitive(claim: unknown, value: unknown): Likeness {
  if (claim === value || Object.is(claim, value)) return 'same';
  if (typeof claim === 'function' || typeof claim === 'symbol') return 'unsure';
  if (typeof claim === 'number' && typeof value === 'bigint')
    return verdict(claim === Number(value));
  if (typeof claim === 'number' && typeof value === 'number') {
    // A timestamp, in seconds or milliseconds, of a local time in another zone.
    const gap = value - claim;
    if (claim > 1e8 && isZoneOffset(claim < 1e11 ? gap * 1000 : gap)) return 'unsure';
    // Floating-point dust, as in the sine of π. Two integers must be equal.
    return verdict(!Number.isInteger(value) && Math.abs(claim - value) < 1e-9);
  }
  if (typeof claim === 'string' && typeof value === 'string') return compareTexts(claim, value);
  if (!isObject(value) || claim === null || claim === undefined) return 'different';
  if (tagOf(value) === 'Date' && typeof claim === 'string') {
    return readDate(claim)?.value.compare(value) ?? 'unsure';
  }
  if (isPlain(value) || isList(value)) return 'different';
  // A decimal, an address or a duration is claimed as it reads.
  return typeof value.toString === 'function' && `${value}` === `${claim}` ? 'same' : 'unsure';
}

/** Texts that differ may yet differ only as two machines do. */
function compareTexts(claim: string, value: string): Likeness {
  const spaced = (text: string): string => text.replace(/[\u00a0\u202f]/g, ' ');
  if (spaced(claim) === spaced(value)) return 'same';
  const namesAnotherZone = /\d:\d\d\S*(?: ?(?:GMT|UTC)?[+-](?!00:?00)\d| (?!UTC|GMT)[A-Z]{2,3}T\b)/;
  if (namesAnotherZone.test(claim)) return 'unsure';
  const isInstant = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(claim);
  return isInstant && isZoneOffset(Date.parse(value) - Date.parse(claim)) ? 'unsure' : 'different';
}

function compareDates(claim: Date, value: object): Likeness {
  if (tagOf(value) !== 'Date') return unlike(value);
  const time = claim.getTime();
  return Object.is(time, (value as Date).getTime()) ? 'same' : moment(time, 1).compare(value);
}

/** An instance or iterator of another shape may still be what the author means. */
function unlike(value: object): Likeness {
  return isPlain(value) || isList(value) ? 'different' : 'unsure';
}

function verdict(same: boolean): Likeness {
  return same ? 'same' : 'different';
}

function worst(answers: Likeness[]): Likeness {
  if (answers.includes('different')) return 'different';
  return answers.includes('unsure') ? 'unsure' : 'same';
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isList(value: object): value is ArrayLike<unknown> {
  if (ArrayBuffer.isView(value)) return 'length' in value;
  return Array.isArray(value) || tagOf(value) === 'Arguments';
}

function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (Symbol.iterator in value || Symbol.asyncIterator in value) return false;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function unbox(value: unknown): unknown {
  const boxed = isObject(value) && ['Number', 'String', 'Boolean'].includes(tagOf(value));
  return boxed ? value.valueOf() : value;
}

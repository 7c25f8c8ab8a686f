// Compares all that a claim spells out, and forgives what a reader would.
import {
  isVague,
  known,
  literalOf,
  type Pattern,
  type PatternOf,
  partsOf,
  readDate,
} from '../read/index.js';
import { compareCollection } from './collections.js';
import { compareKnown } from './known.js';
import type { Comparer, Setting } from './likeness.js';
import { best, type Likeness, sameIf } from './likeness.js';
import { tagOf } from './print.js';
import { compareDate, compareMark, compareString, numberHolds, timeOf } from './scalars.js';
import { compareNotation, compareUnquoted, readsInColour } from './texts.js';
import { isInstance, isObject, ownJson, ownText, unbox } from './values.js';

/** Whether a claimed value is the real one. */
export function match(claimed: Pattern, actual: unknown, setting: Setting = {}): Likeness {
  return comparerFor(claimed, setting).compare(claimed, actual);
}

export function comparerFor(whole: Pattern, { text = '', evaluate }: Setting): Comparer {
  const lookUp = (source: string): { value: unknown } | undefined => {
    try {
      return evaluate && { value: evaluate(source) };
    } catch {
      return undefined;
    }
  };
  // Pairs already under comparison count as equal, which ends cycles and keeps sharing cheap.
  const seen = new Map<unknown, Map<unknown, Likeness>>();
  const isWords = (part: Pattern): boolean => {
    if (part.kind !== 'code' || part.form !== 'name') return false;
    const value = lookUp(part.source)?.value;
    return !isObject(value) || part === whole;
  };

  function compare(pattern: Pattern, boxed: unknown): Likeness {
    const actual = unbox(boxed);
    switch (pattern.kind) {
      case 'gap':
        return 'same';
      case 'mark':
        return compareMark(pattern.text, actual);
      case 'date':
        return compareDate(pattern, actual);
      case 'list':
      case 'record':
        return inOwnNotation(pattern, actual) ?? compareCollection(pattern, actual, comparer);
      case 'code':
        return compareCode(pattern, actual);
      case 'known':
        return once(pattern.value, actual);
      case 'string':
        return compareQuoted(pattern, actual);
      default:
        return compareScalar(pattern, actual);
    }
  }

  function once(claimed: unknown, actual: unknown): Likeness {
    if (!isObject(claimed)) return compareKnown(claimed, actual, comparer);
    const pairs = seen.get(claimed) ?? new Map<unknown, Likeness>();
    seen.set(claimed, pairs);
    if (!pairs.has(actual)) {
      pairs.set(actual, 'same').set(actual, compareKnown(claimed, actual, comparer));
    }
    return pairs.get(actual) as Likeness;
  }

  function inOwnNotation(
    pattern: PatternOf<'list' | 'record' | 'code'>,
    actual: unknown,
  ): Likeness | undefined {
    const own = pattern.name ? ownText(actual) : undefined;
    const likeness = own && compareNotation(text.slice(pattern.start, pattern.end), own);
    if (likeness !== 'different') return likeness === 'same' ? likeness : undefined;
    if (pattern.kind === 'code') return pattern.plain ? likeness : 'unsure';
    // `Point { x: 1 }` may be what the console prints, of a class whose text is `Point(1)`.
    const isIterable = Symbol.iterator in (actual as object);
    return isIterable && !isVague(pattern)
      ? best([likeness, asPrinted(pattern, actual)])
      : undefined;
  }

  function asPrinted(pattern: PatternOf<'list' | 'record'>, actual: unknown): Likeness {
    return sameIf(compareCollection(pattern, actual, comparer) === 'same');
  }

  function compareCode(pattern: PatternOf<'code'>, actual: unknown): Likeness {
    const written = inOwnNotation(pattern, actual);
    if (written === 'same') return written;
    const found = lookUp(pattern.source);
    const isClass =
      pattern.form === 'name' && typeof found?.value === 'function' && found.value.prototype;
    if (isClass && isInstance(actual) && actual instanceof (found.value as ErrorConstructor))
      return 'same';
    const likeness = found ? compare(known(found.value), actual) : (written ?? 'unsure');
    if (likeness === 'unsure') return written ?? likeness;
    if (likeness === 'same' || !found) return likeness;
    // A lone name may be a word, a type, or a variable as it will be; `Color.Red` is none of them.
    const isConstant = pattern.name.includes('.') && /^[A-Z]/.test(pattern.name);
    const isFirm =
      pattern.form === 'name'
        ? isConstant || !isWords(pattern)
        : pattern.form === 'new' || pattern.plain;
    return isFirm && typeof found.value !== 'function' ? likeness : 'unsure';
  }

  function compareQuoted(pattern: PatternOf<'string'>, actual: unknown): Likeness {
    const { inner, start, value } = pattern;
    const isCode = text[start] === '`';
    if (typeof actual === 'string') {
      const likeness = compareString(pattern, actual);
      // The author may have copied what a terminal showed.
      if (likeness === 'different' && readsInColour(value, actual)) {
        return 'unsure';
      }
      if (likeness === 'same' || !inner) return likeness;
      if (inner.kind === 'string') return compare(inner, actual);
      return inner.kind === 'code' && compare(inner, actual) === 'same' ? 'same' : likeness;
    }
    // A list of decimals is claimed as it reads, as one decimal is.
    const own = Array.isArray(actual)
      ? actual.map((item) => isInstance(item) && ownText(item))
      : [];
    if (own.length > 0 && own.every(Boolean) && [own.join(), own.join(', ')].includes(value))
      return 'same';
    if (inner) return compare(inner, actual);
    const date = timeOf(actual) === undefined ? undefined : readDate(value);
    if (isInstance(actual) && textsOf(actual).includes(value)) return 'same';
    if (date?.length === value.length)
      return compareDate({ ...pattern, kind: 'date', ...date.date }, actual);
    if (isInstance(actual)) return compareWithTexts(value, actual);
    return isCode ? 'unsure' : 'different';
  }

  const comparer: Comparer = { compare, lookUp, sketchy: partsOf(whole).some(isWords) };
  return comparer;
}

function compareScalar(pattern: PatternOf<'number' | 'literal'>, actual: unknown): Likeness {
  if (pattern.kind === 'literal') {
    const value = literalOf(pattern.text);
    const isNumeric = ['bigint', 'number'].includes(typeof value);
    if (isNumeric && isInstance(actual)) return compareWithTexts(`${value}`, actual);
    return sameIf(Object.is(value, actual));
  }
  const { digits } = pattern;
  if (typeof actual === 'number') return sameIf(numberHolds(digits, actual));
  if (typeof actual === 'bigint')
    return sameIf(/^-?\d+$/.test(digits) && BigInt(digits) === actual);
  if (tagOf(actual) === 'Date') return sameIf(Number(digits) === Number(actual));
  if (!isInstance(actual)) return 'different';
  const own = ownText(actual);
  return own && !Number.isNaN(Number(own)) ? sameIf(numberHolds(digits, Number(own))) : 'unsure';
}

/** A decimal, an address or a duration is claimed as it reads. */
export function compareWithTexts(claimed: string, actual: unknown): Likeness {
  const answers = textsOf(actual).map((text) => compareUnquoted(claimed, text));
  return answers.includes('same')
    ? 'same'
    : (answers.find((each) => each !== 'unsure') ?? 'unsure');
}

function textsOf(value: unknown): string[] {
  if (!isObject(value)) return [];
  const message = tagOf(value) === 'Error' ? (value as Error).message : undefined;
  return [ownText(value), ownJson(value), message].filter((text) => typeof text === 'string');
}

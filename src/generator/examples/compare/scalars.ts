import { dateAt, type PatternOf } from '../read/index.js';
import { type Likeness, sameIf } from './likeness.js';
import { tagOf } from './print.js';
import { isInstance, isList, isObject, ownJson } from './values.js';

/** Floating-point dust, as in the sine of π. */
const DUST = 1e-14;

/** A number holds when the real one, rounded or cut to the digits written, gives it. */
export function numberHolds(digits: string, actual: number): boolean {
  const claimed = digits.startsWith('-') ? -Number(digits.slice(1)) : Number(digits);
  if (claimed === actual) return !Object.is(claimed, -0) || Object.is(actual, -0);
  const gap = Math.abs(actual - claimed);
  const [, fraction = '', exponent = '0'] = /^[+-]?\d*(?:\.(\d+))?(?:e(.+))?$/i.exec(digits) ?? [];
  if (!fraction && Number(exponent) >= 0) {
    return !Number.isInteger(actual) && gap < DUST * Math.max(1, Math.abs(claimed));
  }
  // In units of the last digit, with room for the error of this very division.
  const off = gap / 10 ** (Number(exponent) - fraction.length);
  const isCut = Math.abs(actual) > Math.abs(claimed) && actual < 0 === digits.startsWith('-');
  return off <= 0.5 + 1e-6 || (isCut && off < 1 - 1e-6);
}

const ELLIPSIS = /\.\.\.|…/;
/** Versions of ICU differ in which space they write. */
const spaced = (text: string): string => text.replace(/[\u00a0\u202f\u2009]/g, ' ');

/** The author may not have doubled the backslashes, and may have cut the string short. */
export function compareString(
  { value, raw }: Pick<PatternOf<'string'>, 'value' | 'raw'>,
  actual: string,
): Likeness {
  if (spaced(actual) === spaced(value) || actual === raw) return 'same';
  // An editor may have composed the accents of the claim.
  if (actual.normalize() === value.normalize()) return 'unsure';
  // Errors have no stack here.
  const [beforeStack = '', stack] = value.split(/\n\s+at /);
  if (stack !== undefined && beforeStack === actual) return 'unsure';
  if (!ELLIPSIS.test(value) || ELLIPSIS.test(actual)) return 'different';
  if (!holdsInOrder(value.split(ELLIPSIS), actual)) return 'different';
  return /^(?:\.\.\.|…)$/.test(value) ? 'unsure' : 'same';
}

function holdsInOrder([first = '', ...others]: string[], text: string): boolean {
  const last = others.pop() ?? '';
  let at = text.startsWith(first) ? first.length : -1;
  for (const part of others) {
    const found = at < 0 ? -1 : text.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && text.slice(at).endsWith(last);
}

/** The moment that a `Date`, or a library's object like one, stands for. */
export function timeOf(value: unknown): number | undefined {
  if (tagOf(value) === 'Date') return (value as Date).getTime();
  const json = isInstance(value) ? ownJson(value) : undefined;
  const isMoment = typeof json === 'string' && /^\d{4}-\d\d-\d\dT.*(?:Z|[+-]\d\d:\d\d)$/.test(json);
  return isMoment ? Date.parse(json) : undefined;
}

/** A date is exact to the last unit that was written. */
export function compareDate(claimed: PatternOf<'date'>, actual: unknown): Likeness {
  if (typeof actual === 'number') {
    return compareDate(claimed, new Date(actual)) === 'same' ? 'same' : 'unsure';
  }
  const time = timeOf(actual);
  if (time === undefined) {
    return isObject(actual) || typeof actual === 'string' ? 'unsure' : 'different';
  }
  const holdsAt = (offset: number | undefined): boolean => {
    const { units, weekday } = dateAt(time, offset);
    const sameDay = weekday === (claimed.weekday ?? weekday);
    return sameDay && claimed.units.every((unit, index) => unit === units[index]);
  };
  if (holdsAt(claimed.offset)) return 'same';
  if (claimed.offset !== undefined || claimed.weekday !== undefined) return 'different';
  // An object may carry a zone of its own, and `2020-01-02` alone is a day in UTC to `Date`.
  const own = /([+-]\d\d):(\d\d)$/.exec(String(ownJson(actual as object)));
  const offset = own ? Number(own[1]) * 60 + Number(`${own[1]?.[0]}${own[2]}`) : 0;
  return sameIf((tagOf(actual) !== 'Date' || claimed.units.length === 3) && holdsAt(offset));
}

/** Compare with what only a console writes. */
export function compareMark(text: string, actual: unknown): Likeness {
  // `[Error]` may as well be a list of one.
  if (/^\[(?!Array|Object)\w+\]$/.test(text) && isList(actual)) return 'unsure';
  const [, error] = /^\[(\w*Error\b.*)\]$/s.exec(text) ?? [];
  if (error)
    return sameIf(
      tagOf(actual) === 'Error' && [String(actual), (actual as Error).name].includes(error),
    );
  if (/^\[(?:\w*Function|class)\b/.test(text)) {
    if (typeof actual !== 'function') return 'different';
    // Bundlers rename functions.
    const [, name = actual.name] = /^\[\w+:? (\w+)/.exec(text) ?? [];
    return name === actual.name ? 'same' : 'unsure';
  }
  if (text.startsWith('Symbol'))
    return sameIf(typeof actual === 'symbol' && String(actual) === text);
  if (text.startsWith('<Buffer')) return compareBytes(text, actual);
  if (text === 'Invalid Date') {
    return isObject(actual) || typeof actual === 'string'
      ? sameIf(String(actual) === text)
      : 'different';
  }
  const [array, length] = /^(?:\[Array|Array\[(\d+))\]$/.exec(text) ?? [];
  if (array) return sameIf(isList(actual) && actual.length === Number(length ?? actual.length));
  return /^\[(?:Object|Circular)/.test(text) && isObject(actual) ? 'same' : 'unsure';
}

function compareBytes(text: string, actual: unknown): Likeness {
  if (!isList(actual)) return 'different';
  const [shown = '', more] = text.slice('<Buffer'.length, -1).split(/\.\.\.|…/);
  const bytes = shown.match(/\S+/g) ?? [];
  if (bytes.some((byte) => !/^[\da-f]{2}$/i.test(byte))) return 'unsure';
  const fits = more === undefined ? bytes.length === actual.length : bytes.length <= actual.length;
  return sameIf(fits && bytes.every((byte, index) => Number.parseInt(byte, 16) === actual[index]));
}

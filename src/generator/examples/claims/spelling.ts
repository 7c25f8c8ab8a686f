// Claimed values that stand for more than one real value, because of how people write them.

/** `unsure` is never reported as wrong. */
export type Likeness = 'same' | 'unsure' | 'different';

export class Spelling {
  readonly compare: (actual: unknown) => Likeness;

  constructor(compare: (actual: unknown) => Likeness) {
    this.compare = compare;
  }
}

/** The built-in class of a value, whichever realm made it. */
export function tagOf(value: unknown): string {
  try {
    return Object.prototype.toString.call(value).slice(8, -1);
  } catch {
    return 'Proxy';
  }
}

/** `[Object]`, `...` and other marks of something left out. */
export const omitted = new Spelling(() => 'unsure');

export const anyFunction = new Spelling((actual) =>
  typeof actual === 'function' ? 'same' : 'unsure',
);

/** Something that only its printed form identifies, such as `Symbol(a)`. */
export function printedAs(text: string): Spelling {
  return new Spelling((actual) =>
    typeof actual === 'symbol' && String(actual) === text ? 'same' : 'unsure',
  );
}

/** A number with decimals: `0.3` stands for `0.1 + 0.2`, and `0.33` for a third. */
export function decimal(claimed: number, places: number): Spelling {
  return new Spelling((actual) => {
    if (typeof actual !== 'number') return 'different';
    const endless = /\.\d{8}/.test(String(actual));
    const near = endless && Math.abs(actual - claimed) < Math.max(10 ** -places, 1e-12);
    return near || actual === claimed ? 'same' : 'different';
  });
}

/** A quoted string, whose author may not have doubled the backslashes, or may have cut it short. */
export function quoted(cooked: string, raw: string): Spelling | string {
  const cut = /\.\.\.|…/.exec(cooked);
  if (raw === cooked && !cut) return cooked;
  return new Spelling((actual) => {
    if (actual === cooked || actual === raw) return 'same';
    if (!cut || typeof actual !== 'string') return 'different';
    const [head, tail] = [cooked.slice(0, cut.index), cooked.slice(cut.index + cut[0].length)];
    const abridged = !actual.includes(cut[0]) && actual.startsWith(head) && actual.endsWith(tail);
    return abridged ? 'unsure' : 'different';
  });
}

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** Examples run in UTC, and the author's clock showed local time. */
export function isZoneOffset(milliseconds: number): boolean {
  const size = Math.abs(milliseconds);
  return size > 0 && size <= 14 * 60 * MINUTE && size % (30 * MINUTE) === 0;
}

/** A moment, exact to the last unit that was written. */
export function moment(time: number, precision: number): Spelling {
  return new Spelling((actual) => {
    if (tagOf(actual) !== 'Date') return 'unsure';
    const gap = (actual as Date).getTime() - time;
    if (gap >= 0 && gap < precision) return 'same';
    return isZoneOffset(gap) ? 'unsure' : 'different';
  });
}

const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';
const TIME = String.raw`(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{3}))?)?`;
const SPOKEN_DATE = new RegExp(
  String.raw`^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? ([A-Z][a-z]{2})[a-z]* (\d\d?),? (\d{4})(?: ${TIME})?(?: GMT([+-]\d{4})(?: \([^)]*\))?)?`,
);
const ISO_DATE = new RegExp(String.raw`^(\d{4})-(\d\d)-(\d\d)(?:T${TIME}(Z|[+-]\d\d:\d\d)?)?`);

/** Read a date as `Date#toString` or `Date#toISOString` writes it from the start of `text`. */
export function readDate(text: string): { value: Spelling; length: number } | undefined {
  const spoken = SPOKEN_DATE.exec(text);
  const match = spoken ?? ISO_DATE.exec(text);
  if (!match) return undefined;
  const [all, first = '', second, third, hour, minute, seconds, millis, zone = ''] = match;
  const [year, month, day] = spoken
    ? [third, MONTHS.indexOf(first) / 3, second]
    : [first, Number(second) - 1, third];
  if (month < 0) return undefined;
  const [h, m, s, ms] = [hour, minute, seconds, millis].map((part) => Number(part ?? 0));
  const hhmm = Number(zone.replace(/[Z:]/, ''));
  const offset = (Math.trunc(hhmm / 100) * 60 + (hhmm % 100)) * MINUTE;
  const time = Date.UTC(Number(year), month, Number(day), h, m, s, ms) - offset;
  const precision = millis ? 1 : seconds ? 1000 : minute ? MINUTE : DAY;
  return { value: moment(time, precision), length: all.length };
}

// The least change that makes a false claim true. What is true in it stays, and so do its remarks.

import type { Setting } from '../compare/index.js';
import {
  comparerFor,
  isInstance,
  isObject,
  ownText,
  printArguments,
  timeOf,
} from '../compare/index.js';
import type { Edit, Item } from '../read/index.js';
import { isCollection, type Pattern, readPattern, TOKEN } from '../read/index.js';
import { correctInside, type Draft } from './correct-collection.js';
import { numeric, printLike, quoted, spoken } from './style.js';

export function correctItem(item: Item, actual: unknown, setting: Setting, source: string): Edit[] {
  const { pattern, remark } = item;
  const own = typeof actual === 'string' ? actual : ownText(actual);
  const isUnquoted = typeof actual === 'string' && /^(?:code|date)$/.test(pattern?.kind ?? '');
  if (
    !pattern ||
    remark === undefined ||
    (isUnquoted && pattern.end === item.end && !item.text.includes('('))
  ) {
    return own && isOneLine(own) ? [{ ...item, text: own }] : [];
  }
  const { text = '' } = setting;
  return correct(pattern, actual, {
    text,
    source,
    comparer: comparerFor(pattern, setting),
    correct,
  });
}

export function correctCall(item: Item, args: unknown[], setting: Setting, source: string): Edit[] {
  const { pattern, remark } = item;
  const printed = printArguments(args);
  const [last] = args.slice(-1);
  const isText =
    typeof last === 'string' &&
    args.length === 1 &&
    pattern?.kind !== 'string' &&
    (pattern?.kind === 'code' || readPattern(printed)?.kind === pattern?.kind);
  if (!pattern || remark === undefined || (isText && isOneLine(printed))) {
    const span = pattern && remark !== undefined ? pattern : item;
    return isOneLine(printed) ? [{ start: span.start, end: span.end, text: printed }] : [];
  }
  if (args.length === 1) return correctItem(item, last, setting, source);
  const isBracketless = pattern.kind === 'list' && pattern.brackets === '';
  return correctItem(
    item,
    isBracketless ? args : pattern.kind === 'string' ? printed : last,
    setting,
    source,
  );
}

export const isOneLine = (text: string): boolean =>
  text === text.trim() && !/[\p{Cc}\u2028\u2029]/u.test(text);

function correct(pattern: Pattern, actual: unknown, draft: Draft): Edit[] {
  if (draft.comparer.compare(pattern, actual) !== 'different') return [];
  if (
    pattern.kind === 'string' &&
    pattern.inner &&
    (typeof actual !== 'string' || pattern.inner.kind === 'string')
  ) {
    return correct(pattern.inner, actual, draft);
  }
  const inside =
    isCollection(pattern) && isObject(actual) ? correctInside(pattern, actual, draft) : undefined;
  if (inside) return inside;
  const written = draft.text.slice(pattern.start, pattern.end);
  // To write the value anew would lose the remarks in it.
  const hasRemark = /\/[/*]/.test(written.replace(new RegExp(TOKEN.string.source, 'g'), ''));
  if (hasRemark && isCollection(pattern)) return [];
  return [
    { start: pattern.start, end: pattern.end, text: rewrite(pattern, written, actual, draft) },
  ];
}

function rewrite(
  pattern: Pattern,
  written: string,
  actual: unknown,
  { text, source }: Draft,
): string {
  const time = pattern.kind === 'date' ? timeOf(actual) : undefined;
  if (pattern.kind === 'date' && time !== undefined && !Number.isNaN(time)) {
    const zone = /(?: GMT.*|Z|(?<=T.*)[+-]\d\d:\d\d)$/.exec(written)?.[0] ?? '';
    return (
      (pattern.weekday === undefined ? numeric : spoken)(
        time,
        pattern.units.length,
        pattern.offset,
      ) + zone
    );
  }
  const own =
    typeof actual === 'string' ? actual : isInstance(actual) ? ownText(actual) : undefined;
  if (pattern.kind === 'string' && own !== undefined) return quoted(own, written[0] as string);
  const isOwnNotation =
    own && typeof actual !== 'string' && timeOf(actual) === undefined && !/^new /.test(written);
  if (isOwnNotation && isOneLine(own)) return own;
  const places =
    pattern.kind === 'number' ? /\.(\d{1,8})$/.exec(pattern.digits)?.[1]?.length : undefined;
  // The author rounded, and so does the correction.
  if (
    places &&
    typeof actual === 'number' &&
    /\.\d{12}\d*$/.test(String(actual)) &&
    Math.abs(actual) >= 10 ** -places
  ) {
    return actual.toFixed(places);
  }
  return printLike(
    actual,
    text,
    source,
    written === text && text.includes('\n') ? 'lines' : 'one-line',
  );
}

// The least change that makes a false claim true. What is true in it stays, and so do its remarks.
import type { Item } from '../claims/items.js';
import { isCollection, type Pattern, type PatternOf } from '../claims/pattern.js';
import { readPattern } from '../claims/read-pattern.js';
import { TOKEN } from '../claims/tokens.js';
import { keyOf } from '../compare/collections.js';
import type { Comparer, Setting } from '../compare/comparer.js';
import { comparerFor } from '../compare/match.js';
import { timeOf } from '../compare/scalars.js';
import {
  classNames,
  type Fields,
  isInstance,
  isList,
  isNative,
  isObject,
  ownText,
} from '../compare/values.js';
import type { Edit } from '../syntax/edits.js';
import type { Span } from '../syntax/parse.js';
import { printArguments } from '../world/print.js';
import { editMembers } from './members.js';
import { keyLike, numeric, printLike, quoted, spoken } from './style.js';

interface Draft {
  /** Of the whole claim. */
  text: string;
  source: string;
  comparer: Comparer;
}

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
  return correct(pattern, actual, { text, source, comparer: comparerFor(pattern, setting) });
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

const isOneLine = (text: string): boolean =>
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

function correctInside(
  pattern: PatternOf<'list' | 'record'>,
  actual: object,
  draft: Draft,
): Edit[] | undefined {
  const { text, source, comparer } = draft;
  const print = (value: unknown): string => printLike(value, text, source);
  const label = correctLabel(pattern, actual, text);
  if (!label) return undefined;
  if (pattern.kind === 'record') {
    const isMap = isNative(actual, 'Map');
    if (
      isList(actual) ||
      isNative(actual, 'Set') ||
      (isInstance(actual) && Object.keys(actual).length === 0)
    )
      return undefined;
    const real = new Map(isMap ? ([...actual] as [unknown, unknown][]) : Object.entries(actual));
    const edits: Edit[] = [];
    const dropped = pattern.entries.filter((entry) => {
      const key = isMap
        ? [...real.keys()].find((each) => comparer.compare(entry.key, each) === 'same')
        : keyOf(entry);
      if (!isMap && key === undefined) return false;
      if (!(isMap ? real.has(key) : (key as string) in actual)) return true;
      edits.push(
        ...correct(entry.value, isMap ? real.get(key) : (actual as Fields)[key as string], draft),
      );
      real.delete(key);
      return false;
    });
    const added = [...(pattern.shortened || isInstance(actual) ? [] : real)].map(([key, value]) =>
      isMap
        ? `${print(key)} => ${print(value)}`
        : `${keyLike(key as string, text, source)}: ${print(value)}`,
    );
    const members = editMembers(text, pattern.entries, dropped, added, pattern.entries.length);
    return members && [...label, ...edits, ...members];
  }

  const isSet = isNative(actual, 'Set');
  if (!isList(actual) && !isSet) return undefined;
  const real = Array.from(actual as ArrayLike<unknown>);
  const { items } = pattern;
  if (new Set(items.map(({ start }) => start)).size < items.length || items.some(isEmpty))
    return undefined;
  const [head, tail] = splitAtChange(items, real, comparer);
  const edits = [
    ...items.slice(0, head).flatMap((item, at) => correct(item, real[at], draft)),
    ...items
      .slice(items.length - tail)
      .flatMap((item, at) => correct(item, real[real.length - tail + at], draft)),
  ];
  if (items.some(({ kind }) => kind === 'gap'))
    return head + tail <= real.length ? [...label, ...edits] : undefined;
  if (pattern.brackets === '' && real.length < 2) return undefined;
  const added = real.slice(head, real.length - tail).map(print);
  const members = editMembers(text, items, items.slice(head, items.length - tail), added, head);
  return members && [...label, ...edits, ...members];
}

const isEmpty = ({ start, end, kind }: Pattern): boolean => start === end && kind !== 'gap';

/** How many items from the start and from the end answer to real ones. The others are too many. */
function splitAtChange(items: Pattern[], real: unknown[], { compare }: Comparer): [number, number] {
  const gap = items.findIndex(({ kind }) => kind === 'gap');
  if (gap >= 0) return [gap, items.length - 1 - items.findLastIndex(({ kind }) => kind === 'gap')];
  const shared = Math.min(items.length, real.length);
  const holds = (back: number): boolean =>
    compare(items.at(-back) as Pattern, real.at(-back)) !== 'different';
  let tail = 0;
  while (items.length !== real.length && tail < shared && holds(tail + 1)) tail++;
  return [shared - tail, tail];
}

/** The edits to `Set(2)` or `Dog`, unless the value has no such label. */
function correctLabel(
  pattern: PatternOf<'list' | 'record'>,
  actual: object,
  text: string,
): Edit[] | undefined {
  const { name, size, start } = pattern;
  if (!name) return [];
  const [realName = ''] = classNames(actual);
  if (ownText(actual)?.startsWith(name) || !/^[A-Z]\w\w/.test(realName) || realName === 'Object')
    return undefined;
  const span: Span = {
    start,
    end: start + (/^\w+(?:\(\d+\))?/.exec(text.slice(start))?.[0].length ?? 0),
  };
  const { size: count = (actual as Fields).length } = actual as Fields;
  const kept = classNames(actual).includes(name) ? name : realName;
  return [
    { ...span, text: size === undefined || count === undefined ? kept : `${kept}(${count})` },
  ];
}

// Corrects a list or an object member by member.
import type { Pattern, PatternOf } from '../claims/pattern.js';
import { keyOf } from '../compare/collections.js';
import type { Comparer } from '../compare/comparer.js';
import {
  classNames,
  type Fields,
  isInstance,
  isList,
  isNative,
  ownText,
} from '../compare/values.js';
import type { Edit } from '../syntax/edits.js';
import type { Span } from '../syntax/parse.js';
import { editMembers } from './members.js';
import { keyLike, printLike } from './style.js';

/** A correction under way. */
export interface Draft {
  /** Of the whole claim. */
  text: string;
  /** The statement, whose quotes are followed if the claim has none. */
  source: string;
  comparer: Comparer;
  correct(pattern: Pattern, actual: unknown, draft: Draft): Edit[];
}

/** Nothing if the value has to be written anew. */
export function correctInside(
  pattern: PatternOf<'list' | 'record'>,
  actual: object,
  draft: Draft,
): Edit[] | undefined {
  const label = correctLabel(pattern, actual, draft.text);
  const content =
    pattern.kind === 'record'
      ? correctRecord(pattern, actual, draft)
      : correctList(pattern, actual, draft);
  return label && content && [...label, ...content];
}

function correctRecord(
  pattern: PatternOf<'record'>,
  actual: object,
  draft: Draft,
): Edit[] | undefined {
  const { text, source, comparer, correct } = draft;
  const print = (value: unknown): string => printLike(value, text, source);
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
  return members && [...edits, ...members];
}

function correctList(pattern: PatternOf<'list'>, actual: object, draft: Draft): Edit[] | undefined {
  const { text, source, comparer, correct } = draft;
  const print = (value: unknown): string => printLike(value, text, source);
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
    return head + tail <= real.length ? edits : undefined;
  if (pattern.brackets === '' && real.length < 2) return undefined;
  const added = real.slice(head, real.length - tail).map(print);
  const members = editMembers(text, items, items.slice(head, items.length - tail), added, head);
  return members && [...edits, ...members];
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

// Corrects a list or an object member by member.

import type { Comparer } from '../compare/index.js';
import {
  classNames,
  type Fields,
  isInstance,
  isList,
  isNative,
  keyOf,
  ownText,
} from '../compare/index.js';
import type { Edit, Pattern, PatternOf, Span } from '../read/index.js';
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

/**
 * The edits that drop some members of a list or an object, and add others before the member `at`.
 * Commas follow, and comments stay. Nothing is given if no member would be left to go by.
 */
export function editMembers(
  text: string,
  members: Span[],
  dropped: Span[],
  added: string[],
  at: number,
): Edit[] | undefined {
  const kept = members.filter((member) => !dropped.includes(member));
  const [last, lastKept] = [members.at(-1), kept.at(-1)];
  if (dropped.length + added.length === 0) return [];
  // A member takes the place of one that goes, and keeps its remark.
  const renamed = dropped.slice(0, added.length);
  if (renamed.length > 0) {
    const others = editMembers(
      text,
      members,
      dropped.slice(added.length),
      added.slice(dropped.length),
      at,
    );
    return (
      others && [
        ...renamed.map(({ start, end }, index) => ({ start, end, text: added[index] as string })),
        ...others,
      ]
    );
  }
  if (!last || !lastKept) return undefined;

  const commaAfter = ({ end }: Span): number => /^\s*,/.exec(text.slice(end))?.[0].length ?? 0;
  const indentOf = ({ start }: Span): string | undefined =>
    /\n([ \t]*)$/.exec(text.slice(0, start))?.[1];
  const edits = dropped.map((member): Edit => {
    const end = member.end + commaAfter(member);
    const space = /^[ \t]*/.exec(text.slice(end))?.[0].length ?? 0;
    const indent = indentOf(member);
    if (indent !== undefined && text[end + space] === '\n')
      return { start: member.start - indent.length, end: end + space + 1, text: '' };
    if (member.start < lastKept.start || indent !== undefined)
      return { start: member.start, end: end + space, text: '' };
    return { start: text.slice(0, member.start).trimEnd().length, end, text: '' };
  });
  if (dropped.includes(last) && !commaAfter(last)) {
    edits.push({ start: lastKept.end, end: lastKept.end + commaAfter(lastKept), text: '' });
  }
  if (added.length === 0) return edits;

  const next = members[at];
  const indent = indentOf(next ?? last);
  const gap = indent === undefined ? ' ' : `\n${indent}`;
  const insert = (offset: number, inserted: string): Edit => ({
    start: offset,
    end: offset,
    text: inserted,
  });
  if (next) return [insert(next.start, added.map((each) => `${each},${gap}`).join(''))];
  // A remark after the last member stays beside it.
  const remark = /^,?[ \t]*\/\/.*/.exec(text.slice(last.end))?.[0];
  if (!remark) return [insert(last.end, added.map((each) => `,${gap}${each}`).join(''))];
  const lines = added.map((each) => `\n${indent ?? ''}${each}`).join(',');
  if (commaAfter(last)) return [insert(last.end + remark.length, `${lines},`)];
  return [insert(last.end, ','), insert(last.end + remark.length, lines)];
}

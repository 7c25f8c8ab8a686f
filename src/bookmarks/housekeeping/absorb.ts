import { lispEqual } from '../lisp/equal.js';
import { listItems } from '../lisp/list.js';
import { printLisp } from '../lisp/print.js';
import { type LispValue, lispText } from '../lisp/value.js';
import { type Bookmark, getNumber, getProperty, withProperties } from '../store/bookmark.js';
import { getTime } from '../store/time.js';

/** Gives `kept` the other's annotation, tags and history, or gives it back as it is if it has them all. */
export function absorb(kept: Bookmark, other: Bookmark): Bookmark {
  const changes = Object.entries(JOINS).flatMap(([key, join]) => {
    const [own, offered] = [getProperty(kept, key), getProperty(other, key)];
    if (offered === undefined || (key === 'annotation' && offered === '')) return [];
    const joined = own === undefined ? offered : join(own, offered, key, [kept, other]);
    return joined === own ? [] : [[key, joined] as const];
  });
  return changes.length > 0 ? withProperties(kept, Object.fromEntries(changes)) : kept;
}

type Join = (
  own: LispValue,
  offered: LispValue,
  key: string,
  pair: readonly [Bookmark, Bookmark],
) => LispValue;

const linesOf = (text: string) =>
  `\n${text
    .trim()
    .split('\n')
    .map((line) => line.trim())
    .join('\n')}\n`;

/** Whole lines only: "call" is another note than "do not call". */
const holds = (text: string, part: string) =>
  text.includes(part) && linesOf(text).includes(linesOf(part));

const joinAnnotations: Join = (own, offered) => {
  const [first = '', second = ''] = [own, offered].map((note) => lispText(note) ?? printLisp(note));
  if (holds(first, second) || second.trim() === '') return own;
  if (holds(second, first) || first.trim() === '') return offered;
  return `${first}${first.endsWith('\n') ? '' : '\n'}\n${second}`;
};

/** A tag that has another value on each side is kept with both. */
const joinTags: Join = (own, offered) => {
  const [tags = [], more = []] = [own, offered].map((value) =>
    lispText(value) === undefined ? listItems(value) : [value],
  );
  const added = more.filter((tag) => !tags.some((each) => lispEqual(each, tag)));
  return added.length > 0 ? [...tags, ...added] : own;
};

const greatest =
  (measure: (bookmark: Bookmark, key: string) => number): Join =>
  (own, offered, key, [kept, other]) =>
    measure(other, key) > measure(kept, key) ? offered : own;

const latest = greatest((bookmark, key) => Number(getTime(bookmark, key)));

const JOINS: Record<string, Join> = {
  annotation: joinAnnotations,
  tags: joinTags,
  // Two copies of a bookmark share their early visits, so a sum would count those twice.
  visits: greatest((bookmark, key) => getNumber(bookmark, key) ?? 0),
  created: greatest((bookmark, key) => -Number(getTime(bookmark, key))),
  time: latest,
  'last-visited': latest,
  'last-modified': latest,
};

import { foldCase } from '../fold-case.js';
import type { Bookmark } from '../store/index.js';
import {
  type Predicate,
  type SortFacts,
  type ThreeValuedPredicate,
  toPredicate,
} from './comparer.js';

type SortKey = string | number | undefined;

/** Carried by a predicate that only compares keys, so that a sort can compute each key once. */
export interface Keyed {
  readonly keyOf: (bookmark: Bookmark, facts: SortFacts) => SortKey;
  readonly compareKeys: (a: SortKey, b: SortKey) => number;
}

export function isKeyed<P extends object>(predicate: P): predicate is P & Keyed {
  return 'keyOf' in predicate;
}

/**
 * Make a three-valued predicate that compares one thing about two bookmarks.
 *
 * Text is compared ignoring case, and `true` goes first. A bookmark with no key goes last in either
 * direction. Equal keys cannot tell.
 */
export function byKey(
  key: (bookmark: Bookmark, facts: SortFacts) => string | number | boolean | Date | undefined,
  direction: 'ascending' | 'descending' = 'ascending',
): ThreeValuedPredicate {
  return keyedPredicate(key, direction);
}

function keyedPredicate(
  ...[key, direction]: Parameters<typeof byKey>
): ThreeValuedPredicate & Keyed {
  const sign = direction === 'descending' ? -1 : 1;
  const keyOf: Keyed['keyOf'] = (bookmark, facts) => {
    const value = key(bookmark, facts);
    if (typeof value === 'string') return foldCase(value);
    const number = typeof value === 'boolean' ? Number(!value) : (value?.valueOf() ?? Number.NaN);
    return Number.isNaN(number) ? undefined : number;
  };
  const compareKeys: Keyed['compareKeys'] = (a, b) => {
    if (a === b) return 0;
    if (a === undefined) return 1;
    if (b === undefined) return -1;
    const less = typeof a === typeof b ? a < b : typeof a === 'number';
    return less ? -sign : sign;
  };
  const predicate: ThreeValuedPredicate = (a, b, facts = {}) => {
    const order = compareKeys(keyOf(a, facts), keyOf(b, facts));
    if (order === 0) return undefined;
    return order < 0 ? 'before' : 'after';
  };
  return Object.assign(predicate, { keyOf, compareKeys });
}

const nameOrder = keyedPredicate((bookmark) => bookmark.name);

/** Tell whether one bookmark's name goes before another's, ignoring case. */
export const byName: Predicate = Object.assign(toPredicate(nameOrder), { ...nameOrder });

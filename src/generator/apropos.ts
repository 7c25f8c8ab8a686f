import { createRanking, type Searchable } from './ranking/index.js';

/**
 * The items that match, best first. One word matches names and summaries; of several words, at
 * least two must match; a pattern is a regular expression if it plainly is one, or if words fail.
 */
export function apropos<Item extends Searchable>(pattern: string, items: readonly Item[]): Item[] {
  return createRanking(items)(pattern).flatMap(({ item, fit }) => (fit === 'full' ? item : []));
}

// The one ranking behind the search box, the sidebar's filter and `shortdoc apropos`.
import { type NameMatch, nameMatcher } from './by-name.js';
import { isPlainlyPattern, literalPattern, patternOf, patternScore } from './by-pattern.js';
import { type Fit, scoreWords } from './by-words.js';
import { prominences, type Searchable } from './searchable.js';
import { indexWords } from './word-index.js';

export type { Searchable };

/** `grade` is 0 unless the query names the item. */
export interface Match<Item> extends Omit<NameMatch, 'inherited'> {
  item: Item;
  fit: Fit;
  score: number;
  /** Of an inherited member, on the page of the type that inherits it. */
  anchor?: string;
}

/** An inherited member has no item of its own, so it gets one made from its heir's. */
function namedMatch<Item extends Searchable>(
  item: Item,
  { inherited, ...named }: NameMatch,
  score: number,
): Match<Item> {
  if (!inherited) return { ...named, item, score, fit: 'full' };
  const [name, anchor = name] = inherited;
  const member = { ...item, name: `${item.name}.${name}`, kind: 'inherited', summary: '' };
  return { ...named, item: member, anchor, score, fit: 'full' };
}

/** Indexes `items`, and gives a function that finds those that match a query, best first. */
export function createRanking<Item extends Searchable>(
  items: readonly Item[],
): (query: string) => Match<Item>[] {
  const index = indexWords(items);
  const prominence = prominences(items);

  function byPattern(pattern: RegExp, query: string): Match<Item>[] {
    return items.flatMap((item, at) => {
      const score = patternScore(pattern, item) * (prominence[at] ?? 1);
      const grade = Number(item.name.toLowerCase() === query.toLowerCase());
      return score > 0 || grade > 0 ? { item, grade, score, fit: 'full' } : [];
    });
  }

  function byNameAndWords(query: string): Match<Item>[] {
    const scores = scoreWords(query, index);
    // A word that the documentation uses is no slip.
    const nameMatch = nameMatcher(query, index.withStem(query.toLowerCase()).length === 0);
    return items.flatMap((item, at) => {
      const [named, worded, weight = 1] = [nameMatch(item), scores.get(at), prominence[at]];
      if (named) return namedMatch(item, named, weight);
      return worded ? { item, grade: 0, fit: worded.fit, score: worded.score * weight } : [];
    });
  }

  function find(query: string): Match<Item>[] {
    const pattern = patternOf(query);
    if (pattern && isPlainlyPattern(query)) return byPattern(pattern, query);
    // One letter is no word, and is in nearly every word.
    if (query.length === 1 && !pattern) return byPattern(literalPattern(query), query);
    const matches = byNameAndWords(query);
    // The pieces of `colou?r` are no words, so only a name outdoes that pattern.
    const isSentence = /\s/.test(query);
    const isAnswered = matches.some(({ grade, fit }) => (isSentence ? fit === 'full' : grade > 0));
    if (isAnswered || (!pattern && matches.length > 0)) return matches;
    const literal = byPattern(pattern ?? literalPattern(query), query);
    return literal.length > 0 ? literal : matches;
  }

  return (query) =>
    (query.trim() ? find(query.trim()) : []).sort(
      (a, b) => b.grade - a.grade || b.score - a.score || a.item.name.length - b.item.name.length,
    );
}

// Finds what matches a regular expression.
import type { Searchable } from './searchable.js';

/** No name and no sentence has an anchor, a class, an escape, an alternative or a repeat. */
export const isPlainlyPattern = (query: string): boolean =>
  /^\^|\S\$$|\.[*+]|\\.|\S\|\S|^[^(]*\[.+\]|\S\{\d|\(\?|^\S*[^(]\)[?*+]\S*$/.test(query);

/** The regular expression that a query could be. A half-typed one is none. */
export function patternOf(query: string): RegExp | undefined {
  try {
    return /[\\^$*+?.[|]/.test(query) ? new RegExp(query, 'i') : undefined;
  } catch {
    return undefined;
  }
}

export const literalPattern = (text: string): RegExp =>
  new RegExp(text.replace(/[\\^$*+?.()[\]{}|]/g, '\\$&'), 'i');

/** A match counts for more at the start of a word, camel case included, and the more it covers. */
function matchScore(pattern: RegExp, text: string): number {
  const match = pattern.exec(text);
  if (!match) return 0;
  const startsWord = match.index === 0 || /^(\W.|[a-z][A-Z])/.test(text.slice(match.index - 1));
  return 1 + (startsWord ? 2 : 0) + (2 * match[0].length) / (text.length || 1);
}

export const patternScore = (pattern: RegExp, { name, summary }: Searchable): number =>
  matchScore(pattern, name) * 10 + matchScore(pattern, summary);

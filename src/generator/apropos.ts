interface Described {
  name: string;
  /** Plain text. */
  summary: string;
}

/**
 * The items that match, best first. One word matches names and summaries; of several words, at
 * least two must match; a pattern with regular-expression characters is one, if it is valid.
 */
export function apropos<Item extends Described>(pattern: string, items: readonly Item[]): Item[] {
  const query = pattern.trim();
  if (!query) return [];
  const terms = parseTerms(query);
  return items
    .map((item) => ({ item, score: exactness(query, item.name) + relevance(terms, item) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || a.item.name.length - b.item.name.length)
    .map(({ item }) => item);
}

function parseTerms(query: string): RegExp[] {
  if (/[\\^$*+?.[|]/.test(query)) {
    try {
      return [new RegExp(query, 'i')];
    } catch {
      // A half-typed expression is searched for as words.
    }
  }
  const words = new Set(query.toLowerCase().split(/\s+/));
  return [...words].map((word) => new RegExp(word.replace(/[\\^$*+?.()[\]{}|]/g, '\\$&'), 'i'));
}

function exactness(query: string, name: string): number {
  if (name === query) return 2e6;
  if (name.toLowerCase() === query.toLowerCase()) return 1e6;
  // A member, or an export of a module, is asked for by its own name.
  return name.toLowerCase().endsWith(`.${query.toLowerCase()}`) ? 5e5 : 0;
}

function relevance(terms: RegExp[], { name, summary }: Described): number {
  const scores = terms
    .map((term) => matchScore(term, name) * 10 + matchScore(term, summary))
    .filter((score) => score > 0);
  if (scores.length < Math.min(2, terms.length)) return 0;
  return scores.reduce((sum, score) => sum + 100 + score, 0);
}

/** A match counts for more at the start of a word, camel case included, and the more it covers. */
function matchScore(term: RegExp, text: string): number {
  const match = term.exec(text);
  if (!match) return 0;
  const startsWord = match.index === 0 || /^(\W.|[a-z][A-Z])/.test(text.slice(match.index - 1));
  return 1 + (startsWord ? 2 : 0) + (2 * match[0].length) / (text.length || 1);
}

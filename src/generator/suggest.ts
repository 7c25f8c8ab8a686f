import { distance } from 'fastest-levenshtein';

/** The candidate that `word` most likely misspells, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < limit) [best, limit] = [candidate, edits];
  }
  return best;
}

/** The same for a name in code, which is also renamed by gaining or losing a word. */
export function nearestName(name: string, candidates: string[]): string | undefined {
  const holds = (a: string, b: string): boolean =>
    b.length > 3 &&
    /^[A-Z]/.test(a) === /^[A-Z]/.test(b) &&
    a.toLowerCase().includes(b.toLowerCase());
  const alike = [...new Set(candidates)].filter((each) => holds(each, name) || holds(name, each));
  return nearest(name, candidates) ?? (alike.length === 1 ? alike[0] : undefined);
}

/** Whether two words differ by a slip of the keyboard: in case, in one letter, or in the order of two. */
export function isSlip(written: string, word: string): boolean {
  const [a, b] = [written.toLowerCase(), word.toLowerCase()];
  if (Math.abs(a.length - b.length) > 1) return false;
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return distance(a, b) <= 1 || a === b.slice(0, at) + b[at + 1] + b[at] + b.slice(at + 2);
}

export const didYouMean = (near: string | undefined): string =>
  near ? ` Did you mean \`${near}\`?` : '';

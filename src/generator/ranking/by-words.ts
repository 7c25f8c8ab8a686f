// Scores items by the words that they share with a query.
import { stemmer } from 'stemmer';
import { synonymLines } from './synonyms.js';
import type { Field, Occurrence, WordIndex } from './word-index.js';
import { SMALL_WORDS, wordsOf } from './words.js';

/**
 * `full` is a match by the rule of apropos. `fair` would be one if every synonym counted, or has
 * its whole name in the query. `slight` has just one of several words.
 */
export type Fit = 'full' | 'fair' | 'slight';

const FIELD_WEIGHT: Record<Field, number> = { name: 1, owner: 0.6, summary: 0.6, details: 0.25 };
const LIKENESS = { same: 1, slip: 0.9, synonym: 0.8, start: 0.55, inside: 0.3 };
const SMALL_WORD_WEIGHT = 0.8;

/** An occurrence that answers a word of the query. */
interface Answer extends Occurrence {
  likeness: keyof typeof LIKENESS;
}

/** A word of the query. */
interface Term {
  byItem: Map<number, Answer[]>;
  weight: number;
  isSmall: boolean;
}

const stemsOf = (phrase: string): string => phrase.split(' ').map(stemmer).join(' ');

const synonyms = Map.groupBy(
  synonymLines.flatMap((line) => line.map((phrase) => ({ phrase, line }))),
  ({ phrase }) => stemsOf(phrase),
);

const answersOf = (occurrences: Occurrence[], likeness: Answer['likeness']): Answer[] =>
  occurrences.map((occurrence) => ({ ...occurrence, likeness }));

function synonymAnswers(phrase: string, index: WordIndex): Answer[] {
  const others = new Set(synonyms.get(stemsOf(phrase))?.flatMap(({ line }) => line));
  return [...others].flatMap((other) => {
    const found = index.withStem(other.replaceAll(' ', ''));
    const counted = SMALL_WORDS.has(other) ? found.filter(({ field }) => field === 'name') : found;
    return answersOf(counted, 'synonym');
  });
}

function spellingAnswers(word: string, index: WordIndex): Answer[] {
  const longerWords = /^[a-z]$/.test(word) ? [] : index.within(word);
  const parts = longerWords.flatMap(({ word: longer, occurrences }) =>
    answersOf(
      // Two words that were joined have a part in common with a third only by chance.
      occurrences.filter(
        ({ field, span }) => field !== 'details' && (span < 2 || field === 'name'),
      ),
      longer.startsWith(word) ? 'start' : 'inside',
    ),
  );
  const found = [...answersOf(index.withStem(word), 'same'), ...parts];
  if (found.length > 0 || word.length < 5 || synonyms.has(stemmer(word))) return found;
  return index.near(word).flatMap((near) => answersOf(index.withStem(near), 'slip'));
}

/** What answers each word. A phrase such as `time zone` answers for all its words. */
function answersByWord(words: string[], isSmall: boolean[], index: WordIndex): Answer[][] {
  const answers = words.map((word, at) =>
    isSmall[at]
      ? answersOf(index.withStem(word), 'same').filter(({ field }) => field === 'name')
      : [...spellingAnswers(word, index), ...synonymAnswers(word, index)],
  );
  for (const length of [2, 3]) {
    for (let start = 0; start + length <= words.length; start++) {
      const phrase = words.slice(start, start + length);
      const found = synonymAnswers(phrase.join(' '), index).concat(
        answersOf(index.withStem(phrase.join('')), 'same').filter(({ span }) => span === 1),
      );
      for (let at = start; at < start + length; at++) answers[at] = found.concat(answers[at] ?? []);
    }
  }
  return answers;
}

/** A word counts for less in a long text. */
const strengthOf = ({ field, likeness, of }: Answer): number =>
  FIELD_WEIGHT[field] * LIKENESS[likeness] * (field === 'summary' ? 40 / (40 + of) : 1);

/** The best answer counts in full, and the best in another field adds a little. */
function strengthOfAll(answers: Answer[]): number {
  const [best, ...rest] = answers.toSorted((a, b) => strengthOf(b) - strengthOf(a));
  const second = rest.find(
    ({ field, likeness }) => field !== best?.field && likeness !== 'synonym',
  );
  return (best ? strengthOf(best) : 0) + (second ? 0.3 * strengthOf(second) : 0);
}

/** The share of the words of an item's own name that the query has. */
function nameShare(answers: Answer[]): number {
  const shares: number[] = [];
  for (const { field, likeness, at, of, span } of answers) {
    if (field !== 'name' || (span > 1 && LIKENESS[likeness] <= LIKENESS.start)) continue;
    const share = (LIKENESS[likeness] > LIKENESS.start ? 1 : LIKENESS[likeness]) / of;
    for (let word = at; word < at + span; word++) shares[word] = Math.max(shares[word] ?? 0, share);
  }
  return shares.reduce((sum, share) => sum + share, 0);
}

function fitOf(answers: Answer[][], share: number, isOneWord: boolean): Fit {
  // The parts of `keepLocalTime` are one word to the reader, so all must match.
  const needed = isOneWord ? answers.length : Math.min(2, answers.length);
  const count = (test: (answer: Answer) => boolean): number =>
    answers.filter((some) => some.some(test)).length;
  const isSure = ({ likeness, field }: Answer): boolean =>
    likeness !== 'synonym' || field === 'name';
  if (count((one) => isSure(one) && one.field !== 'details') === 0) return 'slight';
  if (count(isSure) >= needed) return 'full';
  return count(() => true) >= needed || (share > 0.99 && !isOneWord) ? 'fair' : 'slight';
}

function scoreItem(item: number, terms: Term[], isOneWord: boolean): { score: number; fit: Fit } {
  const all = terms.map((term) => ({ ...term, answers: term.byItem.get(item) ?? [] }));
  const main = all.filter(({ isSmall }) => !isSmall).map(({ answers }) => answers);
  const shareOfQuery = (test: (answer: Answer) => boolean): number =>
    main.filter((answers) => answers.some(test)).length / main.length;
  const sum = all.reduce(
    (total, { weight, answers }) => total + weight * strengthOfAll(answers),
    0,
  );
  const share = nameShare(all.flatMap(({ answers }) => answers));
  const named = shareOfQuery(({ field }) => field === 'name' || field === 'owner');
  // A name that says just what was asked, and no more, is the likeliest answer.
  const score = sum * (1 + 0.8 * named * share ** 2) * Math.sqrt(shareOfQuery(() => true));
  return { score, fit: fitOf(main, share, isOneWord) };
}

/** The items that have any word of `query`, by their positions. Rare words weigh more. */
export function scoreWords(
  query: string,
  index: WordIndex,
): Map<number, { score: number; fit: Fit }> {
  const words = [...new Set(wordsOf(query))];
  const saysMore = words.some((word) => !SMALL_WORDS.has(word));
  const isSmall = words.map((word) => saysMore && SMALL_WORDS.has(word));
  const firstMain = isSmall.indexOf(false);
  const terms = answersByWord(words, isSmall, index).map((answers, at) => {
    const byItem = Map.groupBy(answers, ({ item }) => item);
    const spread = [...byItem.values()].reduce((sum, some) => sum + strengthOfAll(some), 0);
    const rarity = Math.log(1 + index.size / (1 + spread));
    // A task starts with what is to be done, and goes on to what it is done to.
    const weight = isSmall[at] ? SMALL_WORD_WEIGHT : rarity * (at === firstMain ? 1.2 : 1);
    return { byItem, weight, isSmall: isSmall[at] === true };
  });
  const main = terms.filter((term) => !term.isSmall);
  const items = new Set(main.flatMap(({ byItem }) => [...byItem.keys()]));
  const isOneWord = !/[\s.#]/.test(query);
  return new Map([...items].map((item) => [item, scoreItem(item, terms, isOneWord)]));
}

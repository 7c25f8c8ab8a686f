// Which items have a word, and where.
import { stemmer } from 'stemmer';
import { isSlip } from '../suggest.js';
import { type Searchable, splitName } from './searchable.js';
import { wordsOf } from './words.js';

export type Field = 'name' | 'owner' | 'summary' | 'details';

/** One word of one item. */
export interface Occurrence {
  /** The position of the item. */
  item: number;
  field: Field;
  /** The position of the word in its field, and the number of words there. */
  at: number;
  of: number;
  /** The number of words that it joins, as `uppercase` joins two of `toUpperCase`. */
  span: number;
}

export interface WordIndex {
  size: number;
  /** Of any word with the same stem. */
  withStem(word: string): Occurrence[];
  /** Of the longer words that hold it. */
  within(word: string): { word: string; occurrences: Occurrence[] }[];
  /** The words from which it differs by a slip of the keyboard. */
  near(word: string): string[];
}

function fieldsOf(item: Searchable): [Field, string][] {
  const { owner, own } = splitName(item);
  const options = (item.options ?? []).map(([name]) => name);
  return [
    ['name', own],
    ['owner', owner],
    ['summary', item.summary],
    ['details', [item.details, ...options].join(' ')],
  ];
}

export function indexWords(items: readonly Searchable[]): WordIndex {
  const byWord = new Map<string, Occurrence[]>();
  function add(word: string, occurrence: Occurrence): void {
    if (!byWord.get(word)?.push(occurrence)) byWord.set(word, [occurrence]);
  }
  for (const [item, described] of items.entries()) {
    for (const [field, text] of fieldsOf(described)) {
      const words = wordsOf(text);
      const of = words.length;
      for (const [at, word] of words.entries()) {
        add(word, { item, field, at, of, span: 1 });
        const next = field !== 'details' && words[at + 1];
        if (next) add(word + next, { item, field, at, of, span: 2 });
      }
      if (field === 'name' && of > 2) add(words.join(''), { item, field, at: 0, of, span: of });
    }
  }
  const words = [...byWord.keys()];
  const byStem = Map.groupBy(words, (word) => stemmer(word));
  const occurrencesOf = (word: string): Occurrence[] => byWord.get(word) ?? [];
  return {
    size: items.length,
    withStem: (word) => (byStem.get(stemmer(word)) ?? []).flatMap(occurrencesOf),
    within: (part) =>
      words
        .filter((word) => word !== part && word.includes(part))
        .map((word) => ({ word, occurrences: occurrencesOf(word) })),
    near: (written) => words.filter((word) => isSlip(written, word)),
  };
}

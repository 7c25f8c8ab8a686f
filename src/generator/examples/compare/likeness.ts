import type { Pattern } from '../read/index.js';

/** `unsure` is never reported as wrong. */
export type Likeness = 'same' | 'unsure' | 'different';

export function sameIf(holds: boolean): Likeness {
  return holds ? 'same' : 'different';
}

/** For parts that must all hold. */
export function worst(answers: Likeness[]): Likeness {
  if (answers.includes('different')) return 'different';
  return answers.includes('unsure') ? 'unsure' : 'same';
}

/** For readings of which one is enough. */
export function best(answers: Likeness[]): Likeness {
  if (answers.includes('same')) return 'same';
  return answers.includes('unsure') ? 'unsure' : 'different';
}

/** Gives the value of an expression in the example's scope, or throws. */
export type Evaluate = (source: string) => unknown;

export interface Setting {
  /** The text that the pattern was read from. */
  text?: string;
  evaluate?: Evaluate;
}

/** One comparison under way, for its parts to carry on with. */
export interface Comparer {
  compare(claimed: Pattern, actual: unknown): Likeness;
  lookUp(source: string): { value: unknown } | undefined;
  /** The claim has words in it, as a type or a sketch has, so its outline proves nothing. */
  sketchy: boolean;
}

import type { Pattern } from '../claims/pattern.js';
import type { Likeness } from './likeness.js';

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

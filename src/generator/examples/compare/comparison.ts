// What a comparison is given, and what it gives.
import type { Item, ParsedClaim, Statement } from '../read/index.js';
import type { Evaluate, Likeness } from './likeness.js';

export interface Outcome {
  threw: boolean;
  /** What it gave or threw. */
  value: unknown;
  /** It gave a promise, which settled so. */
  promised?: boolean;
}

/** What was written to the console. */
export interface Written {
  output: string;
  /** The arguments of each call. */
  logged: unknown[][];
}

/** One run of a statement, while its values still live. */
export interface Seen extends Outcome, Written {
  statement: Statement;
  claim: ParsedClaim;
  /** What it and the statements above it wrote, since the last claim that held. */
  together: Written;
  evaluate: Evaluate;
  /** The variables of the example that it names or that its claim speaks of, with their values. */
  locals: ReadonlyMap<string, unknown>;
  /** The objects among them that it changed. */
  changed: unknown[];
}

/** Why a claim could not be compared. */
export type Doubt =
  | 'prose'
  | 'names'
  | 'opaque'
  | 'engine'
  | 'subject'
  | 'kind'
  | 'state'
  | 'repeats'
  | 'stray'
  | 'passes'
  | 'pending'
  | 'type';

/** A part of a claim that is false, and what is there instead. */
export type Mismatch =
  | { kind: 'value'; item: Item; actual: unknown }
  | { kind: 'call'; item: Item; args: unknown[] }
  | { kind: 'error'; error: unknown; classHolds: boolean; messageHolds: boolean }
  /** It gave this, and is said to throw. */
  | { kind: 'returned'; actual: unknown };

export interface Comparison {
  likeness: Likeness;
  doubt?: Doubt;
  /** The variable that the claim is about, where that is not the statement's value. */
  about?: { value: unknown };
  /** It was held against what was logged, and not against the value. */
  isOfOutput?: boolean;
  /** Absent where no part of a false claim answers to a part of the result. */
  mismatches?: Mismatch[];
}

export const SAME: Comparison = { likeness: 'same' };
export const DIFFERENT: Comparison = { likeness: 'different' };
export const unsure = (doubt: Doubt): Comparison => ({ likeness: 'unsure', doubt });

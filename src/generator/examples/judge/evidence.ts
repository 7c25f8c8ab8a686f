import type { Evaluate } from '../compare/comparer.js';
import type { Likeness } from '../compare/likeness.js';
import type { Site } from '../syntax/site.js';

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

/** All that was seen of one run of a statement. */
export interface Evidence extends Outcome, Written {
  site: Site;
  /** What the statements above it wrote, since the last claim. */
  earlier: Written;
  evaluate: Evaluate;
  /** The variables of the example that it names or that its claim speaks of, with their values. */
  locals: ReadonlyMap<string, unknown>;
  /** The objects among them that print otherwise than before it ran. */
  changed: unknown[];
}

export interface Verdict {
  likeness: Likeness;
  /** Why it is `unsure`. */
  reason?: string;
  /** The variable that the claim is about, where that is not the statement's value. */
  about?: { value: unknown };
  /** What a `different` claim might say instead, the least change first. */
  rewrites?(): string[];
}

export const SAME: Verdict = { likeness: 'same' };
export const unsure = (reason: string): Verdict => ({ likeness: 'unsure', reason });

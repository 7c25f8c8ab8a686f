// What a page and a worker say to each other. A worker takes one workload and then one order.
import type { Runnable } from '../../../generator/examples/vary/index.js';
import type { Progress } from '../../../generator/examples/vary/progress.js';
import type { Step } from '../../../generator/model.js';
import type { LiveSettings } from '../../../generator/site/live/settings.js';

export interface Workload extends Pick<LiveSettings, 'manifest'> {
  /** The library's modules and roots, as JSON. */
  bundle: string;
}

/** Each kind of order: what the worker is given, what it tells on the way, and what it answers. */
export interface Orders {
  run: {
    input: { example: Runnable; values?: Record<string, unknown> };
    progress: Progress;
    answer: Step[];
  };
  /** The names that the prelude and these setup blocks bring into scope. */
  names: { input: string[]; progress: never; answer: string[] };
  search: {
    input: { query: string; entry: string; candidates: Candidate[] };
    /** `loading` may take long; after `trying`, the candidate at that index is being called. */
    progress: { loading: true } | { trying: number } | { found: Match };
    answer: { complaint?: string };
  };
}

export type Order = {
  [Kind in keyof Orders]: { kind: Kind; input: Orders[Kind]['input'] };
}[keyof Orders];

export type Report<Kind extends keyof Orders> =
  { progress: Orders[Kind]['progress'] } | { answer: Orders[Kind]['answer'] } | { failure: string };

/** A function to try: `chunk`, or `space.name`. */
export interface Candidate {
  name: string;
  entry: string;
}

/** How the candidate being tried gives the result. */
export interface Match {
  /** What follows its name: `([1, 2], 2)`, or `(2)([1, 2])`. */
  call: string;
  /** How many arguments stand in each pair of parentheses. */
  counts: number[];
  awaited: boolean;
  result: string;
  /** 0 for the call as it was asked, and more the further it is from that. */
  distance: number;
}

// What a page and a worker say to each other. A worker takes one workload and then one order.
// Code that needs a DOM has a frame in place of the worker, with the same script.
import type { Step } from '../../../generator/model.js';
import type { ExampleData, LiveSettings } from '../../../generator/site/live/settings.js';

export interface Workload extends Pick<LiveSettings, 'manifest'> {
  /** A `LiveLibrary`, as JSON. */
  library: string;
}

/** Each kind of order: what the worker is given, what it tells on the way, and what it answers. */
export interface Orders {
  run: {
    input: { example: ExampleData; values?: Record<string, unknown> };
    /**
     * The steps if it is stopped now, in which the one that is running has `time` for its
     * `reasonCode`. With `restarts`, the time limit starts anew.
     */
    progress: { steps?: Step[]; restarts?: boolean };
    answer: Step[];
  };
  /** It is answered once it is drawn, with whether all went well, and goes on telling of changes. */
  preview: {
    input: { example: ExampleData; look: Look };
    progress: { height: number } | { hasFailed: true };
    answer: boolean;
  };
  /** For a preview, when the page's theme changes. */
  look: { input: Look; progress: never; answer: null };
  /** The names that the prelude and what runs before an example bring into scope, and the code of the latter. */
  scope: { input: ExampleData; progress: never; answer: { names: string[]; code: string } };
  search: {
    input: { query: string; entry: string; candidates: Candidate[] };
    /** `loading` may take long; after `trying`, the candidate at that index is being called. */
    progress: { loading: true } | { trying: number } | { found: Match };
    answer: { complaint?: string };
  };
}

/** How the page around a preview looks, as CSS properties. */
export type Look = Record<'colorScheme' | 'color' | 'backgroundColor' | 'fontFamily', string>;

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

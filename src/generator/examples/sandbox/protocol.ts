// What the build and a sandbox process say to each other.

import type { Step } from '../../model.js';
import type { Config } from '../../project/config/config.js';
import type { Bundle } from '../bundle/load/format.js';
import type { Question } from '../bundle/load/graph.js';
import type { Runnable } from '../vary/index.js';

/** `guarded` examples cannot write outside a temporary folder, start a process or use the network. */
export type Rights = 'guarded' | 'trusted';

export interface Workload {
  root: string;
  bundle: Bundle;
  limits: Config['limits'];
}

/** Sent over the IPC channel. */
export type Order = { workload: Workload } | { examples: Runnable[] };

/** All that a result was made from, beside the example itself. */
export interface Reach {
  /** What was asked of the bundle. */
  asked: Question[];
  /** The state of each file that was looked at, by its absolute path. */
  files: Record<string, string>;
}

export interface Run {
  steps: Step[];
  /** Absent if another run might give other steps, though nothing has changed. */
  reach?: Reach;
}

/** Written to {@link REPORT_FD}, a line of JSON for each example. After a `last`, the process must end. */
export type Report = Run & { last: boolean };

export const REPORT_FD = 4;

/**
 * A file that takes a line of JSON for each `Progress` of the running example, and an empty line
 * before each example. The build reads it only once the process has ended, so the two cannot race.
 */
export const JOURNAL_FD = 5;

/** What the watchdog writes to standard error before it ends the process. */
export const OUT_OF_TIME = 'shortdoc: out of time';
export const OUT_OF_PATIENCE = 'shortdoc: out of patience';
export const OUT_OF_MEMORY = 'shortdoc: out of memory';

/** The time limit is on work. An example that only waits is ended after this long. */
export const patienceMs = (timeMs: number): number => 4 * timeMs + 4000;

/** The slots of the memory that a sandbox shares with its watchdog. `RUN` is 0 between runs. */
export const RUN = 0;
export const TIME_MS = 1;
export const MEMORY_MB = 2;
/** The size of the process when the watchdog last looked. */
export const USED_MB = 3;

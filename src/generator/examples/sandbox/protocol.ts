// What the build and a sandbox process say to each other.

import type { Step } from '../../model.js';
import type { Config } from '../../project/config/config.js';
import type { Manifest } from '../run/library.js';
import type { Runnable } from '../run/run.js';

export interface Workload {
  root: string;
  /** The text of the library's bundle. */
  bundle: string;
  manifest: Manifest;
  limits: Config['limits'];
}

/** Sent over the IPC channel. */
export type Order = { workload: Workload } | { examples: Runnable[] };

/** Written to {@link REPORT_FD} as lines of JSON. The first two matter only if the example is stopped. */
export type Report =
  { plan: Step[] } | { step: Step; index: number } | { steps: Step[]; impure: boolean };

export const REPORT_FD = 4;

/** What the watchdog writes to standard error before it ends the process. */
export const OUT_OF_TIME = 'shortdoc: out of time';
export const OUT_OF_MEMORY = 'shortdoc: out of memory';

/** The slots of the memory that a sandbox shares with its watchdog. */
export const DEADLINE = 0;
export const MAX_GROWTH_BYTES = 1;

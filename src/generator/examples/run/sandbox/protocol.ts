// What the build and a sandbox process say to each other.
import type { Config } from '../../../project/config/config.js';
import { stateOf } from '../../../project/config/paths.js';
import type { Bundle } from '../library.js';
import type { Job, Runs } from '../observation.js';
import { isPrivate, type PrivateFiles } from './private-files.js';

/**
 * `guarded` examples cannot read a private file, write outside a temporary folder, start a process
 * or use the network.
 */
export type Rights = 'guarded' | 'trusted';

export interface Workload {
  root: string;
  bundle: Bundle;
  limits: Config['limits'];
  privateFiles: PrivateFiles;
  /** The folder of the project's jsdom or happy-dom. */
  dom?: string;
}

/** Sent over the IPC channel. */
export type Order = { workload: Workload } | { jobs: Job[] };

export interface Report {
  runs: Runs;
  /**
   * The {@link stateOfFile} of each file that was looked at, by its absolute path. Absent if the job
   * might go otherwise next time, though nothing has changed.
   */
  files?: Record<string, string>;
  /** The process may have been changed, and must end. */
  isLast?: boolean;
}

export function stateOfFile(path: string, privateFiles: PrivateFiles): string {
  const state = stateOf(path);
  return state && `${state} ${isPrivate(path, privateFiles)}`;
}

/** A sandbox writes a line of JSON here for each job, and before it one for each `Progress`. */
export const REPORT_FD = 4;
/** Starts a line of progress, which the build parses only if the process ends before its report. */
export const PROGRESS = '+';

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

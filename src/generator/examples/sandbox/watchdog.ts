import { Worker } from 'node:worker_threads';
import { packageFile } from '../../package-file.js';
import { MEMORY_MB, RUN, TIME_MS, USED_MB, type Workload } from './protocol.js';

export interface Watchdog {
  /** Count from now. */
  arm(limits: Workload['limits']): void;
  disarm(): void;
  /** The size of this process, as of a moment ago. */
  megabytes(): number;
}

/**
 * Start a thread that ends this process when an example passes a limit. It is here rather than in
 * the build, so that it sees CPU time and memory outside the heap, and outlives a build that is killed.
 */
export function startWatchdog(folder: string): Watchdog {
  const shared = new Float64Array(new SharedArrayBuffer(32));
  const thread = packageFile('lib/generator/examples/sandbox/watchdog-thread.js');
  new Worker(thread, { workerData: { shared, folder } }).unref();
  let runs = 0;
  return {
    arm({ timeMs, memoryMb }) {
      shared[TIME_MS] = timeMs;
      shared[MEMORY_MB] = memoryMb;
      shared[RUN] = ++runs;
    },
    disarm() {
      shared[RUN] = 0;
    },
    megabytes: () => shared[USED_MB] as number,
  };
}

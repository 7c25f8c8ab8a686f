// A thread that ends its sandbox when an example passes a limit, or the build is gone. It is here
// rather than in the build, so that it sees CPU time and memory outside the heap.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { endAll, removeFolder } from './launch.js';
import {
  MEMORY_MB,
  OUT_OF_MEMORY,
  OUT_OF_PATIENCE,
  OUT_OF_TIME,
  patienceMs,
  RUN,
  TIME_MS,
  USED_MB,
} from './protocol.js';

const POLL_MS = 25;
const { shared, folder, build } = workerData as {
  shared: Float64Array;
  folder: string;
  build: number;
};

function end(reason: string): void {
  try {
    removeFolder(folder);
    writeSync(2, `${reason}\n`);
  } finally {
    endAll(process.pid);
    process.kill(process.pid, 'SIGKILL');
  }
}

function measure(run: number) {
  const { user, system } = process.cpuUsage();
  return { run, cpuMs: (user + system) / 1000, megabytes: process.memoryUsage.rss() / 2 ** 20 };
}

/** The process when the running example was first seen. */
let start = measure(0);
let waitedMs = 0;
let polledAt = performance.now();

setInterval(() => {
  const sincePoll = performance.now() - polledAt;
  polledAt += sincePoll;
  if (process.ppid !== build) end('The build has ended.');
  const run = shared[RUN];
  if (!run) return;
  const now = measure(run);
  shared[USED_MB] = now.megabytes;
  const timeMs = shared[TIME_MS] as number;
  if (run !== start.run) [start, waitedMs] = [now, 0];
  // A machine that stalls or sleeps does not use up the example's time.
  waitedMs += Math.min(sincePoll, 4 * POLL_MS);
  if (now.megabytes - start.megabytes > (shared[MEMORY_MB] as number)) end(OUT_OF_MEMORY);
  if (now.cpuMs - start.cpuMs > timeMs) end(OUT_OF_TIME);
  if (waitedMs > patienceMs(timeMs)) end(OUT_OF_PATIENCE);
}, POLL_MS);

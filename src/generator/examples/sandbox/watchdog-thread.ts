import { rmSync, writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { endAll } from './end-all.js';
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
const { shared, folder } = workerData as { shared: Float64Array; folder: string };
const build = process.ppid;

function end(lastAct: () => void): void {
  try {
    lastAct();
  } finally {
    endAll(process.pid);
    process.kill(process.pid, 'SIGKILL');
  }
}

const say = (reason: string) => (): void => void writeSync(2, `${reason}\n`);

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
  const run = shared[RUN];
  if (!run) return;
  const now = measure(run);
  shared[USED_MB] = now.megabytes;
  const timeMs = shared[TIME_MS] as number;
  if (run !== start.run) [start, waitedMs] = [now, 0];
  // A machine that stalls or sleeps does not use up the example's time.
  waitedMs += Math.min(sincePoll, 4 * POLL_MS);
  if (now.megabytes - start.megabytes > (shared[MEMORY_MB] as number)) end(say(OUT_OF_MEMORY));
  if (now.cpuMs - start.cpuMs > timeMs) end(say(OUT_OF_TIME));
  if (waitedMs > patienceMs(timeMs)) end(say(OUT_OF_PATIENCE));
  if (process.ppid !== build) end(() => rmSync(folder, { recursive: true, force: true }));
}, POLL_MS);

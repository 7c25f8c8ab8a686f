// The entry point of a sandbox: runs jobs one by one.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import process from 'node:process';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../../package-file.js';
import { correctClaim } from '../../update/index.js';
import { runJob } from '../experiments.js';
import { Library } from '../library.js';
import type { Job, Progress } from '../observation.js';
import { Globals } from '../world/index.js';
import { removeFolder } from './launch.js';
import { NodePlatform } from './node/platform.js';
import { createNodeRealm } from './node/realm.js';
import {
  MEMORY_MB,
  type Order,
  PROGRESS,
  REPORT_FD,
  type Report,
  type Rights,
  RUN,
  TIME_MS,
  USED_MB,
  type Workload,
} from './protocol.js';

/** A process that has grown past this makes way for a new one. */
const MAX_MEGABYTES = 300;

// An example may replace these.
const { stringify } = JSON;
const { writeSync } = fs;

const [rights, build] = [process.argv[2] as Rights, Number(process.argv[3])];
const folder = tmpdir();
// From here on, the folder goes with this process however that ends.
process.on('exit', () => removeFolder(folder));
process.on('disconnect', () => process.exit());
fs.mkdirSync(folder, { mode: 0o700 });
const shared = new Float64Array(new SharedArrayBuffer(32));
const watchdog = packageFile('lib/generator/examples/run/sandbox/watchdog.js');
new Worker(watchdog, { workerData: { shared, folder, build } }).unref();

const platform = new NodePlatform(rights, folder);
const realm = createNodeRealm(() => platform.workload.root);
const globals = new Globals(realm, (world) => platform.enter(world));
let library: Library;
let timedRuns = 0;

function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(`${text}\n`);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(descriptor, bytes, sent);
}

async function run(job: Job, { limits }: Workload): Promise<Report> {
  shared[MEMORY_MB] = limits.memoryMb;
  function tell(progress: Progress): void {
    write(REPORT_FD, PROGRESS + stringify(progress));
    if ('observations' in progress) return;
    // Each block has the whole limit. Another world does not tell of its blocks.
    shared[TIME_MS] =
      limits.timeMs * ('block' in progress ? 1 : Math.min(job.plan.blocks.length, 4));
    shared[RUN] = ++timedRuns;
  }
  try {
    platform.prepare(job);
  } catch (error) {
    return { runs: { usual: {}, domFault: `${error}`.split('\n', 1)[0] }, isLast: true };
  }
  const { runs, world } = await runJob(job, { globals, library, tell, correct: correctClaim });
  shared[RUN] = 0;
  const { files = [], isUnrepeatable } = platform.usual ?? {};
  const differs = runs.elsewhere?.some((other) => stringify(other) !== stringify(runs.usual));
  const showsMachine = world.readings.has('machine') && differs;
  const isKept = !(isUnrepeatable || showsMachine || world.acted) && world.idle;
  return {
    runs,
    files: isKept ? Object.fromEntries(files) : undefined,
    isLast: globals.isChanged || (shared[USED_MB] as number) > MAX_MEGABYTES,
  };
}

async function obey(order: Order): Promise<void> {
  if ('workload' in order) {
    platform.workload = order.workload;
    library = new Library(order.workload.bundle, realm, rights === 'trusted');
    return;
  }
  // The event loop is then alive only for what examples start.
  process.channel?.unref();
  for (const job of order.jobs) {
    const report = await run(job, platform.workload);
    write(REPORT_FD, stringify(report));
    if (report.isLast) break;
  }
  process.channel?.ref();
}

process.on('message', (order: Order) => {
  obey(order).catch((error) => {
    try {
      write(2, `${error}`);
    } finally {
      process.exit(1);
    }
  });
});

// The entry point of a sandbox: runs examples one by one.
import { rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import process from 'node:process';
import { delayOptimizer } from '../../engine.js';
import { Loader } from '../bundle/load/loader.js';
import { type Runnable, runExample } from '../vary/index.js';
import { Stage } from '../world/stage.js';
import { Platform } from './node/platform.js';
import {
  JOURNAL_FD,
  type Order,
  REPORT_FD,
  type Report,
  type Rights,
  type Workload,
} from './protocol.js';
import { createNodeRealm } from './realm.js';
import { startWatchdog } from './watchdog.js';

/** A process that has grown past this makes way for a new one. */
const MAX_MEGABYTES = 300;

const { stringify } = JSON;
const temporary = tmpdir();
const watchdog = startWatchdog(temporary);
const platform = new Platform(process.argv[2] as Rights, temporary);
const stage = new Stage(
  createNodeRealm(() => platform.root),
  (world) => platform.furnish(world),
);

function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(`${text}\n`);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(descriptor, bytes, sent);
}

async function run(example: Runnable, loader: Loader, limits: Workload['limits']): Promise<Report> {
  loader.graph.asked = new Set();
  write(JOURNAL_FD, '');
  watchdog.arm(limits);
  const { steps, world } = await runExample(example, {
    stage,
    loader,
    tell(progress) {
      write(JOURNAL_FD, stringify(progress));
      if ('fallback' in progress) watchdog.arm(limits);
    },
  });
  watchdog.disarm();
  const { files = [], unrepeatable } = platform.usual ?? {};
  const showsMachine = world.readings.has('machine') && steps.some((s) => s.status === 'varies');
  const reach = { asked: [...loader.graph.asked], files: Object.fromEntries(files) };
  return {
    steps,
    reach: unrepeatable || showsMachine || world.acted || !world.idle ? undefined : reach,
    last: stage.spoiled || watchdog.megabytes() > MAX_MEGABYTES,
  };
}

let loaded: { loader: Loader; limits: Workload['limits'] } | undefined;

async function obey(order: Order): Promise<void> {
  if ('workload' in order) {
    const { root, bundle, limits } = order.workload;
    // Not at the start: after it, Node compiles its own modules anew.
    delayOptimizer();
    platform.root = root;
    loaded = { loader: new Loader(bundle, stage.realm), limits };
  } else if (loaded) {
    // The event loop is then alive only for what examples start.
    process.channel?.unref();
    for (const example of order.examples) {
      const report = await run(example, loaded.loader, loaded.limits);
      write(REPORT_FD, stringify(report));
      if (report.last) break;
    }
    process.channel?.ref();
  }
}

process.on('message', (order: Order) => {
  obey(order).catch((error) => {
    write(2, `${error}`);
    process.exit(1);
  });
});
process.on('disconnect', () => {
  rmSync(temporary, { recursive: true, force: true });
  process.exit();
});

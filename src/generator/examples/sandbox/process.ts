// The entry point of a sandbox: runs examples one by one, each in a context of its own.
import './error-is-error.js';
import { writeSync } from 'node:fs';
import { Script } from 'node:vm';
import { type LibraryFactory, NameIndex } from '../run/library.js';
import { type Runnable, runExample } from '../run/run.js';
import { Outbox } from './outbox.js';
import type { Order, Workload } from './protocol.js';
import { createNodeRealm } from './realm.js';
import { startWatchdog } from './watchdog.js';

// Errors made in this realm reach examples too, and their stacks would hold this machine's paths.
Error.stackTraceLimit = 0;
// What an example leaves rejected, or throws from a stray callback, is not this process's fault.
process.on('unhandledRejection', () => {});
process.on('uncaughtException', () => {});
process.on('disconnect', () => process.exit());

const outbox = new Outbox();
const watchdog = startWatchdog(outbox);
let run: ((example: Runnable) => Promise<void>) | undefined;
let queue = Promise.resolve();

function load({ root, bundle, manifest, limits }: Workload): (example: Runnable) => Promise<void> {
  process.chdir(root);
  const script = new Script(bundle, { filename: 'library.js' });
  const index = new NameIndex(manifest);
  return async (example) => {
    watchdog.arm(limits);
    const realm = createNodeRealm(root);
    const steps = await runExample(example, {
      realm,
      index,
      library: script.runInContext(realm.global) as LibraryFactory,
      onPlan: (plan) => outbox.hold({ plan }),
      onStep: (step, at) => outbox.hold({ step, index: at }),
    });
    watchdog.disarm();
    outbox.replace({ steps, impure: realm.impure });
  };
}

async function obey(order: Order): Promise<void> {
  if ('workload' in order) run = load(order.workload);
  else for (const example of order.examples) await run?.(example);
}

process.on('message', (order: Order) => {
  queue = queue.then(() => obey(order)).catch(crash);
});

function crash(error: unknown): void {
  writeSync(2, `${error}\n`);
  process.exit(1);
}

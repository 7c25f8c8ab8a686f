import { availableParallelism } from 'node:os';
import type { Job } from '../observation.js';
import type { Report, Rights, Workload } from './protocol.js';
import { Sandbox } from './sandbox.js';

const SIZE = Math.min(availableParallelism(), 4);
/** Large enough that a sandbox seldom waits for the build, small enough to share the work evenly. */
const MAX_BATCH = 100;
/** Fewer blocks than this take less time than it takes to start one more sandbox. */
const WORTH_A_SANDBOX = 150;

const sizeFor = (blocks: number): number => Math.min(SIZE, Math.ceil(blocks / WORTH_A_SANDBOX));

export interface Sandboxes {
  /** Have ready as many as `blocks` call for: to start one takes longer than most take to run. */
  start(rights: Rights, blocks?: number): void;
  /** Jobs that confirm a failure get processes in which nothing has run. */
  run(
    workload: Workload,
    rights: Rights,
    jobs: Job[],
    onRun?: (done: Job[]) => void,
  ): Promise<Report[]>;
  /** End every sandbox. A run that is under way rejects. */
  dispose(): Promise<void>;
}

export function createSandboxes(): Sandboxes {
  const all = new Set<Sandbox>();
  const idle = new Set<Sandbox>();
  let disposals = 0;

  function take(rights: Rights): Sandbox {
    const ready = [...idle].find((sandbox) => sandbox.alive && sandbox.rights === rights);
    if (ready && idle.delete(ready)) return ready;
    const sandbox = new Sandbox(rights);
    all.add(sandbox);
    sandbox.closed.then(() => all.delete(sandbox) && idle.delete(sandbox));
    return sandbox;
  }

  const run: Sandboxes['run'] = async (workload, rights, jobs, onRun) => {
    const reports: Report[] = [];
    const waiting = jobs.map((_, index) => index);
    const era = disposals;
    if (jobs.some(({ confirms }) => confirms)) {
      for (const sandbox of idle) if (sandbox.hasWorked && sandbox.rights === rights) sandbox.end();
    }

    let size = sizeFor(jobs.reduce((sum, { plan }) => sum + plan.blocks.length, 0));
    async function work(): Promise<void> {
      const helpers: Promise<void>[] = [];
      let limit = MAX_BATCH;
      while (waiting.length > 0 && era === disposals) {
        const sandbox = take(rights);
        const batch = waiting.splice(0, Math.min(limit, Math.ceil(waiting.length / size / 2)));
        const sent = batch.map((index) => jobs[index] as Job);
        const done = await sandbox.run(workload, sent);
        for (const each of done) reports[batch.shift() as number] = each;
        waiting.unshift(...batch);
        onRun?.(sent.slice(0, done.length));
        // Where examples use up their processes, small batches and every core serve best.
        limit = Math.min(MAX_BATCH, sandbox.alive ? 2 * limit : done.length + 1);
        if (sandbox.alive) idle.add(sandbox);
        else if (size < SIZE && ++size) helpers.push(work());
      }
      await Promise.all(helpers);
    }
    await Promise.all(Array.from({ length: size }, work));
    if (era !== disposals) throw new Error('The examples were stopped before they finished.');
    return reports;
  };

  return {
    start(rights, blocks = 1) {
      const ready = Array.from({ length: sizeFor(blocks) }, () => take(rights));
      for (const sandbox of ready) idle.add(sandbox);
    },
    run,
    async dispose() {
      disposals++;
      await Promise.all([...all].map((sandbox) => sandbox.end()));
    },
  };
}

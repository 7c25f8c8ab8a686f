import { availableParallelism } from 'node:os';
import type { Runnable } from '../vary/index.js';
import type { Rights, Run, Workload } from './protocol.js';
import { Sandbox } from './sandbox.js';

const SIZE = Math.min(availableParallelism(), 4);
/** Large enough that a sandbox seldom waits for the build, small enough to share the work evenly. */
const MAX_BATCH = 100;
/** Fewer examples than this take less time than it takes to start one more sandbox. */
const WORTH_A_SANDBOX = 150;

const sizeFor = (count: number): number => Math.min(SIZE, Math.ceil(count / WORTH_A_SANDBOX));

export interface Sandboxes {
  /** Have ready as many as `count` examples call for: to start one takes longer than most take to run. */
  start(rights: Rights, count?: number): void;
  run(
    workload: Workload,
    rights: Rights,
    examples: Runnable[],
    onRun?: (count: number) => void,
  ): Promise<Run[]>;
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

  const run: Sandboxes['run'] = async (workload, rights, examples, onRun) => {
    const runs: Run[] = [];
    const waiting = examples.map((_, index) => index);
    const size = sizeFor(examples.length);
    const era = disposals;
    async function work(): Promise<void> {
      while (waiting.length > 0) {
        const sandbox = take(rights);
        const share = Math.max(10, Math.ceil(waiting.length / size / 2));
        const batch = waiting.splice(0, Math.min(MAX_BATCH, share));
        const done = await sandbox.run(
          workload,
          batch.map((index) => examples[index] as Runnable),
        );
        if (era !== disposals) throw new Error('The examples were stopped before they finished.');
        for (const each of done) runs[batch.shift() as number] = each;
        waiting.unshift(...batch);
        if (sandbox.alive) idle.add(sandbox);
        onRun?.(done.length);
      }
    }
    await Promise.all(Array.from({ length: size }, work));
    return runs;
  };

  return {
    start(rights, count = 1) {
      for (const sandbox of Array.from({ length: sizeFor(count) }, () => take(rights)))
        idle.add(sandbox);
    },
    run,
    async dispose() {
      disposals++;
      await Promise.all([...all].map((sandbox) => sandbox.end()));
    },
  };
}

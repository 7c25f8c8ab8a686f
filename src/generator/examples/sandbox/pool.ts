import { availableParallelism } from 'node:os';
import type { Runnable } from '../run/run.js';
import type { Workload } from './protocol.js';
import { type Run, Sandbox } from './sandbox.js';

const SIZE = Math.min(availableParallelism(), 6);
/** Large enough that a sandbox seldom waits for the build, small enough to share the work evenly. */
const MAX_BATCH = 100;

export interface Sandboxes {
  /** Start them now, since a sandbox takes longer to start than most examples take to run. */
  start(): void;
  run(
    workload: Workload,
    examples: Runnable[],
    onProgress?: (finished: number) => void,
  ): Promise<Run[]>;
  dispose(): Promise<void>;
}

export function createSandboxes(): Sandboxes {
  const idle: Sandbox[] = [];
  return {
    start() {
      while (idle.length < SIZE) idle.push(new Sandbox());
    },
    run: (...work) => runInSandboxes(idle, ...work),
    async dispose() {
      await Promise.all(idle.splice(0).map((sandbox) => sandbox.end()));
    },
  };
}

async function runInSandboxes(
  idle: Sandbox[],
  workload: Workload,
  examples: Runnable[],
  onProgress?: (finished: number) => void,
): Promise<Run[]> {
  const runs: Run[] = [];
  const waiting = examples.map((_, index) => index);
  let finished = 0;

  async function work(): Promise<void> {
    let sandbox = idle.pop();
    while (waiting.length > 0) {
      if (!sandbox?.alive) sandbox = new Sandbox();
      const batch = waiting.splice(0, Math.min(MAX_BATCH, Math.ceil(waiting.length / SIZE / 2)));
      const done = await sandbox.run(
        workload,
        batch.map((index) => examples[index] as Runnable),
      );
      for (const run of done) runs[batch.shift() as number] = run;
      waiting.unshift(...batch);
      finished += done.length;
      onProgress?.(finished);
    }
    if (sandbox?.alive) idle.push(sandbox);
  }

  await Promise.all(Array.from({ length: SIZE }, work));
  return runs;
}

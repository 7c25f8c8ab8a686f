import { closeSync, fstatSync, ftruncateSync, readSync, rmSync } from 'node:fs';
import type { Socket } from 'node:net';
import { UsageError } from '../../problem.js';
import type { Runnable } from '../vary/index.js';
import { type Progress, stepsAtStop } from '../vary/progress.js';
import { endAll } from './end-all.js';
import { type Launched, launch } from './launch.js';
import {
  type Order,
  OUT_OF_PATIENCE,
  OUT_OF_TIME,
  patienceMs,
  REPORT_FD,
  type Report,
  type Rights,
  type Run,
  type Workload,
} from './protocol.js';

/** The build's end of a sandbox process. While idle, it does not keep the build from exiting. */
export class Sandbox {
  readonly rights: Rights;
  /** It can take more examples. */
  alive = true;
  /** Resolves when the process has ended and its folder is gone. */
  readonly closed: Promise<void>;
  readonly #process: Launched;
  #workload?: Workload;
  #errors = '';
  #hasWorked = false;
  #listener?: { report(report: Report): void; exit(): void };

  constructor(rights: Rights) {
    this.rights = rights;
    this.#process = launch(rights);
    const { child, folder, journal } = this.#process;
    child.stderr?.on('data', (text) => {
      this.#errors = (this.#errors + text).slice(-10_000);
    });
    // The last line of a process that was ended may be cut short, and is dropped.
    let unfinished = '';
    (child.stdio[REPORT_FD] as Socket).setEncoding('utf8').on('data', (text) => {
      const lines = (unfinished + text).split('\n');
      unfinished = lines.pop() ?? '';
      for (const line of lines) this.#listener?.report(this.#read(line));
    });
    child.on('error', (error) => {
      this.#errors += error.message;
    });
    // What it started may hold its pipes open.
    child.on('exit', () => child.pid && process.platform !== 'win32' && endAll(child.pid));
    this.closed = new Promise((resolve) => {
      child.on('close', () => {
        this.alive = false;
        this.#listener?.exit();
        closeSync(journal);
        removeFolder(folder);
        resolve();
      });
    });
    this.#hold(false);
  }

  /** Run examples in order. If one is the end of the process, its run is the last of those returned. */
  run(workload: Workload, examples: Runnable[]): Promise<Run[]> {
    const runs: Run[] = [];
    this.#hold(true);
    ftruncateSync(this.#process.journal);
    if (this.#workload !== workload) this.#send({ workload });
    this.#workload = workload;
    this.#send({ examples });
    return new Promise<Run[]>((resolve, reject) => {
      const finish = (): void => {
        this.#listener = undefined;
        this.#hold(!this.alive);
        resolve(runs);
      };
      this.#listener = {
        report: ({ last, ...run }) => {
          runs.push(run);
          this.#hasWorked = true;
          if (last) this.end();
          if (last || runs.length === examples.length) finish();
        },
        exit: () => {
          const { code } = examples[runs.length] as Runnable;
          const told = this.#progress(runs.length);
          // If it ended between two examples, neither is at fault, and another sandbox goes on.
          if (told)
            runs.push({ steps: stepsAtStop(code, told, this.#whyItEnded(workload.limits)) });
          else if (!this.#hasWorked) reject(this.#startFailure());
          finish();
        },
      };
    });
  }

  end(): Promise<void> {
    const { child } = this.#process;
    if (this.alive && child.pid) {
      this.#hold(true);
      endAll(child.pid);
    }
    this.alive = false;
    return this.closed;
  }

  /** The temporary folder has a new name each time, which a result must not show. */
  #read<Message>(line: string): Message {
    return JSON.parse(line.replaceAll(JSON.stringify(this.#process.folder).slice(1, -1), '/tmp'));
  }

  /** What the example at this position in the batch had told, if it had begun. */
  #progress(position: number): Progress[] | undefined {
    const bytes = Buffer.alloc(fstatSync(this.#process.journal).size);
    readSync(this.#process.journal, bytes, { position: 0 });
    const told: Progress[] = [];
    let begun = 0;
    for (const line of bytes.toString().split('\n').slice(0, -1)) {
      if (!line) begun++;
      else if (begun === position + 1) told.push(this.#read(line));
    }
    return begun > position ? told : undefined;
  }

  #startFailure(): Error {
    const cause = /^.*Error.*$/m.exec(this.#errors)?.[0] ?? this.#errors.trim();
    return new UsageError(
      `The process that runs examples did not start${cause ? ` (${cause})` : ''}.`,
      'Check that this system lets Node start a process, or install shortdoc again.',
    );
  }

  #whyItEnded({ timeMs, memoryMb }: Workload['limits']): string {
    if (this.#errors.includes(OUT_OF_TIME)) return `it did not finish within ${timeMs / 1000} s`;
    if (this.#errors.includes(OUT_OF_PATIENCE)) {
      return `it was still waiting after ${patienceMs(timeMs) / 1000} s`;
    }
    if (/out of memory|invalid (?:array|table) (?:length|size)|invalid size/i.test(this.#errors)) {
      return `it needed more than ${memoryMb} MB of memory`;
    }
    const [cause] = this.#errors.trim().split('\n', 1);
    return `it ended the process that ran it${cause ? `: ${cause}` : ''}`;
  }

  #send(order: Order): void {
    // A failure to send shows as the process's end.
    this.#process.child.send(order, () => {});
  }

  #hold(busy: boolean): void {
    const { child } = this.#process;
    for (const handle of [child, child.channel, child.stderr, child.stdio[REPORT_FD]]) {
      (handle as Socket | undefined)?.[busy ? 'ref' : 'unref']();
    }
  }
}

function removeFolder(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // An example made something there that cannot be removed. The system clears such folders.
  }
}

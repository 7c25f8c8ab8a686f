import type { Socket } from 'node:net';
import { UsageError } from '../../../problem.js';
import { stopOf } from '../experiments.js';
import type { Job, Progress } from '../observation.js';
import type { Cause } from '../world/index.js';
import { endAll, type Launched, launch, removeFolder } from './launch.js';
import {
  type Order,
  OUT_OF_PATIENCE,
  OUT_OF_TIME,
  PROGRESS,
  patienceMs,
  REPORT_FD,
  type Report,
  type Rights,
  type Workload,
} from './protocol.js';

/** The build's end of a sandbox process. While idle, it does not keep the build from exiting. */
export class Sandbox {
  readonly rights: Rights;
  /** It can take more jobs. */
  alive = true;
  /** Some example has run in it. */
  hasWorked = false;
  /** Resolves when the process has ended and its folder is gone. */
  readonly closed: Promise<void>;
  readonly #process: Launched;
  #workload?: Workload;
  #errors = '';
  /** The lines of progress of the job that is running. */
  #told: string[] = [];
  #listener?: { report(report: Report): void; exit(): void };

  constructor(rights: Rights) {
    this.rights = rights;
    this.#process = launch(rights);
    const { child, folder } = this.#process;
    child.stderr?.on('data', (text) => {
      this.#errors = (this.#errors + text).slice(-10_000);
    });
    // The last line of a process that was ended may be cut short, and is dropped.
    let unfinished = '';
    (child.stdio[REPORT_FD] as Socket).setEncoding('utf8').on('data', (text) => {
      const lines = (unfinished + text).split('\n');
      unfinished = lines.pop() ?? '';
      for (const line of lines) {
        if (line.startsWith(PROGRESS)) this.#told.push(line.slice(PROGRESS.length));
        else this.#listener?.report(this.#read(line));
      }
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

        removeFolder(folder);
        resolve();
      });
    });
    this.#hold(false);
  }

  /** Run jobs in order. If one is the end of the process, its report is the last of those returned. */
  run(workload: Workload, jobs: Job[]): Promise<Report[]> {
    const reports: Report[] = [];
    this.#hold(true);
    if (this.#workload !== workload) this.#send({ workload });
    this.#workload = workload;
    this.#send({ jobs });

    return new Promise<Report[]>((resolve, reject) => {
      const finish = (): void => {
        this.#listener = undefined;
        this.#hold(!this.alive);
        resolve(reports);
      };
      this.#listener = {
        report: (report) => {
          reports.push(report);
          this.hasWorked = true;
          this.#told = [];
          if (report.isLast) this.end();
          if (report.isLast || reports.length === jobs.length) finish();
        },
        exit: () => {
          const { plan } = jobs[reports.length] as Job;
          const told = this.#told.map((line) => this.#read<Progress>(line));
          // If it ended between two jobs, neither is at fault, and another sandbox goes on.
          if (told.length > 0)
            reports.push({ runs: stopOf(plan, told, this.#whyItEnded(workload)) });
          else if (!this.hasWorked) reject(this.#startFailure());
          finish();
        },
      };
    });
  }

  end(): Promise<void> {
    const { child, folder } = this.#process;
    if (this.alive && child.pid) {
      this.#hold(true);
      // The build may itself be ended before it hears that the process is gone.
      removeFolder(folder);
      endAll(child.pid);
      removeFolder(folder);
    }
    this.alive = false;
    return this.closed;
  }

  /** The temporary folder has a new name each time, which a result must not show. */
  #read<Message>(line: string): Message {
    return JSON.parse(line.replaceAll(JSON.stringify(this.#process.folder).slice(1, -1), '/tmp'));
  }

  #startFailure(): Error {
    const cause = /^.*Error.*$/m.exec(this.#errors)?.[0] ?? this.#errors.trim();
    return new UsageError(
      `The process that runs examples did not start${cause ? ` (${cause})` : ''}.`,
      'Check that this system lets Node start a process, or install shortdoc again.',
    );
  }

  #whyItEnded({ limits: { timeMs, memoryMb } }: Workload): Cause {
    const errors = this.#errors;
    if (errors.includes(OUT_OF_TIME)) return { code: 'time', detail: `${timeMs / 1000}` };
    if (errors.includes(OUT_OF_PATIENCE)) {
      return { code: 'patience', detail: `${patienceMs(timeMs) / 1000}` };
    }
    if (/out of memory|invalid (?:array|table) (?:length|size)|invalid size/i.test(errors)) {
      return { code: 'memory', detail: `${memoryMb}` };
    }
    return { code: 'crash', detail: errors.trim().split('\n', 1)[0] };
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

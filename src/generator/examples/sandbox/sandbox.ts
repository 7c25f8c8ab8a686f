import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import type { Step } from '../../model.js';
import { packageFile } from '../../package-file.js';
import { stoppedSteps, wholeStep } from '../judge/steps.js';
import type { Runnable } from '../run/run.js';
import { type Order, OUT_OF_TIME, REPORT_FD, type Report, type Workload } from './protocol.js';

export interface Run {
  steps: Step[];
  /** The same example and library will always give these steps. */
  repeatable: boolean;
}

/** Examples see no more of the environment than this, so that they give the same on any machine. */
const PASSED_ON = ['PATH', 'HOME', 'USERPROFILE', 'SystemRoot', 'TMPDIR', 'TEMP', 'TMP'];
const FIXED = { TZ: 'UTC', LANG: 'en_US.UTF-8', LC_ALL: 'en_US.UTF-8' };

/** The build's end of a sandbox process. While idle, it does not keep the build from exiting. */
export class Sandbox {
  alive = true;
  readonly #child: ChildProcess;
  #workload?: Workload;
  #errors = '';
  #listener?: { report(report: Report): void; exit(): void };

  constructor() {
    const env = {
      ...Object.fromEntries(PASSED_ON.map((name) => [name, process.env[name]])),
      ...FIXED,
    };
    this.#child = fork(packageFile('lib/generator/examples/sandbox/process.js'), {
      env,
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc', 'pipe'],
    });
    this.#child.stderr?.on('data', (text) => {
      this.#errors = (this.#errors + text).slice(0, 10_000);
    });
    // The last line of a process that was ended may be cut short, and is dropped.
    let unfinished = '';
    (this.#child.stdio[REPORT_FD] as Socket).setEncoding('utf8').on('data', (text) => {
      const lines = (unfinished + text).split('\n');
      unfinished = lines.pop() ?? '';
      for (const line of lines) this.#listener?.report(JSON.parse(line));
    });
    this.#child.on('error', (error) => {
      this.#errors += error.message;
    });
    this.#child.on('close', () => {
      this.alive = false;
      this.#listener?.exit();
    });
    this.#hold(false);
  }

  /** Run examples in order. If one ends the process, its run is the last of those returned. */
  run(workload: Workload, examples: Runnable[]): Promise<Run[]> {
    const runs: Run[] = [];
    let [steps, finished] = [[] as Step[], 0];
    this.#hold(true);
    if (this.#workload !== workload) this.#send({ workload });
    this.#workload = workload;
    this.#send({ examples });
    return new Promise<Run[]>((resolve) => {
      this.#listener = {
        report(report) {
          if ('plan' in report) steps = report.plan;
          else if ('step' in report)
            [steps[report.index], finished] = [report.step, report.index + 1];
          else {
            runs.push({ steps: report.steps, repeatable: !report.impure });
            [steps, finished] = [[], 0];
            if (runs.length === examples.length) resolve(runs);
          }
        },
        exit: () => {
          const { code } = examples[runs.length] as Runnable;
          const known = steps.length > 0 ? steps : [wholeStep(code)];
          const reason = this.#whyItEnded(workload.limits);
          resolve([...runs, { steps: stoppedSteps(known, finished, reason), repeatable: false }]);
        },
      };
    }).finally(() => {
      this.#listener = undefined;
      this.#hold(false);
    });
  }

  async end(): Promise<void> {
    if (!this.alive) return;
    this.#hold(true);
    this.#child.kill('SIGKILL');
    await once(this.#child, 'close');
  }

  #whyItEnded({ timeMs, memoryMb }: Workload['limits']): string {
    if (this.#errors.includes(OUT_OF_TIME)) return `it did not finish within ${timeMs / 1000} s`;
    if (/out of memory|invalid (?:array|table) (?:length|size)|invalid size/i.test(this.#errors)) {
      return `it needed more than ${memoryMb} MB of memory`;
    }
    const [cause] = this.#errors.trim().split('\n', 1);
    return `it ended the process that ran it${cause ? `: ${cause}` : ''}`;
  }

  #send(order: Order): void {
    // A failure to send shows as the process's end.
    this.#child.send(order, () => {});
  }

  #hold(busy: boolean): void {
    const { channel, stderr, stdio } = this.#child;
    for (const handle of [this.#child, channel, stderr as Socket, stdio[REPORT_FD] as Socket]) {
      if (busy) handle?.ref();
      else handle?.unref();
    }
  }
}

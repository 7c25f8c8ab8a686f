import { fetchText, loadSettings, once } from '../settings.js';
import { type Page, Sandbox } from './frame.js';
import type { Orders } from './protocol.js';

export interface Watch<Kind extends keyof Orders> {
  /** How long the worker may take. */
  timeMs: number;
  /** May give a new time limit, counted from now. */
  onProgress?(progress: Orders[Kind]['progress']): number | undefined;
  signal?: AbortSignal;
  /** It needs a page, and no worker. */
  usesDom?: boolean;
}

export type Ending<Kind extends keyof Orders> =
  { answer: Orders[Kind]['answer'] } | { stopped: 'time' | 'crash' | 'abort' };

const loadSources = once(async () => {
  const { worker, library, manifest } = await loadSettings();
  const [script, json] = await Promise.all([fetchText(worker), fetchText(library)]);
  return { script, workload: { library: json, manifest } };
});

export async function startSandbox(page?: Page): Promise<Sandbox> {
  const { script, workload } = await loadSources();
  const sandbox = new Sandbox(script, workload, page);
  await sandbox.ready;
  return sandbox;
}

let warm: Promise<Sandbox | undefined> | undefined;

/** Have a sandbox ready for the next order. If that fails, the order tries again and says why. */
export function warmUp(): void {
  warm ??= startSandbox().catch(() => undefined);
}

async function takeSandbox(): Promise<Sandbox> {
  const waiting = warm;
  warm = undefined;
  const sandbox = await waiting;
  if (await sandbox?.isAlive()) return sandbox as Sandbox;
  sandbox?.close();
  return startSandbox();
}

const NEW_SANDBOX_MS = 5000;

/**
 * A sandbox that does not answer may only be slow. Its process has ended if it is still silent
 * after a new sandbox, which would share that process, has had the time to start.
 */
async function hasCrashed(sandbox: Sandbox): Promise<boolean> {
  if (await sandbox.isAlive()) return false;
  const hasStarted = await new Promise<boolean>((resolve) => {
    setTimeout(resolve, NEW_SANDBOX_MS, false);
    startSandbox().then(
      (other) => {
        other.close();
        resolve(true);
      },
      () => resolve(false),
    );
  });
  return hasStarted && !(await sandbox.isAlive());
}

/** Give an order to a worker that no code has run in. Rejects if none can start, or if it fails. */
export async function order<Kind extends keyof Orders>(
  kind: Kind,
  input: Orders[Kind]['input'],
  { timeMs, onProgress, signal, usesDom }: Watch<Kind>,
): Promise<Ending<Kind>> {
  const sandbox = await (usesDom ? startSandbox(true) : takeSandbox());
  let timer: number | undefined;
  try {
    return await new Promise((resolve, reject) => {
      function allow(milliseconds: number | undefined): void {
        if (milliseconds === undefined) return;
        clearTimeout(timer);
        timer = window.setTimeout(async () => {
          const expired = timer;
          const stopped = (await hasCrashed(sandbox)) ? 'crash' : 'time';
          // Progress may have been on its way.
          if (timer === expired) resolve({ stopped });
        }, milliseconds);
      }
      if (signal?.aborted) return resolve({ stopped: 'abort' });
      signal?.addEventListener('abort', () => resolve({ stopped: 'abort' }));
      allow(timeMs);
      sandbox.send(kind, input, (report) => {
        if ('progress' in report) allow(onProgress?.(report.progress));
        else if ('answer' in report) resolve(report);
        else reject(new Error(report.failure));
      });
    });
  } finally {
    clearTimeout(timer);
    sandbox.close();
    warmUp();
  }
}

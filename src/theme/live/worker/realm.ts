import {
  Globals,
  Missing,
  type Realm,
  replaceAll,
  type World,
} from '../../../generator/examples/run/index.js';
import { watchRealWork } from './real-work.js';
import { simulateTimeZone } from './time-zone.js';

/** Of a worker's own functions and attributes, those that the build has too, and `self`. */
const KEPT = ['atob', 'btoa', 'crypto', 'performance', 'queueMicrotask', 'self', 'structuredClone'];

/** Called by another name, `eval` sees only globals. */
// biome-ignore lint/security/noGlobalEval: running the reader's code is this worker's job.
const evaluate: (source: string) => unknown = globalThis.eval;

/** The worker's own globals, made as like those of the build as a browser allows. */
export function createWorkerGlobals(): Globals {
  const global = globalThis;
  const { port1, port2 } = new MessageChannel();
  const waiting: (() => void)[] = [];
  port1.onmessage = () => waiting.shift()?.();
  const realm: Realm = {
    global,
    evaluate,
    nextTask: (task) =>
      new Promise((resolve) => {
        waiting.push(() => resolve(task?.()));
        port2.postMessage(0);
      }),
    whenIdle: watchRealWork(global),
    setZone: simulateTimeZone(global),
  };
  hideWorkerNames(global);
  return new Globals(realm, (world) => {
    replaceAll(global, { process: createProcess(world) });
    return {
      require(specifier) {
        throw new Missing({ code: 'browser-module', detail: specifier });
      },
    };
  });
}

/**
 * `name`, `close` and the like would hide exports, and make fragments run. They are the enumerable
 * globals. This is for likeness only: it is the frame that keeps code from the network.
 */
function hideWorkerNames(global: object): void {
  for (let owner = global; owner !== EventTarget.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.keys(owner)) {
      if (!KEPT.includes(name)) Reflect.deleteProperty(owner, name);
    }
  }
}

/** Enough for the libraries that read `process.env` without asking where they run. */
function createProcess(world: World): object {
  const stream = { isTTY: false, write: (text: unknown) => world.write(String(text)) };
  return {
    env: {},
    argv: [],
    browser: true,
    version: '',
    versions: {},
    stdout: stream,
    stderr: stream,
    nextTick: (callback: (...args: unknown[]) => void, ...args: unknown[]) =>
      queueMicrotask(() => callback(...args)),
  };
}

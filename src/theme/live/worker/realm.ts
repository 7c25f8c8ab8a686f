import { Missing } from '../../../generator/examples/run/library.js';
import { replaceAll } from '../../../generator/examples/world/clock.js';
import type { Realm, World } from '../../../generator/examples/world/world.js';
import { fixLocale } from './locale.js';
import { fixTimeZone } from './time-zone.js';

/** Of a worker's own functions and attributes, those that the build has too, and `self`. */
const KEPT = ['atob', 'btoa', 'crypto', 'queueMicrotask', 'self', 'structuredClone'];

/** Called by another name, `eval` sees only globals. */
// biome-ignore lint/security/noGlobalEval: running the reader's code is this worker's job.
const evaluate: (source: string) => unknown = globalThis.eval;

/** The worker's own globals, made as like those of the build as a browser allows. */
export function createWorkerRealm(): Realm {
  const global = globalThis;
  const { port1, port2 } = new MessageChannel();
  const waiting: (() => void)[] = [];
  port1.onmessage = () => waiting.shift()?.();
  hideWorkerNames(global);
  fixTimeZone(global);
  fixLocale(global);
  return {
    global,
    evaluate,
    nextTask: () =>
      new Promise((resolve) => {
        waiting.push(resolve);
        port2.postMessage(0);
      }),
    furnish(world) {
      replaceAll(global, { global, process: createProcess(world) });
      return (specifier) => {
        throw new Missing(`the module '${specifier}' is not available in the browser`);
      };
    },
  };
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

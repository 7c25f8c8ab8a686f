import {
  Globals,
  Missing,
  type Platform,
  preparePage,
  type Realm,
  replaceAll,
  type World,
} from '../../../generator/examples/run/index.js';
import { createLoopGuard, emptyPage } from './page.js';
import { watchRealWork } from './real-work.js';
import { simulateTimeZone } from './time-zone.js';

/** Of a worker's own functions and attributes, those that the build has too, and `self`. */
const KEPT = ['atob', 'btoa', 'crypto', 'performance', 'queueMicrotask', 'self', 'structuredClone'];

/** Called by another name, `eval` sees only globals. */
// biome-ignore lint/security/noGlobalEval: running the reader's code is this worker's job.
export const evaluate: (source: string) => unknown = globalThis.eval;

export const isPage = 'document' in globalThis;

export function createRealm(): Realm {
  const { port1, port2 } = new MessageChannel();
  const waiting: (() => void)[] = [];
  port1.onmessage = () => waiting.shift()?.();
  return {
    global: globalThis,
    evaluate,
    nextTask: (task) =>
      new Promise((resolve) => {
        waiting.push(() => resolve(task?.()));
        port2.postMessage(0);
      }),
    whenIdle: watchRealWork(globalThis),
    setZone() {},
    guardLoop: isPage ? createLoopGuard() : undefined,
  };
}

/** What a browser lacks of Node, for one world. */
export function enterBrowser(world: World): Platform {
  replaceAll(globalThis, { process: createProcess(world) });
  if (isPage) emptyPage();
  return {
    require(specifier) {
      throw new Missing({ code: 'browser-module', detail: specifier });
    },
  };
}

/** The globals of the worker or the page, made as like those of the build as a browser allows. */
export function createGlobals(): Globals {
  const realm = { ...createRealm(), setZone: simulateTimeZone(globalThis) };
  // What an example leaves rejected, or throws from a callback, is not the page's fault.
  addEventListener('unhandledrejection', (event) => event.preventDefault());
  addEventListener('error', (event) => {
    event.preventDefault();
    globals.world.throwLate(event.error);
  });
  if (isPage) preparePage(globalThis, () => globals.world);
  else hideWorkerNames(globalThis);
  const globals: Globals = new Globals(realm, enterBrowser);
  return globals;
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

// Timers that run on the example's clock, with the objects and the order that Node's have.
import type { Timer } from './clock.js';
import type { Realm } from './realm.js';
import { type Method, replaceAll } from './replace.js';
import type { World } from './world.js';

const MAX_DELAY_MS = 2 ** 31 - 1;
/** In microseconds. Not 0, so that time passes for a loop of immediates that waits for a timer. */
const IMMEDIATE_WAIT = 10;
const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');

export function installTimers(realm: Realm, world: () => World): void {
  const { global } = realm;
  /** Code written for browsers takes a timer for a number. */
  const numbered = new WeakMap<World, Handle[]>();

  class Handle {
    readonly #world = world();
    readonly #timer: Timer;
    #number?: number;
    #closed = false;

    constructor(callback: Method, args: unknown[], wait: number, repeats = false) {
      if (typeof callback !== 'function') {
        const error = new global.TypeError('The "callback" argument must be of type function.');
        throw Object.assign(error, { code: 'ERR_INVALID_ARG_TYPE' });
      }
      const call = (): void => void callback.apply(this, args);
      const run = realm.keepContext?.(call) ?? call;
      this.#timer = { wait, repeats, referenced: true, owner: this.#world.current, run };
      this.refresh();
    }
    ref(): this {
      this.#timer.referenced = true;
      return this;
    }
    unref(): this {
      this.#timer.referenced = false;
      return this;
    }
    hasRef(): boolean {
      return this.#timer.referenced;
    }
    refresh(): this {
      if (!this.#closed) this.#world.setTimer(this.#timer);
      return this;
    }
    close(): this {
      this.#closed = true;
      this.#world.clock.clear(this.#timer);
      return this;
    }
    [Symbol.toPrimitive](): number {
      const known = numbered.get(this.#world) ?? [];
      numbered.set(this.#world, known);
      this.#number ??= known.push(this);
      return this.#number;
    }
  }
  const { dispose } = global.Symbol as { dispose?: symbol };
  if (dispose) replaceAll(Handle.prototype, { [dispose]: Handle.prototype.close });
  class Timeout extends Handle {}
  class Immediate extends Handle {}
  // Their names are printed, and the browser's copy of this code is minified.
  for (const [name, each] of Object.entries({ Timeout, Immediate })) replaceAll(each, { name });

  function clear(handle: unknown): void {
    const known = handle instanceof Handle ? handle : numbered.get(world())?.[Number(handle) - 1];
    known?.close();
  }
  const waitOf = (delay: unknown, ms = Number(delay)): number =>
    1000 * (ms >= 1 && ms <= MAX_DELAY_MS ? Math.trunc(ms) : 1);
  const timers = {
    setTimeout: (callback: Method, delay?: number, ...args: unknown[]) =>
      new Timeout(callback, args, waitOf(delay)),
    setInterval: (callback: Method, delay?: number, ...args: unknown[]) =>
      new Timeout(callback, args, waitOf(delay), true),
    setImmediate: (callback: Method, ...args: unknown[]) =>
      new Immediate(callback, args, IMMEDIATE_WAIT),
  };
  const promised = promisedTimers(global);
  replaceAll(timers.setTimeout, { [PROMISIFIED]: promised.setTimeout });
  replaceAll(timers.setImmediate, { [PROMISIFIED]: promised.setImmediate });
  replaceAll(global, {
    ...timers,
    clearTimeout: clear,
    clearInterval: clear,
    clearImmediate: clear,
  });

  if (!global.AbortSignal) return;
  global.AbortSignal.timeout = (delay) => {
    const controller = new global.AbortController();
    const message = 'The operation was aborted due to timeout';
    const abort = (): void => controller.abort(new global.DOMException(message, 'TimeoutError'));
    timers.setTimeout(abort, delay).unref();
    return controller.signal;
  };
}

type Options = { signal?: AbortSignal; ref?: boolean };

/** The functions of `node:timers/promises`. */
export function promisedTimers(global: typeof globalThis) {
  const setTimeout = (delay?: number, value?: unknown, { signal, ref = true }: Options = {}) =>
    new global.Promise((resolve, reject) => {
      const timer = global.setTimeout(resolve, delay, value);
      const abort = (): void => {
        const error = new global.Error('The operation was aborted', { cause: signal?.reason });
        global.clearTimeout(timer);
        reject(Object.assign(error, { name: 'AbortError', code: 'ABORT_ERR' }));
      };
      if (!ref) timer.unref();
      if (signal?.aborted) abort();
      else signal?.addEventListener('abort', abort, { once: true });
    });
  const setImmediate = (value?: unknown) =>
    new global.Promise((resolve) => global.setImmediate(resolve, value));
  return {
    setTimeout,
    setImmediate,
    async *setInterval(delay?: number, value?: unknown, options?: Options) {
      for (;;) yield await setTimeout(delay, value, options);
    },
    scheduler: {
      wait: (delay: number, options?: Options) => setTimeout(delay, undefined, options),
      yield: () => setImmediate(),
    },
  };
}

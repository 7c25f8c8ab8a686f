import { Chance } from './chance.js';
import { Clock, replaceAll, type Timer } from './clock.js';
import { watchDefaultLocale } from './locale.js';
import { cut, MAX_PRINTED_CHARACTERS, printArguments } from './print.js';

/** Where an example runs: a `vm` context at build time, a worker in the browser. */
export interface Realm {
  /** Not used by any example before. */
  global: typeof globalThis;
  /** The value of an expression, evaluated there in sloppy mode. */
  evaluate(source: string): unknown;
  /** Resolves when all pending promise callbacks have run. */
  nextTask(): Promise<void>;
  /** Adds what the platform has beyond the language, and gives its `require`. */
  furnish(world: World): (specifier: string) => unknown;
  /** While real input or output may be under way, a timer waits on this for its whole delay. */
  realDelay?(milliseconds: number): Promise<void> | undefined;
}

/** What a statement did beside giving a value. */
export interface Effects {
  output: string;
  /** The arguments of each console call. */
  logged: unknown[][];
  /** It read the clock or a random source. */
  varied: boolean;
  /** It formatted something for the default locale. */
  usedLocale: boolean;
  /** What a timer that it set threw. */
  lateError?: { error: unknown };
}

/** Stands for the library as it loads, where a statement's index is expected. */
export const LOADING = -1;

/** Bounds the timers that run after the last statement. */
const MAX_TRAILING_TIMERS = 200;

/** The clock, chance and console of one example, with a record of which statement used them. */
export class World {
  readonly clock = new Clock(() => this.#vary());
  readonly chance = new Chance(() => this.#vary());
  /** The statement to which effects now go. */
  current = LOADING;
  /** Why the example must stop, once it has asked to. */
  ended?: string;
  readonly #effects = new Map<number, Effects>();
  readonly #realm: Realm;
  #wake?: () => void;

  constructor(realm: Realm) {
    this.#realm = realm;
    const { global } = realm;
    this.clock.install(global, () => {
      this.#wake?.();
      return this.current;
    });
    this.chance.install(global);
    watchDefaultLocale(global, () => {
      this.effectsOf(this.current).usedLocale = true;
    });
    // Stack traces hold paths and differ between engines.
    global.Error.stackTraceLimit = 0;
    const log = (...args: unknown[]): void => this.write(`${printArguments(args)}\n`, args);
    const printers = ['log', 'info', 'warn', 'error', 'debug', 'trace', 'group', 'groupCollapsed'];
    const silent = ['groupEnd', 'time', 'timeEnd', 'timeLog', 'count', 'countReset', 'clear'];
    const console = {
      ...Object.fromEntries(printers.map((name) => [name, log])),
      ...Object.fromEntries(silent.map((name) => [name, () => {}])),
      dir: (value: unknown) => log(value),
      table: (value: unknown) => log(value),
      assert: (holds: unknown, ...args: unknown[]) =>
        holds ? undefined : log('Assertion failed', ...args),
    };
    replaceAll(global, { console });
  }

  effectsOf(statement: number): Effects {
    const effects = this.#effects.get(statement) ?? {
      output: '',
      logged: [],
      varied: false,
      usedLocale: false,
    };
    this.#effects.set(statement, effects);
    return effects;
  }

  write(text: string, args: unknown[] = [text]): void {
    const effects = this.effectsOf(this.current);
    if (effects.output.length > MAX_PRINTED_CHARACTERS) return;
    effects.output = cut(effects.output + text);
    effects.logged.push(args);
  }

  forgetEffects(): void {
    this.#effects.clear();
  }

  /** Stop the example, as `process.exit` asks. */
  end(reason: string): void {
    this.ended ??= reason;
    this.#wake?.();
  }

  /** Wait for `work`, letting time pass whenever nothing else can happen. */
  async settle<Value>(work: Promise<Value>): Promise<Value> {
    let settled = false;
    const finish = (): void => {
      settled = true;
      this.#wake?.();
    };
    work.then(finish, finish);
    await this.#realm.nextTask();
    while (!settled && !this.ended) {
      const timer = this.clock.peek();
      const delay = timer && this.#realm.realDelay?.(timer.due - this.clock.now);
      const interrupted = (!timer || delay) && (await this.#sleep(delay));
      // The waiting statement resumes after the timer, and is charged with what follows.
      if (timer && !interrupted) this.#fire(timer, this.current);
      await this.#realm.nextTask();
    }
    if (this.ended && !settled) throw new Error(this.ended);
    return work;
  }

  /** Run the timers that are left, so that what they log is seen. */
  async drain(): Promise<void> {
    for (let left = MAX_TRAILING_TIMERS; left > 0 && this.clock.awaitsTimeout; left--) {
      const timer = this.clock.peek() as Timer;
      this.#fire(timer, timer.owner);
      await this.#realm.nextTask();
    }
  }

  /** True if something happened before `delay` was over. */
  #sleep(delay: Promise<void> | undefined): Promise<boolean> {
    return new Promise((resolve) => {
      this.#wake = () => resolve(true);
      delay?.then(() => resolve(false));
    });
  }

  #fire(timer: Timer, next: number): void {
    this.current = timer.owner;
    try {
      timer.run();
    } catch (error) {
      this.effectsOf(timer.owner).lateError ??= { error };
    }
    this.current = next;
  }

  #vary(): void {
    this.effectsOf(this.current).varied = true;
  }
}

import { cut, MAX_PRINTED_CHARACTERS, type Written } from '../../compare/index.js';
import { Chance } from './chance.js';
import type { Circumstances, Reading } from './circumstances.js';
import { Clock, type Timer } from './clock.js';
import type { Realm } from './realm.js';

/** What an example that was written to be read may not do. */
export type Attempt =
  'write' | 'private-file' | 'network' | 'process' | 'thread' | 'signal' | 'add-on' | 'outside';

/** Why a statement did not run, or did not run to its end. */
export interface Cause {
  code: // It lacks something.
    | 'name'
    | 'dom'
    | 'export'
    | 'module'
    | 'browser-module'
    | 'file'
    | 'syntax'
    | 'uncompiled'
    | 'library'
    | 'error'
    | 'failed'
    | 'setup'
    // Its detail is an `Attempt`.
    | 'refused'
    // It was stopped.
    | 'time'
    | 'patience'
    | 'memory'
    | 'crash'
    | 'exit'
    | 'never-settles'
    | 'too-long'
    | 'dispose';
  detail?: string;
  cause?: Cause;
}

/** What a statement did beside giving a value. */
export interface Effects {
  output: string;
  /** The arguments of each console call. */
  logged: unknown[][];
  /** It read the clock or a random source. */
  varied?: boolean;
  /** It changed something outside. */
  acted?: boolean;
  /** What a timer that it set threw. */
  lateError?: { error: unknown };
  /** Why it was kept from doing what it tried. */
  refused?: Cause;
  /** A file that it looked for in vain. */
  missingFile?: string;
  /** What it asked for that only another runtime, or a real page, has. */
  absent?: string;
  /** It listens for events, which only a user may cause. */
  listens?: boolean;
}

/** Stands for the library as it loads, where a statement's index is expected. */
export const LOADING = -1;

/** Bounds the timers that run after the last statement. */
const MAX_TRAILING_TIMERS = 200;
/** How long real work may go on after the last statement. A server would never end. */
const TRAILING_WORK_MS = 2000;

/** The clock, chance and console of one run of an example, and a record of what it did with them. */
export class World {
  readonly circumstances: Circumstances;
  readonly clock: Clock;
  readonly chance: Chance;
  readonly readings = new Set<Reading>();
  /** The times that the example, or the library for it, spelled out. */
  readonly namedTimes = new Set<number>();
  /** An example may set another through `process.env.TZ`. */
  zone: string;
  /** The statement to which effects now go. */
  current = LOADING;
  /** Why the running block must stop, once it has to. */
  ended?: Cause;
  /** It changed something outside, so it must not be run again as an experiment. */
  acted = false;
  /** Hears of each line that the console prints of some values. */
  onLog?: (printed: string, args: unknown[]) => void;

  /** Whether its real work came to an end. Unknown until it has been drained. */
  idle?: boolean;
  readonly #effects = new Map<number, Effects>();
  /** Each call of the console, in the order of time. */
  #calls: { owner: number; text: string; args: unknown[] }[] = [];
  readonly #realm: Realm;
  #wake?: () => void;

  constructor(realm: Realm, circumstances: Circumstances) {
    this.#realm = realm;
    this.circumstances = circumstances;
    this.zone = circumstances.zone;
    this.clock = new Clock(circumstances, () => this.read('clock'));
    this.chance = new Chance(circumstances, () => this.read('chance'));
  }

  read(reading: Reading): void {
    this.readings.add(reading);
    if (reading === 'clock' || reading === 'chance') this.effectsOf(this.current).varied = true;
  }

  effectsOf(statement: number): Effects {
    const effects = this.#effects.get(statement) ?? { output: '', logged: [] };
    this.#effects.set(statement, effects);
    return effects;
  }

  forgetEffects(): void {
    this.#effects.clear();
    this.#calls = [];
  }

  /** What some statements wrote, in the order in which they did. */
  writtenBy(owners: ReadonlySet<number>): Written {
    const calls = this.#calls.filter(({ owner }) => owners.has(owner));
    return {
      output: calls.map(({ text }) => text).join(''),
      logged: calls.map(({ args }) => args),
    };
  }

  write(text: string, args: unknown[] = [text]): void {
    const effects = this.effectsOf(this.current);
    if (effects.output.length > MAX_PRINTED_CHARACTERS) return;
    effects.output = cut(effects.output + text);
    effects.logged.push(args);
    this.#calls.push({ owner: this.current, text, args });
  }

  refuse(attempt: Attempt, statement = this.current): void {
    this.effectsOf(statement).refused ??= { code: 'refused', detail: attempt };
  }

  act(): void {
    this.acted = true;
    this.effectsOf(this.current).acted = true;
  }

  /** Note an error that no statement is there to catch. */
  throwLate(error: unknown): void {
    this.effectsOf(this.current).lateError ??= { error };
  }

  setTimer(timer: Timer): void {
    this.clock.set(timer);
    this.#wake?.();
  }

  /** Stop the block, as `process.exit` asks. */
  end(cause: Cause): void {
    this.ended ??= cause;
    this.#wake?.();
  }

  /** Let the next block run, without the timers of one that was stopped. Gives why it was. */
  resume(): Cause | undefined {
    const { ended } = this;
    this.ended = undefined;
    this.clock.clearAll(() => true);
    return ended;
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
      const { timer, inMs } = this.clock.next() ?? {};
      const cause = await this.#wait(inMs);
      if (timer && cause !== 'woken') await this.#fire(timer, false);
      await this.#realm.nextTask();
      if (!timer && cause === 'idle' && !settled && !this.clock.next()) {
        this.end({ code: 'never-settles' });
      }
    }
    if (!settled) throw new Error('It was stopped before it had finished');
    return work;
  }

  /** Go on until Node would exit, so that what callbacks and timers log is seen. */
  async drain(): Promise<void> {
    let forget: (() => void) | undefined;
    // What an earlier block left running is not waited for again.
    const patience = this.idle === false ? TRAILING_WORK_MS / 40 : TRAILING_WORK_MS;
    this.idle &&= undefined;
    for (let left = MAX_TRAILING_TIMERS; left > 0 && !this.ended; left--) {
      const { awaitsTimeout, awaitsInterval } = this.clock;
      const next = awaitsTimeout || awaitsInterval ? this.clock.next() : undefined;
      // Intervals wait for real work to end, since a race with it would go by the machine's load.
      const due = awaitsTimeout && next ? next.inMs : patience;
      const cause = await this.#wait(Math.min(due, patience));
      if (cause === 'woken') continue;
      if (!next) {
        this.idle = cause === 'idle';
        return;
      }
      if (!awaitsTimeout && cause === 'waited') {
        this.idle = false;
        break;
      }
      // An interval that is never cleared would only repeat itself.
      if (!awaitsTimeout) forget ??= this.#markOutput();
      await this.#fire(next.timer, true);
      await this.#realm.nextTask();
    }
    forget?.();
    // What still goes on would go on for ever, and crowd out the timers of later blocks.
    this.clock.clearAll(({ referenced }) => referenced);
  }

  /** While real work is under way, a timer takes its whole delay, as the two may be racing. */
  #wait(milliseconds: number | undefined): Promise<'idle' | 'waited' | 'woken'> | 'waited' {
    if (milliseconds !== undefined && milliseconds < 0.5) return 'waited';
    return new Promise((resolve) => {
      const cancel = this.#realm.whenIdle(
        (idle) => resolve(idle ? 'idle' : 'waited'),
        milliseconds,
      );
      this.#wake = () => {
        cancel();
        resolve('woken');
      };
    });
  }

  /** Gives a function that takes back all that is written from now on. */
  #markOutput(): () => void {
    const marks = new Map(
      [...this.#effects.values()].map((each) => [each, [each.output, each.logged.length] as const]),
    );
    const count = this.#calls.length;
    return () => {
      this.#calls.length = count;
      for (const effects of this.#effects.values()) {
        [effects.output, effects.logged.length] = marks.get(effects) ?? ['', 0];
      }
    };
  }

  /** Unless `isTrailing`, the waiting statement resumes after the timer, and is charged with what follows. */
  #fire(timer: Timer, isTrailing: boolean): Promise<void> {
    return this.#realm.nextTask(() => {
      const waiting = this.current;
      this.current = timer.owner;
      try {
        this.clock.fire(timer);
      } catch (error) {
        this.throwLate(error);
      }
      if (!isTrailing) this.current = waiting;
    });
  }
}

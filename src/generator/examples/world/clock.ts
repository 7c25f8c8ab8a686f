/** What every example takes for now: 2025-01-15T12:00:00Z. */
const START = Date.UTC(2025, 0, 15, 12);
/** A loop that waits for the clock must end, so reading it moves it a little. */
const READS_PER_MILLISECOND = 1000;

export interface Timer {
  due: number;
  /** Set for an interval. */
  period?: number;
  /** The statement that set it. */
  owner: number;
  run(): void;
}

/** Time that passes only when an example waits, and then at once. */
export class Clock {
  now = START;
  readonly #timers = new Map<number, Timer>();
  readonly #onRead: () => void;
  #lastId = 0;
  #reads = 0;

  constructor(onRead: () => void) {
    this.#onRead = onRead;
  }

  read(): number {
    this.#onRead();
    if (++this.#reads % READS_PER_MILLISECOND === 0) this.now++;
    return this.now;
  }

  elapsed(): number {
    return this.read() - START;
  }

  /** Whether a timer is pending that will not go on for ever. */
  get awaitsTimeout(): boolean {
    return [...this.#timers.values()].some((timer) => timer.period === undefined);
  }

  /** The timer that is due first. */
  peek(): Timer | undefined {
    let first: Timer | undefined;
    for (const timer of this.#timers.values()) if (!first || timer.due < first.due) first = timer;
    return first;
  }

  /** Put `Date`, `performance` and the timers of `global` on this clock. `onTimer` names a new timer's owner. */
  install(global: typeof globalThis, onTimer: () => number): void {
    const schedule =
      (repeats: boolean) =>
      (callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): number => {
        const id = ++this.#lastId;
        const wait = Math.max(Number(delay) || 0, repeats ? 1 : 0);
        const timer: Timer = {
          due: this.now + wait,
          period: repeats ? wait : undefined,
          owner: onTimer(),
          run: () => {
            if (!this.#timers.has(id)) return;
            this.now = Math.max(this.now, timer.due);
            if (repeats) timer.due = this.now + wait;
            else this.#timers.delete(id);
            callback(...args);
          },
        };
        this.#timers.set(id, timer);
        return timerHandle(id);
      };
    const clear = (handle: unknown): void => void this.#timers.delete(Number(handle));
    const setTimeout = schedule(false);
    replaceAll(global, {
      setTimeout,
      setInterval: schedule(true),
      setImmediate: (callback: () => void, ...args: unknown[]) => setTimeout(callback, 0, ...args),
      clearTimeout: clear,
      clearInterval: clear,
      clearImmediate: clear,
      performance: { timeOrigin: START, now: () => this.elapsed(), mark() {}, measure() {} },
      Date: this.#date(global.Date),
    });
    this.#installIntl(global.Intl.DateTimeFormat.prototype);
  }

  #date(RealDate: DateConstructor): DateConstructor {
    const FixedDate = new Proxy(RealDate, {
      apply: () => new RealDate(this.read()).toString(),
      construct: (target, args, newTarget) =>
        Reflect.construct(target, args.length > 0 ? args : [this.read()], newTarget),
    });
    RealDate.now = () => this.read();
    RealDate.prototype.constructor = FixedDate;
    return FixedDate;
  }

  /** Formatting with no date formats the present. */
  #installIntl(prototype: Intl.DateTimeFormat): void {
    const orNow = (date: unknown): Date | number =>
      date === undefined ? this.read() : (date as Date);
    const boundFormat = Object.getOwnPropertyDescriptor(prototype, 'format')?.get;
    const { formatToParts } = prototype;
    Object.defineProperty(prototype, 'format', {
      configurable: true,
      get(this: Intl.DateTimeFormat) {
        const format = boundFormat?.call(this);
        return (date: unknown) => format(orNow(date));
      },
    });
    prototype.formatToParts = function (date) {
      return formatToParts.call(this, orNow(date));
    };
  }
}

/** Code written for Node calls `unref` on a timer, and code for browsers takes it for a number. */
function timerHandle(id: number): number {
  class Timeout {
    ref(): this {
      return this;
    }
    unref(): this {
      return this;
    }
    [Symbol.toPrimitive](): number {
      return id;
    }
  }
  return new Timeout() as unknown as number;
}

/** Define properties even where the ones in place are getters, as a browser's are. */
export function replaceAll(target: object, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(target, name, { value, configurable: true, writable: true });
  }
}

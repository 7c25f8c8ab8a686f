import type { Circumstances } from './circumstances.js';

export interface Timer {
  /** In microseconds. */
  wait: number;
  repeats: boolean;
  /** Node would not exit while it is pending. */
  referenced: boolean;
  /** The statement that set it. */
  owner: number;
  run(): void;
}

/** Time that passes only when an example waits, and then at once. */
export class Clock {
  readonly start: number;
  /** In microseconds since the start. */
  #now = 0;
  /** When each is due, in the order in which they were set. */
  readonly #timers = new Map<Timer, number>();
  readonly #tick: number;
  readonly #onRead: () => void;

  constructor({ start, tick }: Circumstances, onRead: () => void) {
    this.start = start;
    this.#tick = tick;
    this.#onRead = onRead;
  }

  /** Milliseconds since the start, with a fraction. */
  elapsed(): number {
    this.#onRead();
    this.#now += this.#tick;
    return this.#now / 1000;
  }

  /** What `Date.now()` gives. */
  read(): number {
    return this.start + Math.floor(this.elapsed());
  }

  /** Whether a timer is pending that will not go on for ever. */
  get awaitsTimeout(): boolean {
    return this.#some((timer) => timer.referenced && !timer.repeats);
  }

  get awaitsInterval(): boolean {
    return this.#some((timer) => timer.referenced && timer.repeats);
  }

  set(timer: Timer): void {
    this.#timers.delete(timer);
    this.#timers.set(timer, this.#now + timer.wait);
  }

  clear(timer: Timer): void {
    this.#timers.delete(timer);
  }

  clearAll(test: (timer: Timer) => boolean): void {
    for (const timer of this.#timers.keys()) if (test(timer)) this.#timers.delete(timer);
  }

  /** The timer that is due first, and in how many milliseconds. */
  next(): { timer: Timer; inMs: number } | undefined {
    let [first, soonest] = [undefined as Timer | undefined, Number.POSITIVE_INFINITY];
    for (const [timer, due] of this.#timers) if (due < soonest) [first, soonest] = [timer, due];
    return first && { timer: first, inMs: (soonest - this.#now) / 1000 };
  }

  /** Let time pass until the timer is due, and run it, unless it has been cleared. */
  fire(timer: Timer): void {
    const due = this.#timers.get(timer);
    if (due === undefined) return;
    this.#now = Math.max(this.#now, due);
    if (!timer.repeats) this.#timers.delete(timer);
    try {
      timer.run();
    } finally {
      if (timer.repeats && this.#timers.has(timer)) this.set(timer);
    }
  }

  #some(test: (timer: Timer) => boolean): boolean {
    for (const timer of this.#timers.keys()) if (test(timer)) return true;
    return false;
  }
}

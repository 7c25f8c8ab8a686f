import type { Written } from '../compare/index.js';
import type { Statement } from '../read/index.js';
import type { World } from './world/index.js';

/** A place in what a statement has written. */
export interface Mark {
  owner: number;
  characters: number;
  calls: number;
}

export interface Excerpt extends Written {
  from: Mark;
}

/**
 * Says whose doing console output is. Statements run back to back, so a callback may well write
 * when later ones are over; it is then charged to the statement that it is written in.
 */
export class Attribution {
  /** What the last call of a statement's own console wrote. */
  lastCall?: Excerpt;
  readonly #world: World;
  /** Those of the block that is running. */
  #started: Statement[] = [];
  /** The latest statement has yet to return or to reach an `await`. */
  isRunning = false;

  constructor(world: World) {
    this.#world = world;
  }

  startBlock(): void {
    this.#started = [];
  }

  start(statement: Statement): void {
    this.#started.push(statement);
    this.#world.current = statement.index;
  }

  /** The statement for whose sake code in `home` now runs. */
  ownerFor(home: Statement): number {
    const { current } = this.#world;
    const latest = this.#started.at(-1);
    // A timer has made its own statement the current one.
    if (this.isRunning || current !== latest?.index) return current;
    if (latest.claim?.marker?.ofOutput && latest.waits) return current;
    const callsIt = ({ calls, logs, uses }: Statement): boolean =>
      Boolean(calls && !logs) && uses.some(({ name }) => home.declares.includes(name));
    return this.#started.findLast((each) => each === home || callsIt(each))?.index ?? current;
  }

  /** The console as the code of one statement sees it. */
  consoleFor(home: Statement, console: object): object {
    const get = (_: object, name: string | symbol): unknown => {
      const method = Reflect.get(console, name);
      if (typeof method !== 'function' || name === 'Console') return method;
      return (...args: unknown[]) => {
        const [before, owner] = [this.#world.current, this.ownerFor(home)];
        const mark = this.mark(owner);
        this.#world.current = owner;
        try {
          return method.apply(console, args);
        } finally {
          this.#world.current = before;
          this.lastCall = this.since(mark);
        }
      };
    };
    return new Proxy(console, { get });
  }

  mark(owner: number): Mark {
    const { output, logged } = this.#world.effectsOf(owner);
    return { owner, characters: output.length, calls: logged.length };
  }

  since(from: Mark): Excerpt {
    const { output, logged } = this.#world.effectsOf(from.owner);
    return { from, output: output.slice(from.characters), logged: logged.slice(from.calls) };
  }
}

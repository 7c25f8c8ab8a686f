import type { Written } from '../judge/evidence.js';
import type { Statement } from '../syntax/site.js';
import type { World } from '../world/world.js';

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
  readonly #started: { statement: Statement; owner: number }[] = [];
  /** The latest statement has yet to return or to reach an `await`. */
  isRunning = false;

  constructor(world: World) {
    this.#world = world;
  }

  start(statement: Statement, owner: number): void {
    this.#started.push({ statement, owner });
    this.#world.current = owner;
  }

  /** The statement for whose sake code in `home` now runs. */
  ownerFor(home: Statement): number {
    const { current } = this.#world;
    const latest = this.#started.at(-1);
    // A timer has made its own statement the current one.
    if (this.isRunning || current !== latest?.owner) return current;
    if (latest.statement.claim?.marker?.ofOutput && /\bawait\b/.test(latest.statement.source))
      return current;
    const { declared } = home.shape.names;
    const uses = ({ shape }: Statement): boolean =>
      shape.calls && !shape.logs && declared.some((name) => shape.names.used.has(name));
    return (
      this.#started.findLast(({ statement }) => statement === home || uses(statement))?.owner ??
      current
    );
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

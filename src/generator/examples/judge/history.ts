import type { Instruction } from '../syntax/instruction.js';
import type { Effects } from '../world/world.js';

/** How far the result of a statement can be held against its claim. */
export interface Standing {
  /** It read the clock or chance, or uses a variable that did. */
  varies: boolean;
  /** A statement above read them, and may have left that in the library. */
  mayVary: boolean;
  /** The author's run differed from this one, so a mismatch proves nothing. */
  doubtful: boolean;
}

const SPEAKS_OF_WAITING = /\/[/*].*\b(?:after|later|wait|elapse|pass)/i;
/** The properties of `process` that were otherwise on the author's machine. */
const OF_THE_MACHINE = /^(?:argv|env|cwd|execPath|pid|platform|arch|versions?)$/;

/** What the statements of an example have done so far, as it bears on those below. */
export class History {
  /** Variables that the clock or chance has touched. */
  readonly #varying = new Set<string>();
  /** Variables that a failed statement should have changed. */
  readonly #doubtful = new Set<string>();
  #allDoubtful = false;
  #anyVaried = false;

  /** Note a statement that ran, or `failed` to. `touched` are the variables that it names. */
  record(
    { statement, kind, names }: Instruction,
    run: { touched: string[]; effects: Effects; failed: boolean; timerWasPending: boolean },
  ): Standing {
    const { touched, failed } = run;
    const used = touched.filter((name) => names.used.has(name));
    // "// after a second" tells of time that passes for the author, and not here.
    this.#allDoubtful ||= run.timerWasPending && SPEAKS_OF_WAITING.test(statement.text);
    const readsMachine = names.used.get('process')?.some((key) => key && OF_THE_MACHINE.test(key));
    const standing = {
      varies: false,
      mayVary: this.#anyVaried,
      doubtful: this.#allDoubtful || readsMachine || used.some((name) => this.#doubtful.has(name)),
    };
    for (const name of names.declared) {
      this.#varying.delete(name);
      this.#doubtful.delete(name);
    }
    for (const name of touched) {
      if (standing.varies) this.#varying.add(name);
      if (standing.doubtful || failed) this.#doubtful.add(name);
    }
    // It was there for its effect, which may have been on anything.
    this.#allDoubtful ||= failed && !statement.claim && kind !== 'variable' && kind !== 'import';
    return standing;
  }
}

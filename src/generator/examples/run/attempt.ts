import type { ExampleMode, Step } from '../../model.js';
import { type Likeness, tagOf } from '../claims/spelling.js';
import { Unparsed, whatIsMissing } from '../judge/fragment.js';
import { History, type Standing } from '../judge/history.js';
import { judge, type Outcome } from '../judge/judge.js';
import { type Finding, finishedStep, NOT_REACHED, pendingStep } from '../judge/steps.js';
import { compileInstruction, type Instruction, inScope } from '../syntax/instruction.js';
import { correctionOf } from '../update/correction.js';
import { returnedResult, thrownResult } from '../world/print.js';
import { type Effects, LOADING, type Realm, type World } from '../world/world.js';
import type { Scope } from './scope.js';

/** One pass over the statements of an example, with what each leaves for those after it. */
export class Attempt {
  readonly #realm: Realm;
  readonly #world: World;
  readonly #scope: Scope;
  readonly #mode: ExampleMode;
  readonly #history = new History();

  constructor(realm: Realm, world: World, scope: Scope, mode: ExampleMode) {
    this.#realm = realm;
    this.#world = world;
    this.#scope = scope;
    this.#mode = mode;
  }

  /** Declare functions ahead of the statements that call them. */
  async hoist(instructions: Instruction[]): Promise<void> {
    for (const instruction of instructions.toReversed()) {
      if (instruction.kind === 'function') await this.#execute(instruction, LOADING);
    }
  }

  /**
   * Run a statement. The function that this gives makes its step; call it again when the example is
   * over, since timers and promises may have added to it.
   */
  async run(instruction: Instruction, index: number, isLast: boolean): Promise<() => Step> {
    const { names, kind, statement } = instruction;
    if (kind === 'types-only') return () => pendingStep(instruction);
    const timerWasPending = this.#world.clock.awaitsTimeout;
    const outcome = await this.#execute(instruction, index);
    const effects = this.#world.effectsOf(index);
    const expected = outcome.threw && statement.claim?.throws?.errorName === 'ReferenceError';
    const missing = outcome.threw && !expected ? whatIsMissing(outcome.value) : undefined;
    const standing = this.#history.record(instruction, {
      touched: [...names.used.keys(), ...names.declared].filter((name) =>
        this.#scope.locals.has(name),
      ),
      effects,
      failed: missing !== undefined || (outcome.threw && !statement.claim),
      timerWasPending,
    });
    if (outcome.threw) this.#scope.lose(names.declared, NOT_REACHED);
    if (missing) return () => ({ ...pendingStep(instruction), status: 'not-run', reason: missing });
    return followUp(outcome, effects, (latest) =>
      finishedStep(instruction, this.#mode, {
        ...this.#examine(instruction, latest, effects, standing),
        isLast,
      }),
    );
  }

  #examine(
    instruction: Instruction,
    outcome: Outcome,
    effects: Effects,
    standing: Standing,
  ): Omit<Finding, 'isLast'> {
    const { claim } = instruction.statement;
    const compared = this.#compare(instruction, outcome, effects);
    const likeness = standing.doubtful && compared === 'different' ? 'unsure' : compared;
    const { threw, value } = this.#subjectOf(instruction, outcome, likeness);
    const claimed = instruction.logs && !threw ? effects.logged.at(-1)?.[0] : value;
    return {
      result: threw
        ? thrownResult(value)
        : returnedResult(
            value,
            outcome.promised ? 'promised' : likeness === 'different' ? 'exact' : 'readable',
          ),
      dull: value === undefined || typeof value === 'function',
      output: effects.output,
      likeness,
      correction:
        claim && likeness === 'different'
          ? correctionOf(claim, { threw, value: claimed })
          : undefined,
      varied: standing.varies || (standing.mayVary && likeness === 'different'),
    };
  }

  async #execute(instruction: Instruction, index: number): Promise<Outcome> {
    const { statement, body } = instruction;
    try {
      if (!statement.node) throw new Unparsed(statement.syntaxError);
      // What the library does as it loads is not the statement's doing.
      this.#world.current = LOADING;
      await this.#world.settle(this.#scope.prepare(instruction)).catch((error) => {
        if (instruction.statement.claim?.throws?.errorName !== 'ReferenceError') throw error;
      });
      const run = this.#compile(instruction);
      this.#world.current = index;
      const [value] = body ? ((await this.#world.settle(run())) ?? []) : [];
      return { threw: false, value };
    } catch (error) {
      return { threw: true, value: error };
    }
  }

  #compile(instruction: Instruction): () => Promise<unknown[] | undefined> {
    try {
      return this.#inScope(compileInstruction(instruction)) as () => Promise<unknown[]>;
    } catch (error) {
      throw new Unparsed((error as Error).message);
    }
  }

  #inScope(source: string): unknown {
    return (this.#realm.evaluate(source) as () => unknown).call(this.#scope.variables);
  }

  #compare(
    instruction: Instruction,
    outcome: Outcome,
    { output, logged }: Effects,
  ): Likeness | undefined {
    const { claim } = instruction.statement;
    if (!claim) return undefined;
    if (!outcome.threw && tagOf(outcome.value) === 'Promise') return 'unsure';
    const evaluate = (source: string): unknown => this.#inScope(inScope(`(${source})`));
    try {
      const { locals } = this.#scope;
      return judge(claim, { ...outcome, instruction, output, logged, evaluate, locals });
    } catch {
      // A getter or a proxy threw while it was compared.
      return 'unsure';
    }
  }

  /** Where a claim names a variable, the reader is shown that variable. */
  #subjectOf({ statement }: Instruction, outcome: Outcome, likeness?: Likeness): Outcome {
    const { subject } = statement.claim ?? {};
    const named = subject && this.#scope.locals.has(subject) && likeness !== 'unsure';
    return named && !outcome.threw
      ? { threw: false, value: this.#scope.variables[subject] }
      : outcome;
  }
}

/**
 * A value is judged and printed at once, before later statements can change it, and again only if
 * its promise settles, or a timer that it set logs or throws.
 */
function followUp(
  first: Outcome,
  effects: Effects,
  toStep: (outcome: Outcome) => Step,
): () => Step {
  let outcome = first;
  let step = toStep(outcome);
  let seen = effects.output;
  if (!outcome.threw && tagOf(outcome.value) === 'Promise') {
    const settle = (threw: boolean) => (value: unknown) => {
      outcome = { threw, value, promised: true };
      if (step.status) step = toStep(outcome);
    };
    (outcome.value as Promise<unknown>).then(settle(false), settle(true));
  }
  return () => {
    if (effects.lateError && !outcome.threw) {
      outcome = { threw: true, value: effects.lateError.error };
      step = toStep(outcome);
    } else if (effects.output !== seen) {
      seen = effects.output;
      step = step.status === 'verified' ? { ...step, output: seen.trimEnd() } : toStep(outcome);
    }
    return step;
  };
}

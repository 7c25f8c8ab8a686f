import {
  type Comparison,
  compareClaim,
  type Evaluate,
  foundBy,
  inTermsOf,
  isElement,
  isObject,
  type Outcome,
  returnedResult,
  type Seen,
  stateOf,
  tagOf,
  thrownResult,
  type Written,
} from '../compare/index.js';
import { type ParsedClaim, type Statement, wholePattern } from '../read/index.js';
import type { Display } from './display.js';
import type { Match, Observation } from './observation.js';

/** Gives what a false claim should say. */
export type Correct = (seen: Seen, comparison: Comparison) => string | undefined;

export interface Surroundings {
  evaluate: Evaluate;
  /** Whether a name is a variable of the example, as against the library's or a global. */
  isLocal(name: string): boolean;
  /** What a reader gets to see of the block. */
  shows: 'values' | 'claims' | 'nothing';
  /** What the statement and those above it have written so far, since the last claim that held. */
  together?(): Written;
  /** Where the statement runs many times: which time this is. */
  pass?: number;
  correct?: Correct;
  /** Present in the run that works out what readers are shown. */
  display?: Display;
}

/** Watches one run of a statement. Its value is compared and printed at once, before it can change. */
export class Observer {
  /** Absent until the statement has ended. */
  observation?: Observation;
  outcome?: Outcome;
  /** How the part of the claim compared that is for this pass. */
  ofPart?: Match;
  readonly #statement: Statement;
  readonly #around: Surroundings;
  readonly #before: [object, string][];
  #claim?: ParsedClaim;
  #changed: unknown[] = [];
  #written: Written = { output: '', logged: [] };
  #together?: Written;

  /** Make it just before the statement starts. */
  constructor(statement: Statement, around: Surroundings) {
    const { claim, kind, calls, logs } = statement;
    this.#statement = statement;
    this.#around = around;
    const isCompared = around.shows !== 'nothing' && claim?.kind !== 'type' && !claim?.illustrative;
    this.#claim = isCompared ? claim : undefined;
    const mayChange = this.#claim && !claim?.kind && kind === 'expression' && calls && !logs;
    const objects = mayChange ? [...this.#locals().values()].filter(isObject) : [];
    this.#before = objects.map((object) => [object, stateOf(object)]);
  }

  end(outcome: Outcome, written: Written): void {
    this.#changed = this.#before.flatMap(([object, text]) =>
      stateOf(object) === text ? [] : [object],
    );
    this.#written = { output: written.output, logged: [...written.logged] };
    if (isRemarkOn(this.#statement, outcome.value) && !this.#isShown()) this.#claim = undefined;
    this.revise(outcome);
    if (outcome.threw || !(this.#claim || this.#isShown()) || tagOf(outcome.value) !== 'Promise')
      return;
    // A promise that is kept in a variable may have its rejection handled further down.
    const { claim, kind } = this.#statement;
    const isKept = kind === 'variable' && (!claim || claim.isProse || claim.kind);
    const settle = (threw: boolean) => (value: unknown) => {
      if (!(threw && isKept)) this.revise({ threw, value, promised: true });
    };
    (outcome.value as Promise<unknown>).then(settle(false), settle(true));
  }

  /** Look again, since a promise has settled or a callback has thrown. */
  revise(outcome: Outcome): void {
    this.outcome = outcome;
    this.observation = this.#examine(outcome);
  }

  /** Compare again if a callback has written more, unless the claim has held already. */
  update(written: Written): void {
    const { outcome, observation } = this;
    if (!outcome || !observation) return;
    const isSame = !this.#claim || this.#around.together?.().output === this.#together?.output;
    if (isSame && written.output === this.#written.output) return;
    const { likeness, isOfOutput } = observation.match ?? {};
    const isOwn = written.output !== this.#written.output;
    const holds =
      likeness === 'same' && (!isOwn || !this.#written.output === !this.#statement.logs);
    // The value may have changed since, so what others wrote reopens only a claim about output.
    if (!isOwn && (holds || !(isOfOutput || this.#claim?.marker?.ofOutput))) return;
    this.#written = { output: written.output, logged: [...written.logged] };
    const later = holds || !this.#claim ? observation : this.#examine(outcome);
    this.observation = {
      ...later,
      result: observation.result ?? later.result,
      output: written.output,
    };
  }

  #isShown(): boolean {
    const { kind, concludes, draws } = this.#statement;
    const hasValue = !draws && (kind === 'expression' || concludes === true);
    return this.#around.shows === 'values' && hasValue;
  }

  #examine(outcome: Outcome): Observation {
    const [claim, { output }] = [this.#claim, this.#written];
    const { threw } = outcome;
    if (!threw && !claim && !this.#isShown()) return { output };

    const { evaluate, pass } = this.#around;
    this.#together = claim && this.#around.together?.();
    const together = this.#together ?? this.#written;
    const locals = claim ? this.#locals() : new Map();
    const facts = {
      statement: this.#statement,
      together,
      evaluate,
      locals,
      changed: this.#changed,
    };
    const compare = (each: ParsedClaim): [Match, Comparison] => {
      const seen = { ...outcome, ...this.#written, ...facts, claim: each };
      const comparison = compareClaim(seen);
      const { likeness, doubt, about, isOfOutput } = comparison;
      const correction =
        likeness === 'different' ? this.#around.correct?.(seen, comparison) : undefined;
      return [{ likeness, doubt, isOfVariable: about && true, isOfOutput, correction }, comparison];
    };
    const isPending = claim?.kind === 'assertion' && tagOf(outcome.value) === 'Promise';
    const [match, { about } = { about: undefined }] = claim && !isPending ? compare(claim) : [];
    const part = pass === undefined ? undefined : claim?.parts?.[pass];
    this.ofPart = part && compare(part)[0];

    const shown: Outcome =
      claim?.kind === 'assertion' ? foundBy(outcome) : about ? { threw: false, ...about } : outcome;
    if (shown.threw) return { threw, output, match, result: thrownResult(shown.value) };
    const isFalse = claim && match?.likeness === 'different';
    const manner = shown.promised ? 'promised' : isFalse ? 'exact' : 'readable';
    const result = returnedResult(shown.value, manner);
    const { display } = this.#around;
    // A lone name is written to see what it holds.
    const asks = /^[\w$.]+;?$/.test(this.#statement.source);
    if (display) result.shown = display.result(shown, this.#receivers(), asks);
    const { notation, localTime } = isFalse ? inTermsOf(claim, shown.value, result.text) : {};
    return {
      threw: threw || undefined,
      output,
      match: match && { ...match, localTime },
      result: notation && !shown.promised ? { kind: 'value', text: notation } : result,
      isElement: isElement(shown.value) || undefined,
      isDull: shown.value === undefined || typeof shown.value === 'function' || undefined,
    };
  }

  /** What the statement calls a method of: `app` in `app.get().put()`, and `app.router` too. */
  #receivers(): unknown[] {
    const { calls, root, target } = this.#statement;
    const paths = calls ? [root, target?.replace(/\.[^.]*$/, '')] : [];
    return paths.flatMap((path) => {
      try {
        return path ? [this.#around.evaluate(path)] : [];
      } catch {
        return [];
      }
    });
  }

  #locals(): Map<string, unknown> {
    const { uses, declares, claim } = this.#statement;
    const { evaluate, isLocal } = this.#around;
    const used = uses.flatMap(({ name, isOptional }) => (isOptional ? [] : name));
    const locals = new Map<string, unknown>();
    for (const name of [...used, ...declares, claim?.marker?.subject ?? []]
      .flat()
      .filter(isLocal)) {
      try {
        locals.set(name, evaluate(name));
      } catch {
        // It is not declared yet, or not at all.
      }
    }
    return locals;
  }
}

/** Mere words beside a declared object are not worth reading the object for: a proxy would notice. */
function isRemarkOn({ kind, claim }: Statement, value: unknown): boolean {
  if (kind !== 'variable' || !claim?.isProse || Object(value) !== value) return false;
  const pattern = claim.items[0] && wholePattern(claim.items[0]);
  return !pattern || (pattern.kind === 'code' && pattern.form === 'name');
}

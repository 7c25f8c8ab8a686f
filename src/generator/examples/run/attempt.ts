import type { ExampleMode, Step } from '../../model.js';
import type { Evaluate } from '../compare/comparer.js';
import type { Written } from '../judge/evidence.js';
import { missingName } from '../judge/missing.js';
import { NOT_REACHED, pendingStep } from '../judge/steps.js';
import { REASONS } from '../reasons.js';
import type { Site, Statement } from '../syntax/site.js';
import { Attribution } from './attribution.js';
import type { Bench } from './bench.js';
import { Dependencies } from './dependencies.js';
import { Executor } from './executor.js';
import { InnerClaims, type Probe } from './inner-claims.js';
import type { Scope } from './scope.js';
import { Sighting } from './sighting.js';
import {
  claimsFailure,
  hasFailed,
  hindranceOf,
  type StatementRun,
  stepOfRun,
} from './statement-run.js';

/** A statement with the code that it is part of. Effects go to its `owner`. */
export interface Task {
  code: string;
  statement: Statement;
  owner: number;
}

const SPEAKS_OF_WAITING = /\/[/*].*\b(?:after|later|wait|elapse|pass)/i;

/** One pass over the statements of an example, with what each leaves for those after it. */
export class Attempt {
  readonly #bench: Bench;
  readonly #scope: Scope;
  readonly #mode: ExampleMode;
  readonly #executor: Executor;
  readonly #attribution: Attribution;
  readonly #dependencies: Dependencies;
  readonly #inner: InnerClaims;
  /** Each inner site, by its index, with the statement that it stands in. */
  readonly #homes: Map<number, [Site, Statement]>;
  readonly #runs = new Map<Site, StatementRun>();
  #latest?: StatementRun;

  constructor(bench: Bench, scope: Scope, mode: ExampleMode, statements: Statement[]) {
    this.#bench = bench;
    this.#scope = scope;
    this.#mode = mode;
    this.#executor = new Executor(bench, scope);
    this.#attribution = new Attribution(bench.world);
    this.#dependencies = new Dependencies(scope);
    this.#inner = new InnerClaims(bench.world, this.#attribution);
    this.#homes = new Map(
      statements.flatMap((home) => home.inner.map((site) => [site.index, [site, home]])),
    );
    scope.helpers.enter = (index: number, evaluate: Evaluate) => this.#enter(index, evaluate);
  }

  /** Declare a function ahead of the statements that call it. */
  hoist({ code, statement }: Task): void {
    const ignore = (): void => {};
    this.#executor.instructionFor(code, statement)(ignore, ignore, this.#consoleFor(statement));
  }

  /** Run a statement. Unless it waits, `done` is called before this returns. */
  run(task: Task, done: () => void): void {
    const { code, statement } = task;
    const { kind, names, node } = statement.shape;
    if (statement.followsElision) this.#dependencies.noteElision();
    // "// after a second" tells of time that passes for the author, and not here.
    if (SPEAKS_OF_WAITING.test(statement.text) && this.#bench.world.clock.awaitsTimeout) {
      this.#dependencies.doubtAll(REASONS.waiting);
    }
    if (kind === 'types-only') {
      // `declare const` says that a value comes from elsewhere.
      const absent = node?.type === 'VariableDeclaration' ? names.declared : [];
      for (const name of absent) this.#scope.lose([name], missingName(name).message);
      done();
      return;
    }

    const instruction = this.#executor.instructionFor(code, statement);
    const run = this.#start(task);
    const finish = (threw: boolean) => (value: unknown) => {
      this.#attribution.isRunning = false;
      run.sighting.end({ threw, value }, run.effects);
      if (threw) this.#scope.lose(names.declared, NOT_REACHED);
      this.#dependencies.record(statement, run.doubt, hasFailed(run));
      done();
    };
    this.#attribution.isRunning = true;
    instruction(finish(false), finish(true), this.#consoleFor(statement));
    this.#attribution.isRunning = false;
  }

  /** Whether a statement is said to log, and a callback may be about to. */
  awaitsOutput(statement: Statement): boolean {
    const { output, judgement } = this.#runs.get(statement)?.sighting.finding ?? {};
    return (
      Boolean(statement.claim?.marker?.ofOutput) && !output && judgement?.likeness === 'unsure'
    );
  }

  stepOf(site: Site, isLast = false): Step {
    const [, home] = site.role === 'inner' ? (this.#homes.get(site.index) ?? []) : [];
    const run = this.#runs.get(home ?? site);
    if (!run) return pendingStep(site);
    if (home && this.#isMeantToFail(site)) return pendingStep({ ...site, claim: undefined });
    if (home) return this.#inner.stepOf(site, this.#mode, hindranceOf(run));
    return stepOfRun(run, this.#inner, this.#mode, isLast);
  }

  #start({ statement: written, owner }: Task): StatementRun {
    const statement = this.#asMeant(written);
    const doubt = this.#dependencies.doubtOf(statement);
    const sighting = new Sighting(statement, {
      evaluate: (source) => this.#executor.evaluate(source),
      isLocal: (name) => this.#scope.homeOf(name) === 'example',
      earlier: statement.claim && this.#writtenSinceClaim(),
      doubt,
    });
    this.#latest = {
      statement,
      owner,
      sighting,
      doubt,
      effects: this.#bench.world.effectsOf(owner),
    };
    this.#runs.set(written, this.#latest);
    this.#attribution.start(written, owner);
    return this.#latest;
  }

  #enter(index: number, evaluate: Evaluate): Probe {
    const [site, home] = this.#homes.get(index) as [Site, Statement];
    const isLocal = (name: string): boolean =>
      (this.#scope.homeOf(name) ?? (name in this.#bench.realm.global ? 'global' : 'example')) ===
      'example';
    return this.#inner.enter(site, home, {
      evaluate: (source) => evaluate(`(${source}\n)`),
      isLocal,
      doubt: this.#dependencies.doubtOf(home) ?? this.#latest?.doubt,
    });
  }

  #consoleFor(statement: Statement): object {
    return this.#attribution.consoleFor(statement, this.#bench.realm.global.console);
  }

  /** A call of the library's own `assert` is an example of it, and no claim. */
  #asMeant(statement: Statement): Statement {
    const { bareName } = statement.claim ?? {};
    const isOwn = bareName && this.#scope.homeOf(bareName) === 'library';
    return isOwn ? { ...statement, claim: undefined } : statement;
  }

  /** An assertion whose every failure is itself claimed shows that failure, and is no claim. */
  #isMeantToFail(site: Site): boolean {
    const throwers = site.claim?.kind === 'assertion' ? this.#inner.throwersOf(site) : [];
    if (throwers.length === 0) return false;
    const runs = [...this.#runs.values()].filter(({ owner }) => throwers.includes(owner));
    return runs.every((run) => claimsFailure(run, this.#inner));
  }

  #writtenSinceClaim(): Written {
    const runs = [...this.#runs.values()];
    const from = runs.findLastIndex(
      ({ sighting }) => sighting.finding?.judgement?.likeness === 'same',
    );
    const all = runs.slice(from + 1).map(({ effects }) => effects);
    return {
      output: all.map(({ output }) => output).join(''),
      logged: all.flatMap(({ logged }) => logged),
    };
  }
}

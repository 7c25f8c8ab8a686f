import type { ExampleMode, Step } from '../../model.js';
import { compileStatement, type Instruction, inScope } from '../compile/instruction.js';
import { isAssertionError } from '../judge/assertion.js';
import type { Outcome, Written } from '../judge/evidence.js';
import { Unparsed, whatIsMissing } from '../judge/fragment.js';
import { missingName } from '../judge/missing.js';
import { finishedStep, NOT_REACHED, pendingStep } from '../judge/steps.js';
import { REASONS } from '../reasons.js';
import type { Site, Statement } from '../syntax/site.js';
import { LOADING } from '../world/world.js';
import { Attribution } from './attribution.js';
import type { Bench } from './bench.js';
import { Dependencies } from './dependencies.js';
import { InnerClaims, type Probe } from './inner-claims.js';
import type { Scope } from './scope.js';
import { Sighting } from './sighting.js';

/** A statement with the code that it is part of. Effects go to its `owner`. */
export interface Task {
  code: string;
  statement: Statement;
  owner: number;
}

interface Run extends Task {
  doubt?: string;
  sighting?: Sighting;
  /** Why it could not run. */
  skipped?: string;
}

const SPEAKS_OF_WAITING = /\/[/*].*\b(?:after|later|wait|elapse|pass)/i;

/** One pass over the statements of an example, with what each leaves for those after it. */
export class Attempt {
  readonly #bench: Bench;
  readonly #scope: Scope;
  readonly #mode: ExampleMode;
  readonly #attribution: Attribution;
  readonly #dependencies: Dependencies;
  readonly #inner: InnerClaims;
  readonly #runs: Run[] = [];

  constructor(bench: Bench, scope: Scope, mode: ExampleMode, statements: Statement[]) {
    this.#bench = bench;
    this.#scope = scope;
    this.#mode = mode;
    this.#attribution = new Attribution(bench.world);
    this.#dependencies = new Dependencies(scope);
    this.#inner = new InnerClaims(bench.world, this.#attribution);
    const homes = new Map(
      statements.flatMap((home) => home.inner.map((site) => [site.index, { site, home }])),
    );
    scope.helpers.enter = (index: number, evaluate: (source: string) => unknown): Probe => {
      const { site, home } = homes.get(index) as { site: Site; home: Statement };
      const owner = this.#attribution.ownerFor(home);
      const doubt =
        this.#dependencies.doubtOf(home) ?? this.#runs.find((run) => run.owner === owner)?.doubt;
      const isLocal = (name: string): boolean =>
        (scope.homeOf(name) ?? 'example') === 'example' &&
        (name in scope.variables || !(name in bench.realm.global));
      return this.#inner.enter(site, home, (source) => evaluate(`(${source})`), { doubt, isLocal });
    };
  }

  /** Declare a function ahead of the statements that call it. */
  hoist(task: Task): void {
    this.#execute(task, () => {});
  }

  /** Run a statement. Unless it waits, `done` is called before this returns. */
  run(task: Task, done: () => void): void {
    const { statement, owner } = task;
    const { kind, names, node } = statement.shape;
    const { world } = this.#bench;
    const run: Run = { ...task };
    const earlier = this.#writtenSinceClaim();
    this.#runs.push(run);
    if (statement.followsElision) this.#dependencies.noteElision();
    // "// after a second" tells of time that passes for the author, and not here.
    if (world.clock.awaitsTimeout && SPEAKS_OF_WAITING.test(statement.text)) {
      this.#dependencies.doubtAll(REASONS.waiting);
    }
    if (kind === 'types-only') {
      const hasValue = node?.type !== 'ImportDeclaration' && !node?.type.startsWith('TS');
      for (const name of hasValue ? names.declared : [])
        this.#scope.lose([name], missingName(name).message);
      done();
      return;
    }

    const evaluate = (source: string): unknown => this.#inScope(inScope(`(${source}\n)`));
    const isLocal = (name: string): boolean => this.#scope.homeOf(name) === 'example';
    const begin = (): Sighting => {
      run.doubt = this.#dependencies.doubtOf(statement);
      run.statement = this.#asMeant(statement);
      this.#attribution.start(statement, owner);
      run.sighting = new Sighting(run.statement, { evaluate, isLocal, doubt: run.doubt, earlier });
      return run.sighting;
    };
    const end = (outcome: Outcome): void => {
      const sighting = run.sighting ?? begin();
      sighting.end(outcome, world.effectsOf(owner));
      run.skipped = this.#hindranceOf(run);
      const likeness = sighting.finding?.judgement?.likeness;
      const isMeant = likeness === 'same' || isAssertionError(outcome.value) || !outcome.threw;
      if (outcome.threw) this.#scope.lose(names.declared, NOT_REACHED);
      this.#dependencies.record(
        statement,
        run.doubt,
        run.skipped !== undefined || (!isMeant && likeness !== 'different'),
      );
      done();
    };
    this.#execute(task, end, begin);
  }

  /** Whether the last statement is said to log, and a callback may be about to. */
  get awaitsOutput(): boolean {
    const { statement, sighting } = this.#runs.at(-1) ?? {};
    const { output, judgement } = sighting?.finding ?? {};
    return (
      Boolean(statement?.claim?.marker?.ofOutput) && !output && judgement?.likeness === 'unsure'
    );
  }

  /** What has come of a site so far. Timers and promises may add to it. */
  stepOf(site: Site, isLast = false): Step {
    const home = this.#runs.find(({ statement }) => statement.inner.includes(site));
    if (home) return this.#inner.stepOf(site, this.#mode, home.skipped);
    const run = this.#runs.find(({ statement }) => statement.shape === site.shape);
    const sighting = run?.sighting;
    if (!run || !sighting?.outcome) return pendingStep(site);
    const effects = this.#bench.world.effectsOf(run.owner);
    if (effects.lateError && !sighting.outcome.threw)
      sighting.revise({ threw: true, value: effects.lateError.error });
    sighting.update(effects);
    const skipped = run.skipped ?? this.#hindranceOf(run);
    if (skipped || !sighting.finding)
      return { ...pendingStep(run.statement), status: 'not-run', reason: skipped };
    const finding = { ...sighting.finding, output: this.#inner.remainingOutput(run.owner) };
    if (!finding.threw || !this.#inner.explains(sighting.outcome.value)) {
      return finishedStep(run.statement, this.#mode, finding, isLast);
    }
    const quiet = {
      threw: false,
      dull: true,
      result: { kind: 'value', text: 'undefined' },
    } as const;
    const isExpected = finding.judgement?.likeness === 'same';
    return finishedStep(
      run.statement,
      this.#mode,
      isExpected ? finding : { ...finding, ...quiet, judgement: undefined },
    );
  }

  #hindranceOf({ owner, sighting, doubt }: Run): string | undefined {
    const { blocked } = this.#bench.world.effectsOf(owner);
    const { outcome, finding } = sighting ?? {};
    if (blocked || !outcome?.threw) return blocked;
    const missing = whatIsMissing(outcome.value);
    const isClaimed = finding?.judgement?.likeness === 'same';
    if (isClaimed && (!missing || /ReferenceError/.test(this.#claimOf(owner)))) return undefined;
    return missing ?? (isAssertionError(outcome.value) && finding?.judgement ? undefined : doubt);
  }

  #claimOf(owner: number): string {
    return this.#runs.find((run) => run.owner === owner)?.statement.claim?.text ?? '';
  }

  /** A call of the library's own `assert` is an example of it, and no claim. */
  #asMeant(statement: Statement): Statement {
    const { claim, shape } = statement;
    const [root = ''] = /[\w$]+/.exec(statement.source.replace(/^await\b/, '')) ?? [];
    const isOwn =
      claim?.kind === 'assertion' &&
      !shape.logs &&
      /^(?:library|example)$/.test(this.#scope.homeOf(root) ?? '');
    const isImported = this.#runs.some(
      (run) =>
        run.statement.shape.names.declared.includes(root) && run.code === this.#runs.at(-1)?.code,
    );
    return isOwn && !isImported ? { ...statement, claim: undefined } : statement;
  }

  #writtenSinceClaim(): Written {
    const from = this.#runs.findLastIndex(
      ({ sighting, statement }) =>
        statement.claim && sighting?.finding?.judgement?.likeness === 'same',
    );
    const all = this.#runs.slice(from + 1).map(({ owner }) => this.#bench.world.effectsOf(owner));
    return {
      output: all.map(({ output }) => output).join(''),
      logged: all.flatMap(({ logged }) => logged),
    };
  }

  #execute({ code, statement }: Task, end: (outcome: Outcome) => void, begin?: () => void): void {
    const { world, realm, dialect } = this.#bench;
    let instruction: Instruction;
    try {
      if (statement.syntaxError) throw new Unparsed(statement.syntaxError);
      world.current = LOADING;
      this.#prepare(statement);
      const ownConsole =
        statement.shape.names.used.has('console') && !this.#scope.homeOf('console');
      instruction = this.#compile(() =>
        compileStatement(code, statement, { ...dialect, ownConsole }),
      );
    } catch (value) {
      end({ threw: true, value });
      return;
    }
    begin?.();
    const finish = (threw: boolean) => (value: unknown) => {
      this.#attribution.isRunning = false;
      end({ threw, value });
    };
    this.#attribution.isRunning = true;
    instruction(
      finish(false),
      finish(true),
      this.#attribution.consoleFor(statement, realm.global.console),
    );
    this.#attribution.isRunning = false;
  }

  #prepare(statement: Statement): void {
    this.#scope.offer([statement, ...statement.inner].flatMap(wordsOfClaim));
    try {
      this.#scope.prepare(statement);
    } catch (error) {
      // So that the statement is known for one that calls the library.
      this.#scope.offer([...statement.shape.names.used.keys()]);
      if (!/\bReferenceError\b/.test(statement.claim?.text ?? '')) throw error;
    }
  }

  #compile(source: () => string): Instruction {
    try {
      return this.#inScope(source()) as Instruction;
    } catch (error) {
      throw new Unparsed((error as Error).message);
    }
  }

  #inScope(source: string): unknown {
    return (this.#bench.realm.evaluate(source) as () => unknown).call(this.#scope.variables);
  }
}

/** The words of a claim that may be names in the example's scope. */
export function wordsOfClaim({ claim }: Site): string[] {
  if (!claim || claim.kind || claim.tentative) return [];
  const unquoted = claim.text.replace(/(['"]).*?\1/g, '');
  return unquoted.match(/(?<![\w$.])[A-Za-z_$][\w$]*(?=$|\s*[^\s\w:])/g) ?? [];
}

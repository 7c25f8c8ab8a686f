// Runs the statements of one block, and observes them.
import { type Evaluate, isLoggedIn, type Written } from '../compare/index.js';
import type { PlannedBlock, Statement } from '../read/index.js';
import type { Attribution } from './attribution.js';
import type { Components, Instruction } from './components.js';
import type { Display } from './display.js';
import { InnerClaims, type Probe, probeFor } from './inner-claims.js';
import { Missing, whatIsMissing } from './missing.js';
import type { Observation, Observations } from './observation.js';
import { type Correct, Observer, type Surroundings } from './observer.js';
import type { Scope } from './scope.js';
import { LOADING, type Realm, type World } from './world/index.js';

function inScope(expression: string, scope: Scope, realm: Realm): unknown {
  const enter = realm.evaluate(`(function () { with (this) return ${expression}\n})`);
  return (enter as () => unknown).call(scope.variables);
}

/** A claim of a `ReferenceError` is about the very name that is missing. */
const claimsUnknownName = ({ claim }: Statement): boolean =>
  claim?.throws?.errorName?.text === 'ReferenceError' ||
  (claim?.kind === 'assertion' && claim.text.includes('ReferenceError'));

/** The instruction of a fragment only fails, with what it lacks. */
export function instructionFor(statement: Statement, scope: Scope, realm: Realm): Instruction {
  const { syntaxError, compiled = '', uses } = statement;
  const failing =
    (error: unknown): Instruction =>
    (_done, fail) =>
      fail(error);
  if (syntaxError) return failing(new Missing({ code: 'syntax', detail: syntaxError }));
  try {
    scope.prepare(statement);
  } catch (error) {
    if (!claimsUnknownName(statement)) return failing(error);
  }
  const hasConsole = uses.some(({ name }) => name === 'console') && !scope.isBound('console');
  const source = `(async function ($done, $fail${hasConsole ? ', console' : ''}) {
    'use strict'; let $value; try { ${compiled} } catch ($error) { return $fail($error) } $done($value) })`;
  try {
    return inScope(source, scope, realm) as Instruction;
  } catch (error) {
    return failing(new Missing({ code: 'syntax', detail: (error as Error).message }));
  }
}

export interface Context {
  realm: Realm;
  world: World;
  scope: Scope;
  attribution: Attribution;
  components: Components;
  correct?: Correct;
  display?: Display;
}

interface Started {
  statement: Statement;
  observer: Observer;
  /** What is known of it beside what the observer saw. */
  facts: Observation;
}

export class BlockRun {
  readonly #block: PlannedBlock;
  readonly #context: Context;
  readonly #inner: InnerClaims;
  readonly #byIndex: Map<number, Statement>;
  readonly #started = new Map<number, Started>();
  /** The statements since the last claim that held. */
  #unclaimed: number[] = [];
  #meant?: { error: unknown };

  constructor(block: PlannedBlock, context: Context) {
    const { world, scope, attribution } = context;
    this.#block = block;
    this.#context = context;
    this.#inner = new InnerClaims(world, attribution);
    this.#byIndex = new Map(block.statements.map((each) => [each.index, each]));
    attribution.startBlock();
    scope.helpers.enter = (index: number, evaluate: Evaluate) => this.#enter(index, evaluate);
    scope.helpers.meant = (error: unknown) => {
      this.#meant = { error };
      return error;
    };
  }

  /** Declare a function or an import ahead of the statements that use it. */
  hoist(statement: Statement): void {
    const ignore = (): void => {};
    this.#instructionFor(statement)(ignore, ignore, this.#consoleFor(statement));
  }

  /** Run a statement. Unless it waits, `done` is called before this returns. */
  run(statement: Statement, done: () => void): void {
    const { world, scope, attribution, components } = this.#context;
    const { index, kind, declares, modules, followsWait } = statement;
    const isLasting = this.#block.role === 'setup';
    if (kind === 'types-only') {
      // `declare const` says that a value comes from elsewhere.
      for (const detail of declares) scope.lose([detail], { code: 'name', detail });
      if (!isLasting) scope.release(declares);
      done();
      return;
    }
    const instruction = components.around(this.#instructionFor(statement), statement, this.#block);
    const owners = new Set(statement.claim && [...this.#unclaimed, index]);
    const together = (): Written => world.writtenBy(owners);
    const observer = new Observer(statement, { ...this.#surroundings(), together });
    const facts: Observation = { hadTimeout: followsWait && world.clock.awaitsTimeout };
    this.#started.set(index, { statement, observer, facts });
    attribution.start(statement);

    const finish = (threw: boolean) => (value: unknown) => {
      attribution.isRunning = false;
      observer.end({ threw, value }, world.effectsOf(index));
      facts.isMeant = (kind === 'throw' && this.#meant && this.#meant.error === value) || undefined;
      facts.variables = scope.variablesOf(statement);
      if (threw) scope.lose(declares, { code: 'failed' });
      const isSketch = kind === 'function' || kind === 'class' || (threw && modules.length > 0);
      if (isSketch && !isLasting) scope.release(declares);
      if (observer.observation?.match?.likeness === 'same') this.#unclaimed = [];
      else this.#unclaimed.push(index);
      done();
    };
    attribution.isRunning = true;
    instruction(finish(false), finish(true), this.#consoleFor(statement));
    attribution.isRunning = false;
  }

  /** What the next statement waits for: a framework, or a callback that is said to log. */
  pauseAfter({ index, claim, callsHook, kind }: Statement): Promise<void> | undefined {
    const { realm, components } = this.#context;
    const { output, match } = this.#started.get(index)?.observer.observation ?? {};
    const awaitsOutput = claim?.marker?.ofOutput && !output && match?.likeness === 'unsure';
    const settling = callsHook || kind === 'import' ? undefined : components.settle();
    return settling ?? (awaitsOutput ? realm.nextTask() : undefined);
  }

  /** Draw what the block has defined for that. A preview also gets the element that it ends in. */
  async draw(isPreview = false): Promise<void> {
    const { components } = this.#context;
    const started = [...this.#started.values()];
    for (const { statement, observer } of started) {
      const { threw, value } = observer.outcome ?? { threw: true };
      if (statement.draws === 'component' && !threw) {
        await components.draw(value, statement, this.#block);
      }
    }
    if (!isPreview) return;
    const { observation, outcome } = started.at(-1)?.observer ?? {};
    const element = observation?.isElement ? (outcome?.value as Element) : undefined;
    if (element && !element.isConnected) element.ownerDocument.body.append(element);
    await components.restart(this.#block);
  }

  /** What has come of some statements so far. Timers and promises may add to that. */
  observe(statements: Statement[]): Observations {
    const pairs = statements.flatMap((statement) => {
      const started = this.#started.get(statement.index);
      const observation = started
        ? this.#observeTop(started)
        : this.#inner.observationOf(statement);
      return observation ? [[statement.index, observation]] : [];
    });
    return Object.fromEntries(pairs);
  }

  #observeTop({ statement, observer, facts }: Started): Observation | undefined {
    const effects = this.#context.world.effectsOf(statement.index);
    const { lateError, refused, missingFile, absent, listens, varied, acted } = effects;
    if (lateError && observer.outcome?.threw === false) {
      observer.revise({ threw: true, value: lateError.error });
    }
    observer.update(effects);
    const { observation, outcome } = observer;
    if (!observation || !outcome) {
      return refused || acted || listens ? { hindrance: refused, acted, listens } : undefined;
    }

    const isClaimed = observation.match?.likeness === 'same';
    const mayLack = outcome.threw && !(isClaimed && claimsUnknownName(statement));
    // A framework listens for its own ends, and logs its own account of a crash.
    const isRendered = this.#block.framework && (statement.callsHook || statement.draws);
    const isNoisy = isRendered && outcome.threw;
    const output = (!isNoisy && this.#inner.remainingOutput(statement.index)) || undefined;
    return {
      ...observation,
      ...facts,
      ...{ output, missingFile, absent, varied, acted },
      listens: isRendered ? undefined : listens,
      match: this.#isLoggedElsewhere(statement, observer)
        ? { likeness: 'unsure', doubt: 'subject' }
        : observation.match,
      hindrance: refused ?? (mayLack ? whatIsMissing(outcome.value) : undefined),
      threwInside:
        (outcome.threw && !isClaimed && this.#inner.explains(outcome.value)) || undefined,
    };
  }

  /** A listener may log a little later than the statement that set it off has ended. */
  #isLoggedElsewhere({ claim }: Statement, { observation, outcome }: Observer): boolean {
    if (!claim || observation?.match?.likeness !== 'different' || observation.output) return false;
    if (outcome?.value !== undefined) return false;
    const others = [...this.#started.values()].filter(({ statement }) => !statement.logs);
    const owners = new Set(others.map(({ statement }) => statement.index));
    return isLoggedIn(this.#context.world.writtenBy(owners).logged, claim);
  }

  #enter(index: number, evaluate: Evaluate): Probe {
    const statement = this.#byIndex.get(index);
    const home = this.#byIndex.get(statement?.home ?? -1);
    // A function of an earlier block, whose claims are over.
    if (!statement || !home) return probeFor();
    const { scope } = this.#context;
    return this.#inner.enter(statement, home, {
      ...this.#surroundings(),
      evaluate: (source) => evaluate(`(${source}\n)`),
      isLocal: (name) => (scope.isBound(name) ? scope.isLocal(name) : !(name in globalThis)),
    });
  }

  #surroundings(): Surroundings {
    const { scope, realm, correct, display } = this.#context;
    const { role, mode } = this.#block;
    return {
      evaluate: (source) => inScope(`(${source}\n)`, scope, realm),
      isLocal: (name) => scope.isLocal(name),
      shows: role !== 'example' ? 'nothing' : mode === 'no-value' ? 'claims' : 'values',
      correct,
      display,
    };
  }

  #instructionFor(statement: Statement): Instruction {
    const { world, scope, realm } = this.#context;
    world.current = LOADING;
    return instructionFor(statement, scope, realm);
  }

  #consoleFor(statement: Statement): object {
    return this.#context.attribution.consoleFor(statement, this.#context.realm.global.console);
  }
}

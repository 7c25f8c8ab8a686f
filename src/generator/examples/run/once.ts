import type { ExampleSource, Snippet, Step } from '../../model.js';
import { NOT_REACHED, pendingStep, stoppedSteps, wholeStep } from '../judge/steps.js';
import { type Instruction, toInstruction } from '../syntax/instruction.js';
import { splitExample } from '../syntax/split.js';
import type { Realm, World } from '../world/world.js';
import { Attempt } from './attempt.js';
import type { Modules, NameIndex } from './library.js';
import { Scope } from './scope.js';

export type Runnable = Pick<ExampleSource, 'code' | 'mode' | 'setup' | 'entry' | 'symbol'> &
  Partial<Pick<ExampleSource, 'origin'>>;

/** One world, with a copy of the library in it. */
export interface Bench {
  realm: Realm;
  world: World;
  modules: Modules;
  /** Supplies modules that are not in the bundle, or throws. */
  require(specifier: string): unknown;
  index: NameIndex;
  /** What the package's tsconfig says of syntax. `jsxRuntime` is a key of `modules`. */
  dialect?: { legacyDecorators?: boolean; jsxRuntime?: string };
  /** More variables to have in scope. */
  values?: Record<string, unknown>;
  /**
   * Hears of the steps before any has run, and then of each as it ends, so that whoever must stop
   * the example from outside can tell {@link stoppedSteps} how far it came.
   */
  onPlan?(steps: Step[]): void;
  onStep?(step: Step, index: number): void;
}

const MAX_EXAMPLE_CHARACTERS = 100_000;

function instructionsOf(code: string): Instruction[] {
  return splitExample(code).map((statement) => toInstruction(code, statement));
}

/** Split, run, print and compare one example in one world. The build and the browser both call this. */
export async function runOnce(example: Runnable, bench: Bench): Promise<Step[]> {
  const { realm, world, index, modules, require, values = {}, onStep } = bench;
  if (example.code.length > MAX_EXAMPLE_CHARACTERS) {
    const reason = `it is longer than ${MAX_EXAMPLE_CHARACTERS} characters`;
    return stoppedSteps([wholeStep(example.code)], 0, reason);
  }
  const instructions = instructionsOf(example.code);
  const plan = instructions.map(pendingStep);
  if (example.mode === 'no-eval' || example.mode === 'depends') return plan;
  bench.onPlan?.(plan);

  const setup = example.setup.map((snippet) => ({ snippet, all: instructionsOf(snippet.code) }));
  const program = [...setup.flatMap(({ all }) => all), ...instructions];
  const around = { ...example, global: realm.global, index, modules, require };
  const scope = new Scope(around, program);
  for (const [name, value] of Object.entries(values)) scope.define(name, value);
  const attempt = new Attempt(realm, world, scope, example.mode);

  for (const { snippet, all } of setup) {
    await attempt.hoist(all);
    for (const instruction of all) {
      const owner = instructions.length + program.indexOf(instruction);
      const step = (await attempt.run(instruction, owner, false))();
      if (step.status === 'error' || step.status === 'not-run')
        return failedSetup(plan, snippet, step);
    }
  }

  await attempt.hoist(instructions);
  const reports: (() => Step)[] = [];
  const stepsSoFar = (): Step[] => plan.map((step, at) => reports[at]?.() ?? step);
  for (const [at, instruction] of instructions.entries()) {
    const report = await attempt.run(instruction, at, at === instructions.length - 1);
    if (world.ended) return stoppedSteps(stepsSoFar(), at, world.ended);
    reports.push(report);
    onStep?.(report(), at);
  }
  await realm.nextTask();
  await world.drain();
  return world.ended ? stoppedSteps(stepsSoFar(), plan.length, world.ended) : stepsSoFar();
}

function failedSetup(plan: Step[], { file, line }: Snippet, failed: Step): Step[] {
  const cause = failed.result?.text ?? failed.reason ?? NOT_REACHED;
  return stoppedSteps(plan, 0, `the setup failed: ${cause}`).map((step, index) =>
    index === 0 ? { ...step, blame: { file, line: line + failed.lineOffset } } : step,
  );
}

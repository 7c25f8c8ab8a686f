import type { ExampleSource, Snippet, Step } from '../../model.js';
import { NOT_REACHED, pendingStep, stoppedSteps, wholeStep } from '../judge/steps.js';
import { type Instruction, toInstruction } from '../syntax/instruction.js';
import { splitExample } from '../syntax/split.js';
import { LOADING, type Realm, World } from '../world/world.js';
import { Attempt } from './attempt.js';
import type { LibraryFactory, Modules, NameIndex } from './library.js';
import { Scope, type Surroundings } from './scope.js';

export type Runnable = Pick<ExampleSource, 'code' | 'mode' | 'setup' | 'entry' | 'symbol'>;

export interface Bench {
  realm: Realm;
  /** Evaluated in the realm. */
  library: LibraryFactory;
  index: NameIndex;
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

/** Long enough that a value which comes from the clock at load differs in every unit. */
const ANOTHER_TIME = 400 * 86_400_000 + 3_723_004;

/** Split, run, print and compare one example. The build and the browser both call this. */
export async function runExample(example: Runnable, bench: Bench): Promise<Step[]> {
  if (example.code.length > MAX_EXAMPLE_CHARACTERS) {
    return stoppedSteps(
      [wholeStep(example.code)],
      0,
      `it is longer than ${MAX_EXAMPLE_CHARACTERS} characters`,
    );
  }
  const instructions = instructionsOf(example.code);
  const plan = instructions.map(pendingStep);
  if (example.mode === 'no-eval' || example.mode === 'depends') return plan;
  bench.onPlan?.(plan);

  const world = new World(bench.realm);
  const require = bench.realm.furnish(world);
  const attempt = (modules: Modules): Promise<Step[]> =>
    runOnce(example, instructions, bench, world, { modules, require });
  const modules = bench.library(require);
  let steps = await attempt(modules);
  const loadVaried = world.effectsOf(LOADING).varied;

  /** A wrong step that `suspect` picks out varies instead, if another go gives another result. */
  async function retry(suspect: (step: Step) => boolean, load: () => Modules): Promise<void> {
    const inQuestion = (step: Step): boolean => step.status === 'wrong' && suspect(step);
    if (!steps.some(inQuestion)) return;
    world.forgetEffects();
    world.clock.now += ANOTHER_TIME;
    const again = await attempt(load());
    steps = steps.map((step, index) => {
      const { result, output } = again[index] as Step;
      const moved = step.result?.text !== result?.text || step.output !== output;
      return moved && inQuestion(step)
        ? { ...step, claim: plan[index]?.claim, status: 'varies' }
        : step;
    });
  }

  // A counter in the library may have run for the author already.
  await retry(differsOnlyInSerial, () => modules);
  // The library may have kept what it read of the clock or chance as it loaded.
  await retry(
    () => loadVaried,
    () => bench.library(require),
  );
  return steps;
}

/** As `'item_104'` does from `'item_1'`. */
function differsOnlyInSerial({ claim, result }: Step): boolean {
  const shape = (text = ''): string => text.replace(/\d+/g, '0').replaceAll('"', "'");
  return shape(result?.text).startsWith("'") && shape(claim?.text) === shape(result?.text);
}

function instructionsOf(code: string): Instruction[] {
  return splitExample(code).map((statement) => toInstruction(code, statement));
}

/** The examples of a file come one after another, and share their setup. */
let lastSetup = { code: '', instructions: [] as Instruction[] };

function setupInstructions(code: string): Instruction[] {
  if (code !== lastSetup.code) lastSetup = { code, instructions: instructionsOf(code) };
  return lastSetup.instructions;
}

async function runOnce(
  example: Runnable,
  instructions: Instruction[],
  { realm, index, values = {}, onStep }: Bench,
  world: World,
  loaders: Pick<Surroundings, 'modules' | 'require'>,
): Promise<Step[]> {
  const setup = example.setup.map((snippet) => ({ snippet, all: setupInstructions(snippet.code) }));
  const program = [...setup.flatMap(({ all }) => all), ...instructions];
  const around = { ...example, global: realm.global, index, ...loaders };
  const scope = new Scope(around, program);
  for (const [name, value] of Object.entries(values)) scope.define(name, value);
  const attempt = new Attempt(realm, world, scope, example.mode);
  const plan = instructions.map(pendingStep);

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

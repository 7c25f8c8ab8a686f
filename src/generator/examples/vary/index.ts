// Runs an example in the usual world, and in others if it read anything that differs there.
import type { Step } from '../../model.js';
import type { Loader } from '../bundle/load/loader.js';
import { type Bench, type Runnable as OneRun, runOnce } from '../run/once.js';
import { type Circumstances, USUAL } from '../world/circumstances.js';
import type { Stage } from '../world/stage.js';
import type { World } from '../world/world.js';
import { excuseAbsent, excuseHindered, hasFailed } from './hindrance.js';
import {
  differsOnlyInSerial,
  isJudged,
  isMisspelt,
  isOffInSteadyDigits,
  isWrong,
  merge,
  varying,
} from './merge.js';
import type { Progress } from './progress.js';
import { authorsWorlds, otherWorlds } from './worlds.js';

/** `file` is where its relative imports start from. */
export type Runnable = OneRun & { file?: string };

export interface Theatre {
  stage: Stage;
  loader: Loader;
  /** More variables to have in scope. Each world gets a clone. */
  values?: Record<string, unknown>;
  /** Do not believe a package that says its modules have no effects. */
  loadsAll?: boolean;
  tell?(progress: Progress): void;
}

/** The build and the browser both call this. `world` is the usual one, as the example left it. */
export async function runExample(
  example: Runnable,
  theatre: Theatre,
): Promise<{ steps: Step[]; world: World }> {
  const { stage, tell } = theatre;
  const first = await runIn(USUAL, example, theatre, {
    onPlan: (plan) => tell?.({ plan }),
    onStep: (step, index) => tell?.({ step, index }),
  });
  const { world } = first;
  let { steps } = first;

  async function tryIn(
    circumstances: Circumstances,
    inQuestion: (step: Step, there?: Step) => boolean,
    times = 1,
  ): Promise<void> {
    if (!steps.some((step) => inQuestion(step))) return;
    const fallback = withoutExperiment(steps, world);
    if (world.acted || stage.spoiled) {
      steps = fallback;
      return;
    }
    tell?.({ fallback });
    const other = await runIn(circumstances, example, theatre, {}, times);
    steps = merge(steps, other.steps, inQuestion);
  }

  for (const other of otherWorlds(world.readings)) {
    await tryIn(other, (step, there) => isJudged(step) && !isOffInSteadyDigits(step, there));
  }
  // A counter in the library may have run for the author already.
  await tryIn(USUAL, differsOnlyInSerial, 2);
  if (steps.some(isWrong)) {
    for (const other of authorsWorlds(world.readings, [...world.namedTimes])) {
      await tryIn(
        other,
        (step, there) =>
          isWrong(step) && !isOffInSteadyDigits(step, there) && !isMisspelt(step, there),
      );
    }
  }
  if (steps.some(hasFailed) && !world.ended && !world.acted && !stage.spoiled) {
    tell?.({ fallback: steps });
    const complete = { ...theatre, loadsAll: true };
    const other = await runIn({ ...USUAL, hasStandIns: true }, example, complete, {});
    const isCured = (step: Step, at: number): boolean =>
      hasFailed(step) &&
      /^(?:verified|evaluated)$/.test(other.steps[at]?.status ?? '') &&
      !other.world.effectsOf(at).absent;
    if (!theatre.loadsAll && steps.some(isCured)) return runExample(example, complete);
    steps = excuseAbsent(steps, other.world);
  }
  return { steps, world };
}

/** Gives the steps of the last of some runs that share one copy of the library. */
function runIn(
  circumstances: Circumstances,
  example: Runnable,
  { stage, loader, values, loadsAll }: Theatre,
  listeners: Pick<Bench, 'onPlan' | 'onStep'>,
  times = 1,
): Promise<{ steps: Step[]; world: World }> {
  return stage.within(circumstances, async (world, require) => {
    const bench = {
      ...listeners,
      realm: stage.realm,
      world,
      require,
      modules: loader.copy(require, example.file, loadsAll),
      index: loader.namesFor(example.entry),
      dialect: loader.dialect,
      values: values && structuredClone(values),
    };
    let steps: Step[] = [];
    for (let left = times; left > 0; left--) {
      world.forgetEffects();
      steps = await runOnce(example, bench);
    }
    return { steps: excuseHindered(steps, world), world };
  });
}

/** Where no experiment can be made, what follows a reading of the clock or chance is not judged. */
function withoutExperiment(steps: Step[], world: World): Step[] {
  const read = steps.findIndex((_, at) => world.effectsOf(at).varied);
  const mayDiffer = [...world.readings].some((reading) => reading !== 'set-up');
  return steps.map((step, at) => {
    const follows = read >= 0 && at >= read && step.status === 'evaluated';
    return follows || (mayDiffer && isWrong(step)) ? varying(step) : step;
  });
}

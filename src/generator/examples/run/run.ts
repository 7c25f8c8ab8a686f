import type { Step } from '../../model.js';
import { LOADING, World } from '../world/world.js';
import type { LibraryFactory, Modules } from './library.js';
import { type Bench as OneBench, type Runnable, runOnce } from './once.js';

export type { Runnable };

export interface Bench extends Omit<OneBench, 'world' | 'modules' | 'require'> {
  /** Evaluated in the realm. */
  library: LibraryFactory;
}

/** Long enough that a value which comes from the clock at load differs in every unit. */
const ANOTHER_TIME = 400 * 86_400_000 + 3_723_004;

export async function runExample(example: Runnable, bench: Bench): Promise<Step[]> {
  const world = new World(bench.realm);
  const require = bench.realm.furnish(world);
  const attempt = (modules: Modules): Promise<Step[]> =>
    runOnce(example, { ...bench, world, modules, require });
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
        ? {
            ...step,
            claim: step.claim && { ...step.claim, correction: undefined },
            status: 'varies',
          }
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

import type { Step } from '../../model.js';
import type { Realm, World } from '../world/world.js';
import type { Sources } from './loader.js';

/** One world, with a copy of the library in it. */
export interface Bench extends Sources {
  realm: Realm;
  world: World;
  /** What the package's tsconfig says of syntax. `jsxRuntime` is a key of `modules`. */
  dialect?: { legacyDecorators?: boolean; jsxRuntime?: string };
  /** More variables to have in scope. */
  values?: Record<string, unknown>;
  /**
   * Hears of the steps before any has run, and then of each as it ends, so that whoever must stop
   * the example from outside can tell how far it came.
   */
  onPlan?(steps: Step[]): void;
  onStep?(step: Step, index: number): void;
}

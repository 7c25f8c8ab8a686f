import type { Step } from '../../model.js';
import { stoppedSteps, wholeStep } from '../judge/steps.js';

/** What a run tells on its way, for whoever may have to stop it from outside. */
export type Progress =
  | { plan: Step[] }
  | { step: Step; index: number }
  /** It has run, and is being tried in another world. These are its steps if that never ends. */
  | { fallback: Step[] };

/** The steps of an example that told this much, and was then stopped. */
export function stepsAtStop(code: string, told: Progress[], reason: string): Step[] {
  const last = told.at(-1);
  if (last && 'fallback' in last) return last.fallback;
  let [steps, finished] = [[wholeStep(code)], 0];
  for (const news of told) {
    if ('step' in news) [steps[news.index], finished] = [news.step, news.index + 1];
    else if ('plan' in news && news.plan.length > 0) steps = [...news.plan];
  }
  return stoppedSteps(steps, finished, reason);
}

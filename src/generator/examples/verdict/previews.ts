// Which examples are worth drawing in the reader's page.
import type { Step } from '../../model.js';
import type { PlannedBlock } from '../read/index.js';
import type { Observations } from '../run/index.js';
import { needsDom } from './reasons.js';

/** A browser has a DOM where the build had none, and a user. */
const OF_THE_BUILD = ['user', 'failed'];

/** It has something to draw, and nothing went wrong that would in a browser too. */
export function hasPreview(
  { statements, mode }: PlannedBlock,
  steps: Step[],
  seen: Observations,
): boolean {
  const last = statements.findLast(({ role }) => role === 'top');
  const draws =
    statements.some((each) => each.draws && each.hasJsx) || seen[last?.index ?? -1]?.isElement;
  const isHindered = (step: Step): boolean =>
    step.status === 'error' ||
    (step.status === 'not-run' && !needsDom(step) && !OF_THE_BUILD.includes(step.reasonCode ?? ''));
  return mode === 'eval' && Boolean(draws) && !steps.some(isHindered);
}

import type { Step } from '../../model.js';
import { missingName } from '../judge/missing.js';
import { NETWORK, refusalOf } from '../world/refusal.js';
import type { World } from '../world/world.js';
import { uncorrected } from './merge.js';

/** How Node's permission model refuses what shortdoc does not watch itself. */
const DENIED = /Access to this API has been restricted/;

export const hasFailed = ({ status }: Step): boolean => status === 'wrong' || status === 'error';

/** A statement is not at fault if it was kept from working, or needs a file that is not here. */
export function excuseHindered(steps: Step[], world: World): Step[] {
  const { statement = steps.length, reason: refused } = world.refusal ?? {};
  // Statements of the setup are numbered after the example's, and run before them.
  const first = refused && statement >= steps.length ? 0 : statement;
  // What an example fetches for itself reaches later statements only through its variables.
  const isOwnFetch =
    refused === refusalOf(NETWORK) && /(?<![\w$.])fetch\(/.test(steps[statement]?.source ?? '');
  return steps.map((step, at) => {
    const { blocked, missingFile } = world.effectsOf(at);
    const thrown = step.result?.kind === 'thrown' ? step.result.text : undefined;
    const failed = hasFailed(step);
    const reason =
      blocked ??
      (failed && at >= first && !isOwnFetch ? refused : undefined) ??
      (failed && DENIED.test(thrown ?? '')
        ? refusalOf('reaches outside the sandbox')
        : undefined) ??
      (failed && thrown && missingFile
        ? `the file '${missingFile}' does not exist here`
        : undefined);
    return reason ? notRun(step, reason) : step;
  });
}

/** Nor is it at fault if, in the `other` world, it called what this runtime lacks. */
export function excuseAbsent(steps: Step[], other: World): Step[] {
  return steps.map((step, at) => {
    const { absent } = other.effectsOf(at);
    return absent && hasFailed(step) ? notRun(step, missingName(absent).message) : step;
  });
}

function notRun(step: Step, reason: string): Step {
  const { result: _result, output: _output, blame: _blame, ...rest } = uncorrected(step);
  return { ...rest, status: 'not-run', reason };
}

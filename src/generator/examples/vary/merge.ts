// What stays the same from world to world is judged, and what differs varies.
import { distance } from 'fastest-levenshtein';
import type { Step } from '../../model.js';
import { REASONS } from '../reasons.js';

export function varying(step: Step, there: Step = step): Step {
  // An exception in place of a value is a fault however it is worded.
  const isFault =
    [step, there].every(({ result }) => result?.kind === 'thrown') &&
    isWrong(step) &&
    !expectsThrow(step);
  return isFault
    ? { ...uncorrected(step), status: 'error', unchecked: REASONS.varies }
    : { ...uncorrected(step), status: 'varies' };
}

export function uncorrected(step: Step): Step {
  if (!step.claim) return step;
  const { correction: _, ...claim } = step.claim;
  return { ...step, claim };
}

const expectsThrow = ({ claim }: Step): boolean => /throw|reject|error/i.test(claim?.text ?? '');

/** A correction is written as the claim is, so local times agree from zone to zone. */
const gistOf = ({ claim, result, output }: Step): string =>
  claim?.correction ?? JSON.stringify([result, output]);

function differs(step: Step, other: Step | undefined): boolean {
  // That it was not reached there excuses a wrong claim, and says nothing against a true one.
  if (!other?.status || other.status === 'not-run') return step.status === 'wrong';
  if (other.status !== step.status) return true;
  return step.status !== 'verified' && gistOf(step) !== gistOf(other);
}

export const isWrong = (step: Step): boolean => step.status === 'wrong';
export const isJudged = ({ status }: Step): boolean =>
  status === 'wrong' || status === 'verified' || status === 'evaluated';

/** The steps, with each that is `inQuestion` varying if it went otherwise in the `other` world. */
export function merge(
  steps: Step[],
  other: Step[],
  inQuestion: (step: Step, there?: Step) => boolean,
): Step[] {
  return steps.map((step, at) =>
    inQuestion(step, other[at]) && differs(step, other[at]) ? varying(step, other[at]) : step,
  );
}

/** Whether a claim is false only in digits that are the same `there`, as a year is in every zone. */
export function isOffInSteadyDigits({ claim }: Step, there: Step | undefined): boolean {
  const { text = '', correction: usual } = claim ?? {};
  const other = there?.claim?.correction;
  if (usual?.length !== text.length || other?.length !== text.length) return false;
  const isSteadyDigit = (at: number): boolean =>
    other[at] === usual[at] && /^\d\d$/.test(`${text[at]}${usual[at]}`);
  return text.split('').every((each, at) => each === usual[at] || isSteadyDigit(at));
}

/**
 * One letter off the usual result, as `'Janury'` is. Its author had the usual locale, so only a
 * world in which it holds can excuse it.
 */
export function isMisspelt({ claim }: Step, there: Step | undefined): boolean {
  const { text = '', correction = '' } = claim ?? {};
  // A bare word that is far from the result `there` is taken for prose, and so only evaluated.
  const fails = there?.status === 'wrong' || there?.status === 'evaluated';
  if (!fails || !/\p{L}{3}/u.test(correction) || distance(text, correction) !== 1) return false;
  const frame = (each: string): string => each.replace(/\p{L}/gu, '');
  return frame(text) === frame(correction);
}

/** As `'item_104'` does from `'item_1'`. */
export function differsOnlyInSerial({ status, claim, result }: Step): boolean {
  const shape = (text = ''): string => text.replace(/\d+/g, '0').replaceAll('"', "'");
  const actual = shape(result?.text);
  return status === 'wrong' && actual.startsWith("'") && shape(claim?.text) === actual;
}

// What readers see of a step, where that is not what was printed. Reports keep to the latter.
import type { Step } from '../../model.js';
import type { Runs } from '../run/index.js';
import type { Facts } from './table.js';

export function forReaders(step: Step, facts: Facts, { usual, shown = {} }: Runs): Step {
  const { index } = facts.statement;
  const { result, output, status } = step;
  // A failure that was run again may have gone otherwise, and a false claim is shown as compared.
  const isUsable = status !== 'wrong' && facts.seen?.output === usual[index]?.output;
  const readable = (isUsable && shown[index]) || {};
  const text = result?.text === usual[index]?.result?.text ? readable.result : undefined;
  const value = result?.kind === 'thrown' ? shownError(facts) : shownValue(step, facts, text);
  return {
    ...step,
    ...(result && value !== undefined && { result: { ...result, shown: value } }),
    ...(output && readable.output && { shownOutput: readable.output.replace(/\n$/, '') }),
  };
}

/** A crash that the author did not foresee is for the report. */
function shownError({ seen, isForeseen, statement: { claim } }: Facts): '' | undefined {
  const isClaimed = isForeseen || seen?.isMeant || seen?.match?.likeness === 'same';
  // An assertion's own failure says why it does not hold.
  const isAssertion =
    claim?.kind === 'assertion' && seen?.result?.text.startsWith('AssertionError');
  return isClaimed || isAssertion ? undefined : '';
}

/** A claimed value is never left out. Where it has nothing to show, the author's words stand for it. */
function shownValue(
  { claim, unchecked, result }: Step,
  { seen }: Facts,
  text?: string,
): string | undefined {
  if (result?.kind !== 'value') return undefined;
  const isClaimed = claim && !claim.kind && !unchecked && !seen?.match?.isOfOutput;
  return text === '' && isClaimed ? claim.text : text;
}

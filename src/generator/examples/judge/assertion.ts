import { type Evidence, type Outcome, SAME, type Verdict } from './evidence.js';

export function judgeAssertion({ threw, output, site }: Evidence): Verdict {
  const failed = site.shape.logs && /^Assertion failed/m.test(output);
  return threw || failed ? { likeness: 'different' } : SAME;
}

function isAssertionError(error: unknown): boolean {
  return (Object(error) as Error).name === 'AssertionError';
}

/** What a failed assertion found in place of what it expected, or else the failure itself. */
export function foundBy({ threw, value }: Outcome): Outcome {
  if (!threw) return { threw, value: false };
  const { actual, operator = '' } = Object(value);
  const tells =
    isAssertionError(value) && 'actual' in Object(value) && !/throw|reject/i.test(operator);
  const isEmpty = actual === undefined && Object(value).expected === undefined;
  return tells && !isEmpty ? { threw: false, value: actual } : { threw, value };
}

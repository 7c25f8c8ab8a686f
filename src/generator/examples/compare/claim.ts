// Compares a claim of any kind with what a statement did.
import { dateAt, type ParsedClaim, partsOf } from '../read/index.js';
import { type Comparison, DIFFERENT, type Outcome, SAME, type Seen, unsure } from './comparison.js';
import { compareCall } from './item.js';
import { cut } from './print.js';
import { compareNotation } from './texts.js';
import { compareThrow } from './thrown.js';
import { compareValue } from './value-claim.js';
import { ownText } from './values.js';

export function compareClaim(seen: Seen): Comparison {
  const { claim, statement, threw, output } = seen;
  if (claim.kind === 'assertion') {
    return threw || (statement.logs && /^Assertion failed/m.test(output)) ? DIFFERENT : SAME;
  }
  // No value is what an empty arrow says, so it gets a correction as a false claim does.
  if (claim.isBlank) return threw ? unsure('prose') : DIFFERENT;
  try {
    return claim.throws ? compareThrow(claim.throws, seen) : compareValue(seen);
  } catch {
    // A getter or a proxy may throw while it is read.
    return unsure('opaque');
  }
}

/** Whether one of these calls of the console wrote what a claim states. */
export function isLoggedIn(calls: unknown[][], { items: [item], text }: ParsedClaim): boolean {
  return item !== undefined && calls.some((args) => compareCall(item, args, { text }) === 'same');
}

/** What a failed assertion found in place of what it expected, or else the failure itself. */
export function foundBy({ threw, value }: Outcome): Outcome {
  if (!threw) return { threw, value: false };
  const { name, actual, expected, operator = '' } = Object(value);
  const tells = name === 'AssertionError' && !/throw|reject/i.test(operator);
  const isEmpty = actual === undefined && expected === undefined;
  return tells && !isEmpty ? { threw: false, value: actual } : { threw, value };
}

/**
 * A value that a claim is false of, written as the claim is, where that is not how it is printed.
 * Beside a false `Some(2)`, `Some(1)` says more than the fields do. A local time stays the same
 * from zone to zone, while its moment does not.
 */
export function inTermsOf(
  { text, items }: ParsedClaim,
  value: unknown,
  printed: string,
): { notation?: string; localTime?: string } {
  const parts = items.flatMap(({ pattern }) => (pattern ? partsOf(pattern) : []));
  if (parts.some((part) => part.kind === 'date' && part.offset === undefined)) {
    const local = (moment: string): string => dateAt(Date.parse(moment)).units.join();
    return { localTime: printed.replace(/\d{4}-\d\d-\d\dT[\d:.]{12}Z/g, local) };
  }
  try {
    const own = ownText(value);
    return own && compareNotation(text, own) ? { notation: cut(own) } : {};
  } catch {
    return {};
  }
}

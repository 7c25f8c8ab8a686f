import type { FoundClaim } from '../claims/find-claim.js';
import { hedgesOnlyOrder } from '../claims/remark.js';
import { readThrowClaim } from '../claims/throw-claim.js';
import { REASONS } from '../reasons.js';
import { judgeAssertion } from './assertion.js';
import { type Evidence, unsure, type Verdict } from './evidence.js';
import { judgeThrow } from './thrown.js';
import { judgeValue } from './value.js';

export type Judgement = Omit<Verdict, 'rewrites'> & { correction?: string };

/** Whether a claim holds. With a `doubt` about the run, it may hold but is never `different`. */
export function judge(claim: FoundClaim, evidence: Evidence, doubt = claim.doubt): Judgement {
  const { rewrites, ...verdict } = compare(claim, evidence);
  if (verdict.likeness !== 'different') return verdict;
  const isOrderFree = doubt === REASONS.hedged && hedgesOnlyOrder(claim.remark);
  if (doubt && !isOrderFree) return unsure(doubt);
  const inBlockComment = evidence.site.textWithClaim.endsWith('*/');
  const correction = (attempt(() => rewrites?.()) ?? [])
    .map((text) => (inBlockComment ? text.replaceAll('*/', '*\\x2f') : text))
    // Only what would be verified is offered.
    .find(
      (text) =>
        text !== '' &&
        compare({ ...claim, text: text.replace(/^=> /, '') }, evidence).likeness === 'same',
    );
  if (isOrderFree && !namesWhatIsAbsent(claim.text, correction)) return unsure(doubt);
  return { ...verdict, correction };
}

/** Whether no reordering of a claim would give its correction. */
function namesWhatIsAbsent(text: string, correction = text): boolean {
  const [claimed = [], real = []] = [text, correction].map(
    (each): string[] => each.match(/[\p{L}\d]+/gu) ?? [],
  );
  return claimed.some((word) => !real.includes(word));
}

function compare(claim: FoundClaim, evidence: Evidence): Verdict {
  if (claim.kind === 'assertion') return judgeAssertion(evidence);
  const throws = claim.tentative ? undefined : readThrowClaim(claim.text);
  const verdict = attempt(() =>
    throws ? judgeThrow(claim, throws, evidence) : judgeValue(claim, evidence),
  );
  return verdict ?? unsure(REASONS.opaque);
}

/** A getter or a proxy may throw while it is read. */
function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

// What is reported of a statement, from what was seen of it.
import type { Claim, ExampleMode, Result, Status, Step } from '../../model.js';
import { readThrowClaim } from '../claims/throw-claim.js';
import { REASONS } from '../reasons.js';
import type { Site } from '../syntax/site.js';
import type { Judgement } from './judge.js';

/** The step of a statement that has not run. */
export function pendingStep(site: Site): Step {
  const { text, source, lineOffset, column, claim, textWithClaim, role, shape } = site;
  const base: Step = {
    text: textWithClaim,
    source,
    lineOffset,
    ...(column === undefined ? {} : { column }),
  };
  const runs = role === 'statement' && (shape.kind === 'expression' || shape.kind === 'unparsed');
  const bare: Step = runs ? { ...base, status: 'not-run' } : base;
  if (!claim || claim.tentative) return bare;
  if (claim.kind === 'type') return { ...bare, claim: publicClaim(claim), unchecked: REASONS.type };
  if (role === 'stray') return { ...base, claim: publicClaim(claim), unchecked: REASONS.stray };
  return { ...base, text, status: 'not-run', claim: publicClaim(claim) };
}

/** The one step of an example that was never split. */
export function wholeStep(code: string): Step {
  return { text: code, source: code, lineOffset: 0, status: 'not-run' };
}

function publicClaim({ text, illustrative, start, end, kind }: Claim): Claim {
  return { text, illustrative, start, end, ...(kind ? { kind } : {}) };
}

export interface Finding {
  threw: boolean;
  /** What the reader is shown. */
  result: Result;
  /** The value is `undefined`, or a function. */
  dull: boolean;
  output: string;
  /** How the claim, if any, compared. */
  judgement?: Judgement;
  /** How the part of it compared that is for this pass of a loop. */
  ofPart?: Judgement;
}

export function finishedStep(
  site: Site,
  mode: ExampleMode,
  finding: Finding,
  isLast = false,
): Step {
  const { claim, shape } = site;
  const { result, output, judgement, threw, dull } = finding;
  const { status: pending, ...step } = pendingStep(site);
  const { likeness, correction, reason } = judgement ?? {};
  const isJudged = likeness === 'same' || likeness === 'different';
  // An example that ends in a declaration is about that value.
  const concludes = shape.kind === 'variable' && isLast && !dull && !claim?.kind;
  if (!pending && !isJudged && !threw && !output && !concludes) return step;

  const hasValue = shape.kind === 'expression' || shape.kind === 'variable' || judgement?.about;
  const isBlank = /^(?:undefined|Promise \{ undefined \})$/.test(result.text) && !isJudged;
  const isSilent =
    claim?.kind === 'assertion'
      ? likeness !== 'different'
      : result.text === 'undefined' && (output !== '' || !hasValue || shape.logs);
  const isFrame =
    isBlank && (output !== '' || ('inner' in site && (site.inner as Site[]).length > 0));
  const isShown =
    threw || (mode !== 'no-value' && !isSilent && !isFrame && (pending || concludes || isJudged));
  const shown = {
    status: statusOf(finding, site),
    ...(isShown ? { result } : {}),
    ...(output ? { output: output.replace(/\n$/, '') } : {}),
  };
  if (claim && isJudged) {
    const judged = { ...publicClaim(claim), ...(correction === undefined ? {} : { correction }) };
    return { ...step, text: site.text, claim: judged, ...shown };
  }
  if (!step.claim || step.unchecked || claim?.illustrative) return { ...step, ...shown };
  return { ...uncheckedStep(site, reason ?? REASONS.pending), ...shown };
}

/** A claim that was not compared is left to the reader, as the comment that it is. */
export function uncheckedStep(site: Site, unchecked: string): Step {
  const step = pendingStep(site);
  if (!step.claim || step.unchecked || step.claim.illustrative) return step;
  return { ...step, text: site.textWithClaim, unchecked };
}

function statusOf({ threw, judgement }: Finding, { claim, text }: Site): Status {
  if (judgement?.likeness === 'same') return 'verified';
  if (judgement?.likeness === 'different') return 'wrong';
  const isForeseen = readThrowClaim(claim?.text ?? '') || text.includes('@ts-expect-error');
  if (threw && !isForeseen) return 'error';
  return claim?.illustrative ? 'varies' : 'evaluated';
}

/** The steps of an example that was stopped after `finished` of them. */
export function stoppedSteps(steps: Step[], finished: number, reason: string): Step[] {
  const isStatement = ({ column }: Step): boolean => column === undefined;
  const next = steps.findIndex((step, index) => index >= finished && isStatement(step));
  const stopped = next < 0 ? steps.findLastIndex(isStatement) : next;
  return steps.map((step, index) => {
    if (index === stopped) return { ...step, status: 'error', reason };
    return index >= finished && step.status === 'not-run' ? { ...step, reason: NOT_REACHED } : step;
  });
}

/** Why a step's claim was not compared, if it has one and it was not. */
export function whyUnchecked({ claim, status, unchecked, reason }: Step): string | undefined {
  if (!claim || claim.illustrative || status === 'verified' || status === 'wrong') return undefined;
  if (status === 'varies') return REASONS.varies;
  return unchecked ?? reason ?? REASONS.flagged;
}

/** The reason of a step that is not at fault itself. */
export const NOT_REACHED = REASONS.failed;

/** How the reason starts when it is the library that lacks a name or a module. */
export const NOT_LOADED = 'the library cannot be loaded';

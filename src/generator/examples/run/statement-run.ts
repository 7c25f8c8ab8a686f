import type { ExampleMode, Step } from '../../model.js';
import { whatIsMissing } from '../judge/fragment.js';
import { finishedStep, pendingStep } from '../judge/steps.js';
import type { Statement } from '../syntax/site.js';
import type { Effects } from '../world/world.js';
import { claimsUnknownName } from './executor.js';
import type { InnerClaims } from './inner-claims.js';
import type { Sighting } from './sighting.js';

/** A top-level statement that has been started. */
export interface StatementRun {
  statement: Statement;
  /** Its effects go to this number. */
  owner: number;
  effects: Effects;
  sighting: Sighting;
  /** Why its result may not be the one that its author saw. */
  doubt?: string;
}

/** Why it counts as not run: it was refused something, lacks something, or failed for another's fault. */
export function hindranceOf({
  statement,
  effects,
  sighting,
  doubt,
}: StatementRun): string | undefined {
  const { outcome, finding } = sighting;
  if (effects.blocked || !outcome?.threw) return effects.blocked;
  const missing = whatIsMissing(outcome.value);
  const isClaimed = finding?.judgement?.likeness === 'same';
  return isClaimed && (!missing || claimsUnknownName(statement)) ? undefined : (missing ?? doubt);
}

/** Whether it may have left undone what it was meant to do. */
export function hasFailed(run: StatementRun): boolean {
  const { outcome, finding } = run.sighting;
  const isMeant =
    finding?.judgement?.likeness === 'same' || run.statement.claim?.kind === 'assertion';
  return hindranceOf(run) !== undefined || (Boolean(outcome?.threw) && !isMeant);
}

/** Given that something inside it threw: whether a true claim, its own or in its `catch`, says so. */
export function claimsFailure({ statement, sighting }: StatementRun, inner: InnerClaims): boolean {
  const { node } = statement.shape;
  const handler = (node?.type === 'TryStatement' && node.handler?.start) || statement.end;
  return (
    sighting.finding?.judgement?.likeness === 'same' ||
    statement.inner.some((site) => site.start > handler && inner.holds(site))
  );
}

/** What has come of it so far. Timers and promises may add to that. */
export function stepOfRun(
  run: StatementRun,
  inner: InnerClaims,
  mode: ExampleMode,
  isLast: boolean,
): Step {
  const { statement, sighting, effects, owner } = run;
  if (effects.lateError && sighting.outcome?.threw === false) {
    sighting.revise({ threw: true, value: effects.lateError.error });
  }
  sighting.update(effects);
  const reason = hindranceOf(run);
  if (reason) return { ...pendingStep(statement), status: 'not-run', reason };
  if (!sighting.finding) return pendingStep(statement);
  const finding = { ...sighting.finding, output: inner.remainingOutput(owner) };
  const isReportedInside =
    finding.threw &&
    finding.judgement?.likeness !== 'same' &&
    inner.explains(sighting.outcome?.value);
  if (!isReportedInside) return finishedStep(statement, mode, finding, isLast);
  const result = { kind: 'value', text: 'undefined' } as const;
  return finishedStep(statement, mode, {
    threw: false,
    dull: true,
    result,
    output: finding.output,
  });
}

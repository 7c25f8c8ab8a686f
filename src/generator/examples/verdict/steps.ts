// What is shown and reported of each statement, given its verdict.
import type { Claim, Result, Step } from '../../model.js';
import type { Plan, PlannedBlock } from '../read/index.js';
import type { TypeAnswer } from '../types/index.js';
import { confirmedFacts, type Evidence, runsOf } from './evidence.js';
import { brokenSetup } from './facts.js';
import { forReaders } from './for-readers.js';
import { describe, type Reason } from './reasons.js';
import { type Facts, type Verdict, verdictOn } from './table.js';

/**
 * The steps of each block of a plan. `placeOf` says where a line of a setup block stands, to
 * which a failure there is put down.
 */
export function stepsOf(
  plan: Plan,
  evidence: Evidence,
  answers: Record<number, TypeAnswer> = {},
  placeOf?: (block: number, lineOffset: number) => Step['blame'],
): Step[][] {
  const all = confirmedFacts(plan, evidence);
  const [setup, broken, seen] = brokenSetup(plan, runsOf(evidence, 0)) ?? [];
  const blame = setup && broken && placeOf?.(plan.blocks.indexOf(setup), broken.lineOffset);
  const cause =
    seen && (seen.stop ?? seen.hindrance ?? { code: 'error', detail: seen.result?.text });

  return plan.blocks.map((block, at) => {
    const first = block.statements.find(({ role }) => role === 'top');
    return block.statements.flatMap((statement) => {
      const isBlamed = cause && statement === first;
      const facts: Facts = {
        ...(all.get(statement.index) as Facts),
        ...(isBlamed && { seen: { stop: { code: 'setup', cause } } }),
        answer: answers[statement.index],
      };
      const step = forReaders(stepOf(facts, verdictOn(facts), block), facts, runsOf(evidence, at));
      // Nothing is left of a statement that is hidden from readers.
      if (block.shown !== undefined && !statement.textWithClaim && !step.claim) return [];
      return isBlamed && blame ? { ...step, blame } : step;
    });
  });
}

function stepOf(facts: Facts, verdict: Verdict, { mode, framework }: PlannedBlock): Step {
  const { statement, seen, answer } = facts;
  const { text, textWithClaim, source, lineOffset, column, claim: written } = statement;
  const { status, reason, unchecked, isOfType } = verdict;
  const isCompared = seen?.match?.likeness === 'same' || seen?.match?.likeness === 'different';
  // Mere words are a claim only if the result shows that they are.
  const isClaimed =
    written && (!written.isProse || (isCompared && !unchecked && status !== 'evaluated'));
  const hasRun = status !== 'not-run' && !reason;
  const result = isOfType
    ? typeResult(answer)
    : hasRun
      ? resultOf(facts, mode, isClaimed && isCompared)
      : undefined;
  const output = (hasRun && seen?.output?.replace(/\n$/, '')) || undefined;

  const claim: Claim | undefined = isClaimed
    ? {
        text: written.text,
        illustrative: written.illustrative,
        start: written.start,
        end: written.end,
        kind: isOfType ? 'type' : written.kind,
        correction:
          status === 'wrong' || unchecked?.code === 'blank'
            ? (isOfType ? answer : seen?.match)?.correction
            : undefined,
      }
    : undefined;
  // An import, or a declaration with no claim, has nothing to report unless something went wrong.
  const hasValue = statement.kind === 'expression' || statement.kind === 'unparsed';
  const isNotable =
    (hasValue && statement.role === 'top') ||
    (framework && (statement.callsHook || statement.draws) && statement.role === 'top') ||
    (claim && claim.kind !== 'type') ||
    isOfType ||
    result ||
    output ||
    (statement.role === 'top' && (seen?.threw || seen?.hindrance || seen?.stop));
  const step: Step = {
    // A claim that was not compared is left to the reader, as the comment that it is.
    text: (claim || isOfType) && !unchecked ? text : textWithClaim,
    ...{ source, lineOffset, column, result, output },
    status: isNotable ? status : undefined,
    claim: claim?.text || !isOfType ? claim : undefined,
    unchecked: claim && wordsFor(unchecked),
    reason: isNotable ? wordsFor(reason) : undefined,
    reasonCode: isNotable ? reason?.code : undefined,
  };
  return withoutEmpty({ ...step, claim: step.claim && withoutEmpty(step.claim) });
}

const withoutEmpty = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;

const wordsFor = (reason: Reason | undefined): string | undefined => reason && describe(reason);

const typeResult = (answer: TypeAnswer | undefined): Result => ({
  kind: 'type',
  text: answer?.shown ?? '',
});

/** What a statement gave, if that tells the reader anything. */
function resultOf(
  { statement, seen }: Facts,
  mode: PlannedBlock['mode'],
  isJudged = false,
): Result | undefined {
  const { kind, claim, logs, concludes, role } = statement;
  const { result, threw, threwInside, match, output, isDull } = seen ?? {};
  if (!result || threwInside || (role === 'inner' && !claim)) return undefined;
  if (threw) return result;
  if (mode === 'no-value' || (match?.isOfOutput && output)) return undefined;
  if (claim?.kind === 'assertion') return match?.likeness === 'different' ? result : undefined;

  const hasValue = kind === 'expression' || kind === 'variable' || match?.isOfVariable;
  if (result.text === 'undefined' && (output || !hasValue || logs)) return undefined;
  // A call that only holds the statements whose results are shown, or a hook that only has effects.
  const isBlank = /^(?:undefined|Promise \{ undefined \})$/.test(result.text) && !isJudged;
  if (isBlank && (output || statement.hasInner || statement.callsHook)) return undefined;
  const isClaimed = claim && !claim.isProse && claim.kind !== 'type';
  const isShown = (kind === 'expression' && role === 'top') || isClaimed || isJudged;
  return isShown || (concludes && !isDull && !claim?.kind) ? result : undefined;
}

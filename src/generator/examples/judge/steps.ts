// What is reported of a statement, from what was seen of it.
import type { Claim, ExampleMode, Result, Status, Step } from '../../model.js';
import type { Likeness } from '../claims/spelling.js';
import type { Instruction } from '../syntax/instruction.js';

/** The step of a statement that has not run. */
export function pendingStep({ statement, kind }: Instruction): Step {
  const { text, source, lineOffset, claim, textWithClaim } = statement;
  if (kind === 'types-only' || kind === 'import')
    return { text: textWithClaim, source, lineOffset };
  const step: Step = { text, source, lineOffset };
  if (claim || kind === 'expression' || kind === 'unparsed') step.status = 'not-run';
  if (claim) step.claim = publicClaim(claim);
  return step;
}

/** The one step of an example that was never split. */
export function wholeStep(code: string): Step {
  return { text: code, source: code, lineOffset: 0, status: 'not-run' };
}

function publicClaim({ text, illustrative, start, end }: Claim): Claim {
  return { text, illustrative, start, end };
}

export interface Finding {
  result: Result;
  /** The value is `undefined`, or a function. */
  dull: boolean;
  output: string;
  /** How the claim, if any, compared. */
  likeness?: Likeness;
  correction?: string;
  varied: boolean;
  isLast: boolean;
}

export function finishedStep(instruction: Instruction, mode: ExampleMode, finding: Finding): Step {
  const { statement, kind } = instruction;
  const { result, output, correction } = finding;
  const threw = result.kind === 'thrown';
  const { status: pending, claim, ...step } = pendingStep(instruction) as Step;
  // An example that ends in a declaration is about that value.
  const concludes = kind === 'variable' && finding.isLast && !finding.dull;
  if (!pending && !threw && !output && !concludes) return step;

  const status = statusOf(finding, claim);
  const compared = claim && (finding.likeness !== 'unsure' || status === 'varies');
  const hasValue = kind === 'expression' || kind === 'variable' || finding.likeness === 'same';
  const silent = result.text === 'undefined' && (output !== '' || !hasValue || instruction.logs);
  const shown = threw || (mode !== 'no-value' && !silent && (pending || concludes));
  return {
    ...step,
    // A claim that could not be compared is left to the reader, as the comment that it is.
    ...(compared
      ? { claim: status === 'wrong' ? { ...claim, correction } : claim }
      : { text: statement.textWithClaim }),
    status,
    ...(shown ? { result } : {}),
    ...(output ? { output: output.replace(/\n$/, '') } : {}),
  };
}

function statusOf({ result, likeness, varied }: Finding, claim: Claim | undefined): Status {
  const threw = result.kind === 'thrown';
  if (threw && (likeness === undefined || likeness === 'unsure' || claim?.illustrative))
    return 'error';
  if (varied || claim?.illustrative) return threw && likeness === 'different' ? 'error' : 'varies';
  if (likeness === 'same') return 'verified';
  return likeness === 'different' ? 'wrong' : 'evaluated';
}

/** The steps of an example that was stopped after `finished` statements. */
export function stoppedSteps(steps: Step[], finished: number, reason: string): Step[] {
  const stopped = Math.min(finished, steps.length - 1);
  return steps.map((step, index) => {
    if (index === stopped) return { ...step, status: 'error', reason };
    return index > stopped && step.status ? { ...step, reason: NOT_REACHED } : step;
  });
}

/** The reason of a step that is not at fault itself. */
export const NOT_REACHED = 'a statement above it failed';

/** How the reason starts when it is the library that lacks a name or a module. */
export const NOT_LOADED = 'the library cannot be loaded';

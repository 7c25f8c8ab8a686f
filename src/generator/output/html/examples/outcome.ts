// Free of Node and of markup, so that the browser can show a step just as the build does.
import type { Example, ExampleMode, Result, Step } from '../../../model.js';

/** What the reader is shown after a statement. */
export interface Outcome {
  status?: Step['status'];
  output?: string;
  /** What leads to the value: `⇒`, `e.g. ⇒`, `→`, `type` or `throws`. */
  arrow?: string;
  value?: Result | { kind: 'words'; text: string };
  /** A remark on the status, such as that it was not run. */
  remark?: { label: string; detail?: string };
}

export type Shown = Pick<Example, 'code' | 'mode' | 'steps' | 'shown' | 'isQuiet' | 'implicit'>;

/** Whether readers are told nothing of its not running: nobody offered it as an example. */
export const isUnmarked = ({ isQuiet, implicit, mode }: Shown): boolean =>
  Boolean(isQuiet || (implicit && mode === 'no-eval'));

/** A step as it is published. Of their `own` code, readers see every error. */
function asPublished(step: Step, own: boolean): Step {
  const { result, status, output, shownOutput = output } = step;
  const text = own && result?.kind === 'thrown' ? result.text : (result?.shown ?? result?.text);
  const isSilent = !own && status === 'error';
  return {
    ...step,
    output: shownOutput,
    result: result && text ? { kind: result.kind, text } : undefined,
    // A claim is then the author's word alone.
    ...(isSilent && { status: claimedText(step) ? 'not-run' : undefined, result: undefined }),
  };
}

/** The claim's text, unless it is still to be seen in the code. */
const claimedText = ({ claim, unchecked }: Step): string | undefined =>
  claim?.kind === 'assertion' || (unchecked && !claim?.illustrative) ? undefined : claim?.text;

const arrows: Record<Result['kind'], string> = {
  value: '⇒',
  text: '⇒',
  thrown: 'throws',
  type: 'type',
};

/** A string, which stays as it is, or Node's mark of an object that has no prototype. */
const nullPrototype = /((['"`])(?:\\.|(?!\2)[^\\\n])*\2)|\[Object: null prototype\] /g;

/** A reader has no use for that mark. */
const plainly = (result: Result): Result =>
  result.kind === 'value' ? { ...result, text: result.text.replace(nullPrototype, '$1') } : result;

function shownValue(step: Step, mode: ExampleMode): Outcome {
  const { status, claim, result } = step;
  const text = claimedText(step);
  const claimed = text === undefined ? undefined : ({ kind: 'value', text } as const);
  if (mode === 'no-value' && status !== 'error' && status !== 'wrong') return {};
  if (claim?.illustrative && status !== 'error') return { arrow: 'e.g. ⇒', value: claimed };
  if (status === 'not-run') {
    if (claimed)
      return { arrow: arrows[claim?.kind === 'type' ? 'type' : 'value'], value: claimed };
    return mode === 'depends' ? { arrow: '→', value: { kind: 'words', text: '[it depends]' } } : {};
  }
  if (!result) return {};
  const arrow = arrows[result.kind];
  return { arrow: status === 'varies' ? `e.g. ${arrow}` : arrow, value: plainly(result) };
}

function remarkOn(step: Step, mode: ExampleMode, isOwn: boolean): Outcome['remark'] {
  const { status } = step;
  // Backticks set off code in a terminal, and are noise in a page.
  const reason = step.reason?.replaceAll('`', '');
  if (status === 'wrong') {
    const detail = claimedText(step);
    return detail === undefined ? { label: 'does not hold' } : { label: 'documented as', detail };
  }
  if (status === 'error' && reason) return { label: 'stopped', detail: reason };
  if (status !== 'not-run' || mode === 'depends') return undefined;
  return { label: 'not run', detail: isOwn && mode !== 'no-eval' ? reason : undefined };
}

/**
 * The outcome of each step. A remark that only repeats the one before it is left out. Why a
 * statement did not run is told only of the reader's `own` code: the maintainer has the report.
 */
export function outcomesOf(
  steps: readonly Step[],
  mode: ExampleMode,
  { own = false } = {},
): Outcome[] {
  let previous: Outcome['remark'];
  return steps.map((each) => {
    const step = asPublished(each, own);
    const shown = shownValue(step, mode);
    let remark = remarkOn(step, mode, own);
    const repeats = step.status === 'not-run' && previous && remark?.detail === previous.detail;
    previous = step.status === 'not-run' ? remark : undefined;
    // A result that nobody computed is always marked.
    if (repeats && remark) remark = shown.value && { label: remark.label };
    return { status: step.status, output: step.output?.replace(/\n$/, ''), ...shown, remark };
  });
}

/** Whether there is nothing to add to the code but that it was not run. Of a quiet block, not even that is said. */
export function isOnlyShown({ mode, steps, isQuiet, implicit }: Shown): boolean {
  if (implicit && mode === 'no-eval') return true;
  if (isQuiet) return steps.some(({ status }) => status === 'not-run');
  if (mode === 'depends' || (mode === 'no-eval' && steps.some(claimedText))) return false;
  const reported = steps.filter(({ status }) => status);
  return reported.length > 0 && reported.every(({ status }) => status === 'not-run');
}

// Free of Node and of markup, so that the browser can show a step just as the build does.
import type { ExampleMode, Result, Step } from '../../../model.js';

/** What the reader is shown after a statement. */
export interface Outcome {
  status?: Step['status'];
  output?: string;
  /** What leads to the value: `⇒`, `e.g. ⇒`, `→` or `throws`. */
  arrow?: string;
  value?: Result | { kind: 'words'; text: string };
  /** A remark on the status, such as why it was not run. */
  remark?: { label: string; detail?: string };
}

function shownValue({ status, claim, result }: Step, mode: ExampleMode): Outcome {
  const claimed = claim && ({ kind: 'value', text: claim.text } as const);
  if (mode === 'no-value' && status !== 'error' && status !== 'wrong') return {};
  if (claim?.illustrative && status !== 'error') return { arrow: 'e.g. ⇒', value: claimed };
  if (status === 'not-run') {
    if (claimed) return { arrow: '⇒', value: claimed };
    return mode === 'depends' ? { arrow: '→', value: { kind: 'words', text: '[it depends]' } } : {};
  }
  if (!result) return {};
  const arrow = result.kind === 'thrown' ? 'throws' : '⇒';
  return { arrow: status === 'varies' ? `e.g. ${arrow}` : arrow, value: result };
}

function remarkOn(step: Step, mode: ExampleMode): Outcome['remark'] {
  const { status, claim } = step;
  // Backticks set off code in a terminal, and are noise in a page.
  const reason = step.reason?.replaceAll('`', '');
  if (status === 'wrong') return { label: 'documented as', detail: claim?.text };
  if (status === 'error' && reason) return { label: 'stopped', detail: reason };
  if (status !== 'not-run' || mode === 'depends') return undefined;
  return { label: 'not run', detail: mode === 'no-eval' ? undefined : reason };
}

/** The outcome of each step. A remark that only repeats the one before it is left out. */
export function outcomesOf(steps: readonly Step[], mode: ExampleMode): Outcome[] {
  let previous: Outcome['remark'];
  return steps.map((step) => {
    const shown = shownValue(step, mode);
    let remark = remarkOn(step, mode);
    const repeats = step.status === 'not-run' && previous && remark?.detail === previous.detail;
    previous = step.status === 'not-run' ? remark : undefined;
    // A result that nobody computed is always marked.
    if (repeats && remark) remark = shown.value && { label: remark.label };
    return { status: step.status, output: step.output?.replace(/\n$/, ''), ...shown, remark };
  });
}

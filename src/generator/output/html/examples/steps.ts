// Free of Node, so that the browser lays out the results of a live example with this too.
import type { Step } from '../../../model.js';
import { escapeText, type Html } from '../markup.js';
import { isOnlyShown, type Outcome, outcomesOf, type Shown } from './outcome.js';
import { type Highlight, valueHtml } from './value.js';

const callHtml = (code: Html): Html => code && `<code class="sd-call">${code}</code>`;

function remarkHtml({ remark }: Outcome): Html {
  if (!remark) return '';
  const detail = remark.detail ? ` <span>${escapeText(remark.detail)}</span>` : '';
  return `<span class="sd-remark"><b>${remark.label}</b>${detail}</span>`;
}

/** A step may end inside a block, so all are coloured as one text. */
function highlightedTexts(steps: Step[], highlight: Highlight): Html[] {
  const texts = steps.map(({ text }) => text.replace(/^\s*\n/, '').trimEnd());
  const lines = highlight(texts.join('\n')).split('\n');
  return texts.map((text) => lines.splice(0, text.split('\n').length).join('\n'));
}

/** The statements of an example, each with what came of it. `own` is for code that the reader ran. */
export function stepsHtml(
  example: Shown,
  highlight: Highlight,
  { own = false, highlightCode = highlight } = {},
): Html {
  const { mode, steps, shown: code = example.code } = example;
  // An example of comments alone has no statements.
  if (steps.length === 0 || (!own && isOnlyShown(example))) {
    return `<div class="sd-step">${callHtml(highlightCode(code.replace(/^\s*\n/, '').trimEnd()))}</div>`;
  }
  const calls = highlightedTexts(steps, highlightCode);
  const outcomes = outcomesOf(steps, mode, { own });
  const stepHtml = ({ text, column = 0 }: Step, index: number): Html => {
    const outcome = outcomes[index] ?? {};
    const parts = [
      callHtml(calls[index] ?? ''),
      outcome.output && `<samp class="sd-output">${escapeText(outcome.output)}</samp>`,
      valueHtml(outcome, column, highlight),
      remarkHtml(outcome),
    ];
    const spaced = index > 0 && /^\s*\n/.test(text) ? ' spaced' : '';
    const state = outcome.status ? ` data-status="${outcome.status}"` : '';
    return `<div class="sd-step${spaced}"${state}>${parts.filter(Boolean).join(' ')}</div>`;
  };
  return steps.map(stepHtml).join('\n');
}

// Free of Node, so that the browser lays out the results of a live example with this too.
import type { Example } from '../../../model.js';
import { escapeText, type Html } from '../markup.js';
import { type Outcome, outcomesOf } from './outcome.js';
import type { StepView, ValueView } from './page.js';

type Highlight = (code: string) => Html;

/** A value past `limit` is cut to `kept`. Text blocks are read whole, so they get more room. */
const folding = {
  value: { limit: 12, kept: 6 },
  text: { limit: 30, kept: 20 },
  characters: { limit: 600, kept: 300 },
};

function fold(text: string, isText: boolean): [head: string, tail?: string, label?: string] {
  const lines = text.split('\n');
  const { limit, kept } = isText ? folding.text : folding.value;
  if (lines.length > limit) {
    const tail = lines.slice(kept);
    return [lines.slice(0, kept).join('\n'), tail.join('\n'), `${tail.length} more lines`];
  }
  if (isText || lines.length > 1 || text.length <= folding.characters.limit) return [text];
  const characters = [...text];
  const tail = characters.splice(folding.characters.kept);
  return [characters.join(''), tail.join(''), `${tail.length} more characters`];
}

const wide = /[\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]+/g;

/** Marks East Asian wide characters, so that the columns of a table line up. */
const alignedText = (text: string): Html =>
  escapeText(text).replace(wide, '<span class="w">$&</span>');

function valueView({ kind, text }: NonNullable<Outcome['value']>, highlight: Highlight): ValueView {
  const [head, tail, label] = fold(text, kind === 'text');
  const render = kind === 'value' ? highlight : kind === 'text' ? alignedText : escapeText;
  return {
    layout: kind === 'text' ? 'text' : tail || head.includes('\n') ? 'block' : 'inline',
    html: render(head),
    folded: tail && label ? { html: render(tail), label } : undefined,
  };
}

export function stepViews(
  { code, mode, steps }: Pick<Example, 'code' | 'mode' | 'steps'>,
  highlight: Highlight,
): StepView[] {
  // An example of comments alone has no statements.
  if (steps.length === 0) return [{ code: highlight(code.trim()), spaced: false }];
  const outcomes = outcomesOf(steps, mode);
  return steps.map(({ text }, index) => {
    const { value, ...outcome } = outcomes[index] ?? {};
    return {
      ...outcome,
      code: highlight(text.replace(/^\s*\n/, '').trimEnd()),
      spaced: index > 0 && /^\s*\n/.test(text),
      value: value && valueView(value, highlight),
    };
  });
}

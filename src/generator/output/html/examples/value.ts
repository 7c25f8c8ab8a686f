import { escapeText, type Html } from '../markup.js';
import type { Outcome } from './outcome.js';

/** Colours code. No element may reach across a line. */
export type Highlight = (code: string) => Html;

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

/** A value with its arrow. One that stands below its call is indented by `column`. */
export function valueHtml(
  { arrow = '', value }: Outcome,
  column: number,
  highlight: Highlight,
): Html {
  if (!value) return '';
  const { kind, text } = value;
  const [head, tail, label] = fold(text, kind === 'text');
  const isCode = kind === 'value' || kind === 'type';
  const render = isCode ? highlight : kind === 'text' ? alignedText : escapeText;
  const layout = kind === 'text' ? 'text' : tail || head.includes('\n') ? 'block' : 'inline';
  return [
    `<div class="sd-result ${layout}">`,
    column && layout !== 'inline' ? `<samp>${' '.repeat(column - 1)}</samp>` : '',
    `<span class="sd-arrow">${arrow}</span> `,
    // Text never wraps, so it may scroll.
    `<div class="sd-value"${layout === 'text' ? ' tabindex="0"' : ''}><samp>${render(head)}</samp>`,
    tail ? `<details><summary>${label}</summary><samp>${render(tail)}</samp></details>` : '',
    '</div></div>',
  ].join('');
}

import temml from 'temml';
import { escapeText, type Html } from '../markup.js';

export const mathsLanguage = 'math';

/** MathML, or the TeX as it was typed if it has a fault. */
export function mathsHtml(tex: string, displayMode: boolean): Html {
  try {
    const maths = temml.renderToString(tex, { displayMode, throwOnError: true });
    // A strict content security policy refuses this style, and the style sheet has it too.
    return displayMode
      ? `<div class="sd-maths" tabindex="0">${maths.replace(' style="display:block math;"', '')}</div>`
      : maths;
  } catch {
    const code = `<code>${escapeText(tex)}</code>`;
    return displayMode ? `<pre tabindex="0">${code}</pre>` : code;
  }
}

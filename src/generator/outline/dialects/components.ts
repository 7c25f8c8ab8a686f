// The components of MDX and Vue cannot be run here, but what they hold can be read.

import { type Report, warning } from '../../faults.js';
import type { Edit } from '../../markdown/edits.js';
import { link } from '../../markdown/syntax.js';
import { addedBreak, closeBox, isAlert, openBox, plainTitle } from './boxes.js';

const braces = (depth: number): string =>
  String.raw`\{(?:[^{}]${depth > 0 ? `|${braces(depth - 1)}` : ''})*\}`;
export const expression = braces(5);

/** Not the `<T>` of `Array<T>`. */
export const componentName = /[A-Z][A-Z]*[a-z][\w.]*(?=[\s/>])/.source;
const tag = new RegExp(
  `<(/?)(${componentName})((?:[^<>{}"'\`]|"[^"]*"|'[^']*'|${expression})*?)(/?)>`,
  'g',
);

export const lineBreaksOf = (text: string): string => text.replace(/[^\n]/g, '');

/** The edits that take out each component's tags. `isProse` tells an offset outside code. */
export function componentEdits(
  text: string,
  isProse: (offset: number) => boolean,
  report: Report,
): Edit[] {
  const edits: Edit[] = [];
  const replace = ({ index, 0: whole }: RegExpExecArray, markdown: string): void => {
    edits.push({ start: index, end: index + whole.length, text: markdown + lineBreaksOf(whole) });
  };
  const indentOf = ({ index }: RegExpExecArray): string | undefined =>
    /^[ \t]*$/.exec(text.slice(text.lastIndexOf('\n', index) + 1, index))?.[0];
  // A tag that is never closed is a type, as in `Promise<Response>`.
  const unclosed: RegExpExecArray[] = [];
  for (const match of text.matchAll(tag)) {
    if (!isProse(match.index)) continue;
    const [, closes, name, , isEmpty] = match;
    if (isEmpty) {
      // In a sentence, `<Links.Redux />` most likely stands for a word.
      const isWord = name?.includes('.') && !labelOf(match);
      const label = isWord ? plainTitle(name?.replace(/^.*\./, '') ?? '') : labelOf(match);
      const isBlock = label && !isWord && indentOf(match) !== undefined;
      const words = [label, attribute(match, 'description')].filter(Boolean).join(': ');
      replace(match, isBlock ? `${words}${addedBreak}` : words);
      if (label) continue;
      const hint = 'Write what it shows as Markdown, if readers need it.';
      report(match.index, warning('not-rendered', `The component \`${name}\` is left out.`, hint));
    } else if (!closes) unclosed.push(match);
    else {
      const position = unclosed.findLastIndex((other) => other[2] === name);
      const [opening] = position < 0 ? [] : unclosed.splice(position);
      const indent = opening && indentOf(opening);
      if (opening && indent !== undefined) {
        const kind = [attribute(opening, 'type'), name].find((word) => word && isAlert(word));
        replace(opening, openBox(kind ?? name ?? '', labelOf(opening)) + addedBreak + indent);
        replace(match, addedBreak + closeBox + addedBreak + indent);
      } else {
        const href = opening && attribute(opening, 'href|to');
        if (opening) replace(opening, href ? '[' : '');
        replace(match, href ? link('', href).slice(1) : '');
      }
    }
  }
  return edits;
}

function attribute(match: RegExpExecArray, names: string): string | undefined {
  return new RegExp(String.raw`\s(?:${names})=\{?(["'])(.*?)\1`).exec(match[3] ?? '')?.[2];
}

/** What a tab, a card or a badge says of itself. */
function labelOf(match: RegExpExecArray): string {
  const label = plainTitle(attribute(match, 'title|label|text') ?? attribute(match, 'value') ?? '');
  const [href, source] = [attribute(match, 'href|to'), attribute(match, 'src')];
  const alt = attribute(match, 'alt');
  if (source && alt !== undefined) return `!${link(plainTitle(alt), source)}`;
  return href ? link(label || plainTitle(href), href) : label;
}

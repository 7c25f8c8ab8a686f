// The components of MDX and Vue cannot be run here, but what they hold can be read.

import { counted } from '../../counted.js';
import { type Report, warning } from '../../faults.js';
import { groupBy } from '../../group-by.js';
import type { Edit } from '../../markdown/edits.js';
import { codeSpan, link } from '../../markdown/syntax.js';
import type { Problem } from '../../problem.js';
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

/**
 * The edits that take out each component's tags. `isProse` tells an offset outside code, and
 * `partialOf` gives the Markdown that a component stands for.
 */
export function componentEdits(
  text: string,
  isProse: (offset: number) => boolean,
  report: Report,
  partialOf: (name: string, offset: number) => string | undefined,
): Edit[] {
  const edits: Edit[] = [];
  const replace = ({ index, 0: whole }: RegExpExecArray, markdown: string): void => {
    edits.push({ start: index, end: index + whole.length, text: markdown + lineBreaksOf(whole) });
  };
  const indentOf = ({ index }: RegExpExecArray): string | undefined =>
    /^[ \t]*$/.exec(text.slice(text.lastIndexOf('\n', index) + 1, index))?.[0];
  // A tag that is never closed is a type, as in `Promise<Response>`.
  const unclosed: RegExpExecArray[] = [];
  const leftOut: RegExpExecArray[] = [];
  for (const match of text.matchAll(tag)) {
    if (!isProse(match.index)) continue;
    const [, closes, name, , isEmpty] = match;
    const partial =
      isEmpty && name && indentOf(match) === '' ? partialOf(name, match.index) : undefined;
    if (partial !== undefined) replace(match, `${partial}\n`.replaceAll('\n', addedBreak));
    else if (isEmpty) {
      // In a sentence, `<Links.Redux />` most likely stands for a word.
      const isWord = name?.includes('.') && !labelOf(match);
      const label = isWord
        ? plainTitle(name?.replace(/^.*\./, '') ?? '')
        : [labelOf(match), itemsOf(match)].filter(Boolean).join(': ');
      const isBlock = label && !isWord && indentOf(match) !== undefined;
      const words = [label, attribute(match, 'description')].filter(Boolean).join(': ');
      replace(match, isBlock ? `${words}${addedBreak}` : words);
      if (label) continue;
      leftOut.push(match);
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
  return [...edits, ...emptiedSections(text, leftOut, isProse)];
}

/** Takes out each section that has nothing to say without the components that are `leftOut`. */
function emptiedSections(
  text: string,
  leftOut: RegExpExecArray[],
  isProse: (offset: number) => boolean,
): Edit[] {
  const headings = [...text.matchAll(/^(#{1,6}) .*/gm)].filter(({ index }) => isProse(index));
  return headings.flatMap(({ index: start, 0: heading, 1: level = '' }, position) => {
    const next = headings[position + 1];
    const end = next?.index ?? text.length;
    const body = text.slice(start + heading.length, end);
    const tags = leftOut.filter(({ index }) => index > start + heading.length && index < end);
    const rest = tags.reduce((own, [whole]) => own.replace(whole, ''), body);
    // A row of a list may have only the name of what the component would have described.
    if (level === '#' || tags.length === 0 || rest.replace(/^\s*[-*+] +`[^`\n]+`/gm, '').trim())
      return [];
    // A heading stays as long as it has others below it.
    const hasParts = (next?.[1]?.length ?? 0) > level.length;
    return hasParts
      ? { start: start + heading.length, end, text: lineBreaksOf(body) }
      : { start, end, text: lineBreaksOf(heading + body) };
  });
}

/** The names in an attribute such as `items={['map', 'zip']}`, as code, so that exports are linked. */
function itemsOf(match: RegExpExecArray): string {
  const [, list = ''] = /\sitems=\{\[([\s\w$.,'"]*)\]\}/.exec(match[3] ?? '') ?? [];
  return Array.from(list.matchAll(/(["'])([\w$.]+)\1/g), ([, , name = '']) => codeSpan(name)).join(
    ', ',
  );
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

/** A site uses a component on page after page, and only its first use is worth a warning. */
export function onceForEachComponent(problems: Problem[]): Problem[] {
  const kinds = groupBy(problems, ({ code, message }) =>
    code === 'not-rendered' ? [message] : [],
  );
  return problems.flatMap((problem) => {
    const [first, ...others] = kinds.get(problem.message) ?? [problem];
    if (problem !== first) return [];
    if (others.length === 0) return problem;
    const message = `${problem.message} It has ${counted(others.length, 'more use')}.`;
    return { ...problem, message, gist: problem.message };
  });
}

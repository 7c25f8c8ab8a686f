import type { Pattern } from './pattern.js';
import { readPattern } from './read-pattern.js';
import { readRemark } from './remark.js';
import type { Quoted } from './throw-claim.js';

/** One result in a claim: a value, which may span lines, or else a line of text. */
export interface Item extends Quoted {
  /** The value that it starts with. */
  pattern?: Pattern;
  /** What follows the value, if that is only a remark or nothing. */
  remark?: string;
}

/** The results that a claim lists one below another. Most claims have one. */
export function readItems(text: string): Item[] {
  const items: Item[] = [];
  for (let start = 0; start < text.length; ) {
    const blank = /^[ \t]*(?:\n|$)/.test(text.slice(start, start + 200));
    const pattern = blank ? undefined : (withApostrophes(text, start) ?? readPattern(text, start));
    const end = endOfLine(text, pattern?.end ?? start + bracketed(text.slice(start)));
    const remark = pattern && readRemark(text.slice(pattern.end, end));
    items.push({ start, end, text: text.slice(start, end), pattern, remark });
    start = end + 1;
  }
  return items;
}

/** In `'it's morning'` the author did not escape the quote. */
function withApostrophes(text: string, start: number): Pattern | undefined {
  const line = text.slice(start, endOfLine(text, start));
  const raw = /^'([^'\\]+'\p{L}[^\\]*)'$/u.exec(line)?.[1];
  if (raw === undefined || /'(?:,| or | \| | then )/.test(raw)) return undefined;
  return { kind: 'string', value: raw, raw, start, end: start + line.length };
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** Where the line starts on which the brackets that the first line opens are closed. */
export function bracketed(text: string): number {
  let [open, start] = [0, 0];
  for (const line of text.split('\n')) {
    const bare = line.replace(/'[^']*'|"[^"]*"/g, '');
    open += bare.split(/[[{(]/).length - bare.split(/[\]})]/).length;
    if (open <= 0) return start;
    start += line.length + 1;
  }
  return 0;
}

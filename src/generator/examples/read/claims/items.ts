import type { Pattern, Span } from './pattern.js';
import { readPattern } from './read-pattern.js';

/** Some text of a claim, and where it stands there. */
export interface Quoted extends Span {
  text: string;
}

/** One result in a claim: a value, which may span lines, or else a line of text. */
export interface Item extends Quoted {
  /** The value that it starts with. */
  pattern?: Pattern;
  /** What follows the value, if that is only a remark or nothing. */
  remark?: string;
}

/** The item's value, if nothing but a remark follows it. */
export function wholePattern({ pattern, remark }: Item): Pattern | undefined {
  return remark === undefined ? undefined : pattern;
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

/** What may follow a value without being part of it. */

const REMARK =
  /^(?:[\s;.,!]*(?:(?:\/\/|# )\s*(.*)|\/\*\s*(.*?)\s*\*\/|(\p{Extended_Pictographic}.*|[✓✔].*))?|[;,.]?\s*(\(.*\).*)|(?:[,;.]|\s+[-–—]{1,2}|\s+<-+|\s+←)\s+(.*\p{L}.*)|\s+((?:because|since|as)\b.*))$/u;
const HEDGE =
  /[?~≈]|\be\.g\.|\b(?:roughly|approx\w*|about|around|nearly|almost|or|for (?:example|instance)|maybe|may|might|could|can (?:be|differ|change)|depend\w*|var(?:y|ies)|random\w*|similar|something|if|when|unless|assum\w*|etc|any order|guaranteed|typically|usually|possibly|probably|likely|then|eventually|rounded|truncated|shortened|simplified|conceptually|at (?:least|most))\b/i;

/** The remark, if the rest of a line is one or is nothing. */
export function readRemark(rest: string): string | undefined {
  const match = REMARK.exec(rest);
  return match ? match.slice(1).join('') : undefined;
}

/** Whether a remark takes back the exactness of the value before it. */
export function hedges(remark: string): boolean {
  return HEDGE.test(remark);
}

/** Whether words say that the statement fails, though not how. */
export function foretellsFailure(words: string): boolean {
  const isDenied =
    /(?:n['’]t|\b(?:no|not|never|without))\s+(?:\w+ )?(?:throw|fail|error|crash)/i.test(words);
  return !isDenied && /\b(?:throws?|fails?|error|raises|crashes)\b|[❌💥]/iu.test(words);
}

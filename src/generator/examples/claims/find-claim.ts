import type { Claim } from '../../model.js';
import type { Span } from '../syntax/parse.js';
import { type Marker, readMarker, readThrowClaim, type ThrowClaim } from './claim-comment.js';
import { readClaimedValue } from './claim-value.js';

/** A claim, with what its wording tells of how far to trust it. */
export interface FoundClaim extends Claim {
  /** The comments that hold it. */
  comments: Span;
  /** Words after the value, which stay with the code. */
  remark: string;
  subject?: string;
  throws?: ThrowClaim;
  /** It has no marker. */
  bare: boolean;
  /** It states one whole value and nothing else, so it can be wrong. */
  firm: boolean;
}

/** One line of comment text: `start` and `end` leave out the comment marks. */
interface Line extends Span {
  comment: Span;
}

/**
 * The claim in the comments that follow a statement with no blank line between them.
 * `mayBeCaption` says that another statement stands right below.
 */
export function findClaim(
  code: string,
  comments: Span[],
  mayBeCaption: boolean,
): FoundClaim | undefined {
  const lines = comments.flatMap((comment) => commentLines(code, comment));
  for (const [index, line] of lines.entries()) {
    const marker = readMarker(code.slice(line.start, line.end));
    const trusted = index === 0 || marker?.kind === 'arrow' || (marker && !mayBeCaption);
    const claim = trusted ? readClaim(code, lines.slice(index), marker) : undefined;
    if (claim) return claim;
  }
  return undefined;
}

function commentLines(code: string, comment: Span): Line[] {
  const text = code.slice(comment.start, comment.end).replace(/^(\/\*.*?)\s*\*\/$/s, '$1');
  const marks = text.startsWith('//') ? /^(\/\/+[ \t]*)(.*)/g : /^(\/\*+ *|[ \t]*\*? ?)(.*)/gm;
  return [...text.matchAll(marks)].map(({ index, 1: mark = '', 2: rest = '' }) => {
    const start = comment.start + index + mark.length;
    return { start, end: start + rest.trimEnd().length, comment };
  });
}

function readClaim(code: string, all: Line[], found?: Marker): FoundClaim | undefined {
  const [head] = all as [Line];
  const headText = code.slice(head.start, head.end);
  // "RangeError: …" looks like a subject and its value.
  const marker = readThrowClaim(headText) ? undefined : found;
  const lines = [{ ...head, start: head.start + (marker?.length ?? 0) }, ...all.slice(1)];
  const valueIsBelow = marker !== undefined && marker.length >= headText.length;
  if (valueIsBelow) lines.shift();
  const [first] = lines;
  if (!first || first.start >= first.end) return undefined;

  const textOf = (line: Line): string => code.slice(line.start, line.end);
  const claimThrough = (count: number, end: number, facts: Partial<FoundClaim>): FoundClaim => ({
    text: dedent(code, lines.slice(0, count), end),
    start: first.start,
    end,
    comments: { start: head.comment.start, end: (lines[count - 1] as Line).comment.end },
    illustrative: marker?.illustrative ?? false,
    subject: marker?.subject,
    bare: !marker,
    remark: '',
    firm: false,
    ...facts,
  });

  const throws = readThrowClaim(textOf(first));
  if (throws) return claimThrough(1, first.end, { throws, firm: throws.firm });

  const text = lines.map(textOf).join('\n');
  const value = readClaimedValue(text, () => undefined);
  const count = value ? text.slice(0, value.end).split('\n').length : 1;
  const last = lines[count - 1] as Line;
  const rest = value ? (text.slice(value.end).split('\n', 1)[0] as string) : '';
  const ending = /^[\s;.,]*(?:\/\/\s*(.*)|(\(.*\))\.?)?$/.exec(rest);
  const moreValues = valueIsBelow && count < lines.length;
  if (value && ending && !moreValues && (marker?.kind === 'arrow' || !value.vague)) {
    const remark = ending[1] ?? ending[2] ?? '';
    const firm = !value.vague && !marker?.vague && ending[2] === undefined;
    return claimThrough(count, last.end - rest.length, { remark, firm });
  }
  // "Output: a b" states something, and "Returns a list" does not.
  const labelled = !marker?.subject && headText.slice(0, marker?.length).includes(':');
  const states = marker?.kind === 'arrow' || labelled || valueIsBelow || value?.vague === false;
  if (!marker || !states) return undefined;
  const proseLines = valueIsBelow ? lines.length : Math.max(count, bracketedLines(text));
  return claimThrough(proseLines, (lines[proseLines - 1] as Line).end, {});
}

/** How many lines pass before the brackets that the first one opens are closed. */
function bracketedLines(text: string): number {
  let open = 0;
  const index = text.split('\n').findIndex((line) => {
    open += line.split(/[[{]/).length - line.split(/[\]}]/).length;
    return open <= 0;
  });
  return index < 0 ? 1 : index + 1;
}

/** The text of the lines up to `end`, keeping the indentation that they have within the comment. */
function dedent(code: string, lines: Line[], end: number): string {
  const indents = lines.map((line) => /[ \t]*$/.exec(code.slice(line.comment.start, line.start)));
  const widths = indents.map((indent) => indent?.[0].length ?? 0);
  const least = Math.min(...widths.slice(1), widths[0] ?? 0);
  const texts = lines.map((line, index) => {
    const indent = index === 0 ? '' : ' '.repeat((widths[index] as number) - least);
    return indent + code.slice(line.start, Math.min(line.end, end));
  });
  return texts.join('\n');
}

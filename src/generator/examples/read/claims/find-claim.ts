import type { Claim } from '../../../model.js';
import { commentLines, dropStart, joinLines, type Line } from './comment-lines.js';
import { hedges, type Item, readItems } from './items.js';
import { type Marker, readMarker, startsWithArrow } from './markers.js';
import { isVague, type Span } from './pattern.js';
import { readThrowClaim, type ThrowClaim } from './throw-claim.js';

/** A claim, with what its wording tells of how far to trust it. */
export interface FoundClaim extends Claim {
  /** The comments that hold it. An assertion has none. */
  comments?: Span;
  /** Words after the value, which stay with the code. */
  remark: string;
  /** Absent for a bare `// 5`. */
  marker?: Marker;
  /** Its wording takes back the exactness of its value. */
  isHedged?: boolean;
  /** It may be any comment, and is a claim only if the result shows that it is. */
  isProse?: boolean;
  /** It is an arrow with nothing after it, for `--update` to fill in. */
  isBlank?: boolean;
  /** It is a bare number in a count from 1, and so may number a step. */
  counts?: boolean;
  /** It stands in a fence of its own, and not in the code. */
  isApart?: boolean;
  /** It is written `^?` or `$ExpectType`. */
  query?: 'query' | 'expect-type';
}

export interface ParsedClaim extends FoundClaim {
  /** The results that it lists. An assertion and a type have none. */
  items: Item[];
  throws?: ThrowClaim;
  /** For a line that runs many times: the claim that it makes of each time, if it lists several. */
  parts?: ParsedClaim[];
}

/** A marked claim can be wrong against any result, and a bare one only against its own kind. */
export function isMarked({ kind, marker, throws }: ParsedClaim): boolean {
  return Boolean(kind || throws || (marker && !marker.vague));
}

export function parseClaim(claim: FoundClaim, mayRepeat = false): ParsedClaim {
  if (claim.kind) return { ...claim, items: [] };
  const items = readItems(claim.text);
  const throws = claim.isProse ? undefined : readThrowClaim(claim.text);
  const list = items.length === 1 ? items[0]?.pattern : undefined;
  const spans = list?.kind === 'list' && list.brackets === '' ? list.items : items;
  const partAt = ({ start, end }: Span): ParsedClaim =>
    parseClaim({ ...claim, start, end, text: claim.text.slice(start, end) });
  return { ...claim, items, throws, parts: mayRepeat && spans[1] ? spans.map(partAt) : undefined };
}

/** The claim that a fence labelled "Output" makes of the code above it, which ends at `end`. */
export function outputClaim(text: string, end: number): FoundClaim {
  const marker = readMarker('Output:');
  return { text, start: end, end, illustrative: false, remark: '', marker, isApart: true };
}

/**
 * The claim in the comments that follow a statement with no blank line between them. `own` counts
 * the comments that cannot be the caption of a statement below.
 */
export function findClaim(code: string, comments: Span[], own: number): FoundClaim | undefined {
  const lines = comments.flatMap((comment) => commentLines(code, comment));
  const ownLines = lines.filter(({ comment }) => comments.indexOf(comment) < own);
  for (const [index, line] of lines.entries()) {
    const marker = readMarker(line.text);
    const trusted = index === 0 || marker?.kind === 'arrow' || (marker && index < ownLines.length);
    const claim = trusted
      ? readClaim(lines.slice(index), marker, ownLines.length - index)
      : undefined;
    if (claim) return claim;
  }
  const mayState = ownLines[0]?.text && !STEP_NUMBER.test(ownLines[0].text);
  return mayState ? { ...claimOf(ownLines), isProse: true } : undefined;
}

/** The claim that these lines are, less the last `cut` characters. */
export function claimOf(lines: Line[], head = lines[0] as Line, cut = 0): FoundClaim {
  const [first, last] = [lines[0], lines.at(-1)] as [Line, Line];
  const text = joinLines(lines);
  return {
    text: text.slice(0, text.length - cut),
    start: first.start,
    end: last.end - cut,
    comments: { start: head.comment.start, end: last.comment.end },
    illustrative: false,
    remark: '',
  };
}

const STEP_NUMBER = /^\d+\.(?!\d)/;

const isValue = ({ pattern, remark }: Item): boolean =>
  pattern !== undefined && remark !== undefined && pattern.kind !== 'gap' && !isVague(pattern);

function readClaim(all: Line[], found: Marker | undefined, own: number): FoundClaim | undefined {
  const [head] = all as [Line];
  // "RangeError: …" looks like a subject and its value.
  const marker = readThrowClaim(head.text) ? undefined : found;
  const isBelow = marker !== undefined && marker.length >= head.text.length;
  const lines = [dropStart(head, marker?.length ?? 0), ...all.slice(1).map(withoutArrow)];
  if (isBelow) lines.shift();
  if (!lines[0]?.text) {
    const isBlank = isBelow && startsWithArrow(head.text);
    return isBlank ? { ...claimOf([dropStart(head, marker.length)]), marker, isBlank } : undefined;
  }
  const worded = { marker, illustrative: marker?.illustrative ?? false };
  if (readThrowClaim(lines[0].text)) return { ...claimOf(lines.slice(0, 1), head), ...worded };

  const text = joinLines(lines);
  const [first, ...others] = readItems(text) as [Item, ...Item[]];
  const labelled = marker && !marker.subject && head.text.slice(0, marker.length).includes(':');
  const startsWithValue = first.pattern && isValue({ ...first, remark: '' });
  const states = marker?.kind === 'arrow' || labelled || isBelow;
  // "Output: a b" states something, and "Returns a list" does not. Nor does the "1." of a step.
  if (!states && !(marker ? startsWithValue : isValue(first) && !STEP_NUMBER.test(first.text))) {
    return undefined;
  }

  const lineOf = (offset: number): number => text.slice(0, offset).split('\n').length - 1;
  const continues = (item: Item): boolean => {
    const line = lineOf(item.start);
    if (isBelow || startsWithArrow(all[line]?.text ?? '')) return true;
    return line < Math.max(own, 1) ? isValue(item) : isValue(item) && own === 0;
  };
  const stop = others.findIndex((item) => !continues(item));
  const last = [first, ...others].at(stop) as Item;
  const used = lines.slice(0, lineOf(last.end) + 1);
  const { pattern, remark = '' } = first;
  const isOne =
    last === first && pattern && first.remark !== undefined && !(isVague(pattern) && remark);
  const isHedged = hedges(remark) || marker?.approximate;
  if (!isOne) return { ...claimOf(used, head), ...worded, isHedged };
  return { ...claimOf(used, head, first.end - pattern.end), ...worded, remark, isHedged };
}

/** Some authors repeat the arrow on each line. */
function withoutArrow(line: Line): Line {
  if (!startsWithArrow(line.text)) return line;
  const [arrow = '', space = ''] = /^\S*?[^\s=~-]([ \t]*)/.exec(line.text) ?? [];
  return { ...dropStart(line, arrow.length), indent: line.indent + Math.max(space.length - 1, 0) };
}

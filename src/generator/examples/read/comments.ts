// Which comments belong to which statement of a block.
import {
  findClaim,
  type Marker,
  namesTheResult,
  readMarker,
  type Span,
  startsWithArrow,
} from './claims/index.js';

/** An example's code, with where its comments are. */
interface Commented {
  code: string;
  comments: Span[];
}

export interface Following {
  /** The comments that may hold the statement's claim. */
  block: Span[];
  /** How many of them cannot be the caption of the next statement. */
  own: number;
}

export function within(comments: Span[], start: number, end: number): Span[] {
  return comments.filter((comment) => comment.start >= start && comment.end <= end);
}

export function lineBreaks(code: string, start: number, end: number): number {
  return code.slice(start, end).split('\n').length - 1;
}

/** For each statement of a block, the comments that follow it. */
export function commentsAfter(source: Commented, statements: Span[], bounds: Span): Following[] {
  const { code, comments } = source;
  const claimsLead = hasLeadingClaims(source, statements, bounds);
  return statements.map((statement, index) => {
    const next = statements[index + 1];
    const after = within(comments, statement.end, next?.start ?? bounds.end);
    const sameLine = after.filter(({ start }) => lineBreaks(code, statement.end, start) === 0);
    const block = firstBlock(code, statement.end, after, next);
    const touchesNext = next && lineBreaks(code, (block.at(-1) ?? statement).end, next.start) < 2;
    if (!touchesNext) return { block, own: block.length };
    // "Logs 2" between an assignment and a `console.log` speaks of the latter.
    const caption = block[sameLine.length];
    const logs = ({ start }: Span): boolean => code.startsWith('console.', start);
    const isOfNext = caption && markerOf(code, caption)?.ofOutput && logs(next) && !logs(statement);
    return { block: claimsLead || isOfNext ? sameLine : block, own: sameLine.length };
  });
}

/** The comments that follow `from` with no blank line. One may stand above an arrow or "Logs:". */
function firstBlock(code: string, from: number, comments: Span[], next?: Span): Span[] {
  const count = comments.findIndex((comment, index) => {
    const above = comments[index - 1];
    if (isTitle(code, comment) && lineBreaks(code, from, comment.start) > 0) return true;
    if (lineBreaks(code, above?.end ?? from, comment.start) < 2) return false;
    const marker = markerOf(code, comment);
    if (!marker || (above && lineBreaks(code, from, above.start) > 0)) return true;
    const text = textOf(code, comment);
    const isHeading = marker.length >= text.length;
    const last = runFrom({ code, comments }, comment).at(-1) as Span;
    // "Output: 5" right above a statement is about that statement.
    const leadsNext = next && lineBreaks(code, last.end, next.start) < 2;
    // So is "== Options", whose signs are no arrow.
    const isCaption = !startsWithArrow(text) && /^\p{Lu}/u.test(text.slice(marker.length));
    if (marker.kind === 'arrow') return Boolean(leadsNext) && isCaption && !marker.illustrative;
    const isLabel = isHeading || (!leadsNext && text.slice(0, marker.length).includes(':'));
    return !isLabel || (marker.subject !== undefined && !namesTheResult(marker.subject));
  });
  return count < 0 ? comments : comments.slice(0, count);
}

/** The comments that stand one below another from the first on, with no code between them. */
export function runFrom({ code, comments }: Commented, first: Span): Span[] {
  const rest = comments.slice(comments.indexOf(first));
  const count = rest.findIndex(
    ({ start }, index) =>
      index > 0 && !/^[ \t]*\n[ \t]*$/.test(code.slice(rest[index - 1]?.end, start)),
  );
  return count < 0 ? rest : rest.slice(0, count);
}

/** Some authors put "// returns 3" above each call. Read as usual, all would be off by one. */
function hasLeadingClaims(
  { code, comments }: Commented,
  statements: Span[],
  bounds: Span,
): boolean {
  const last = statements.at(-1);
  if (!last) return false;
  const leads = statements.some((statement, index) => {
    const previousEnd = statements[index - 1]?.end;
    const above = within(comments, previousEnd ?? bounds.start, statement.start).at(-1);
    if (!above || lineBreaks(code, above.end, statement.start) > 1) return false;
    if (isTitle(code, above)) return false;
    const followsPrevious = previousEnd && lineBreaks(code, previousEnd, above.start) < 2;
    const isTheLast = statement === last && lineBreaks(code, previousEnd ?? 0, above.start) > 0;
    const marker = markerOf(code, above);
    if (followsPrevious && !(isTheLast && marker?.kind === 'words' && !marker.subject))
      return false;
    return findClaim(code, [above], 0) !== undefined;
  });
  return leads && !findClaim(code, within(comments, last.end, bounds.end), 0);
}

const textOf = (code: string, { start, end }: Span): string => code.slice(start + 2, end).trim();

/** A heading between signs, as in `= Lazy evaluation =`, `=== Usage ===` or `>>> Setup <<<`. */
const isTitle = (code: string, comment: Span): boolean =>
  /^[=>~-]+ .*\p{L}.* [=<~-]+$/u.test(textOf(code, comment));

const markerOf = (code: string, comment: Span): Marker | undefined =>
  readMarker(textOf(code, comment));

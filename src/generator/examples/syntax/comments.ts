// Which comments belong to which statement of a block.
import { readMarker } from '../claims/claim-comment.js';
import { findClaim } from '../claims/find-claim.js';
import type { Span } from './parse.js';

/** An example's code, with where its comments are. */
export interface Commented {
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
    const block = firstBlock(code, statement.end, after);
    const touchesNext = next && lineBreaks(code, (block.at(-1) ?? statement).end, next.start) < 2;
    if (!touchesNext) return { block, own: block.length };
    // "Logs 2" between an assignment and a `console.log` speaks of the latter.
    const caption = block[sameLine.length];
    const logs = ({ start }: Span): boolean => code.startsWith('console.', start);
    const isOfNext = caption && markerOf(code, caption)?.ofOutput && logs(next) && !logs(statement);
    return { block: claimsLead || isOfNext ? sameLine : block, own: sameLine.length };
  });
}

/** The comments that follow `from` with no blank line; an arrow or "Output:" may stand after one. */
function firstBlock(code: string, from: number, comments: Span[]): Span[] {
  const count = comments.findIndex((comment, index) => {
    if (lineBreaks(code, comments[index - 1]?.end ?? from, comment.start) < 2) return false;
    const isHeading = /^\W*output:$/i.test(code.slice(comment.start, comment.end).trimEnd());
    return index > 0 || !(isHeading || markerOf(code, comment)?.kind === 'arrow');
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
    const followsPrevious = previousEnd && lineBreaks(code, previousEnd, above.start) < 2;
    const isTheLast = statement === last && lineBreaks(code, previousEnd ?? 0, above.start) > 0;
    const marker = markerOf(code, above);
    if (followsPrevious && !(isTheLast && marker?.kind === 'words' && !marker.subject))
      return false;
    return findClaim(code, [above], 0) !== undefined;
  });
  return leads && !findClaim(code, within(comments, last.end, bounds.end), 0);
}

function markerOf(code: string, comment: Span): ReturnType<typeof readMarker> {
  return readMarker(code.slice(comment.start + 2, comment.end).trimStart());
}

import { readMarker } from '../claims/claim-comment.js';
import { type FoundClaim, findClaim } from '../claims/find-claim.js';
import { type Piece, parseExample, type Span } from './parse.js';

/** A top-level statement of an example, with the comments that belong to it. */
export type Statement = Piece & {
  /** The statement alone, without comments. */
  source: string;
  /** As typed, with the comments above it and without its claim. */
  text: string;
  /** The same with its claim. */
  textWithClaim: string;
  lineOffset: number;
  claim?: FoundClaim;
};

/** Split an example into statements, and find the claim of each. */
export function splitExample(code: string): Statement[] {
  const { pieces, comments } = parseExample(code);
  const claimsLead = hasLeadingClaims(code, pieces, comments);
  let [shownUpTo, lineOffset, countedUpTo] = [0, 0, 0];
  return pieces.map((piece, index) => {
    const next = pieces[index + 1];
    const after = within(comments, piece.end, next?.start ?? code.length);
    const sameLine = after.filter((comment) => lineBreaks(code, piece.end, comment.start) === 0);
    const block = firstBlock(code, piece.end, after);
    const touchesNext = !!next && lineBreaks(code, (block.at(-1) ?? piece).end, next.start) < 2;
    const claim = findClaim(code, claimsLead && touchesNext ? sameLine : block, touchesNext);

    const own = next && touchesNext ? sameLine : block;
    const end = next ? Math.max((own.at(-1) ?? piece).end, claim?.comments.end ?? 0) : code.length;
    const start = shownUpTo;
    shownUpTo = end;
    lineOffset += lineBreaks(code, countedUpTo, piece.start);
    countedUpTo = piece.start;
    const textWithClaim = tidy(code.slice(start, end));
    return {
      ...piece,
      source: withoutComments(code, piece, within(comments, piece.start, piece.end)),
      text: claim ? tidy(withoutClaim(code, { start, end }, claim)) : textWithClaim,
      textWithClaim,
      lineOffset,
      claim,
    };
  });
}

/** The comments that follow `from` with no blank line; an arrow may stand after one. */
function firstBlock(code: string, from: number, comments: Span[]): Span[] {
  const count = comments.findIndex((comment, index) => {
    if (lineBreaks(code, comments[index - 1]?.end ?? from, comment.start) < 2) return false;
    return index > 0 || markerOf(code, comment)?.kind !== 'arrow';
  });
  return count < 0 ? comments : comments.slice(0, count);
}

/** Some authors put "// returns 3" above each call. Read as usual, all would be off by one. */
function hasLeadingClaims(code: string, pieces: Piece[], comments: Span[]): boolean {
  const last = pieces.at(-1);
  if (!last || comments.some((comment) => comment.start > last.end)) return false;
  return pieces.some((piece, index) => {
    const previousEnd = pieces[index - 1]?.end;
    const above = within(comments, previousEnd ?? 0, piece.start).at(-1);
    if (!above || lineBreaks(code, above.end, piece.start) > 1) return false;
    const followsPrevious = previousEnd && lineBreaks(code, previousEnd, above.start) < 2;
    const isTheLast = piece === last && lineBreaks(code, previousEnd ?? 0, above.start) > 0;
    const marker = markerOf(code, above);
    if (followsPrevious && !(isTheLast && marker?.kind === 'words' && !marker.subject))
      return false;
    return findClaim(code, [above], true) !== undefined;
  });
}

function markerOf(code: string, comment: Span): ReturnType<typeof readMarker> {
  return readMarker(code.slice(comment.start + 2, comment.end).trimStart());
}

function within(comments: Span[], start: number, end: number): Span[] {
  return comments.filter((comment) => comment.start >= start && comment.end <= end);
}

function lineBreaks(code: string, start: number, end: number): number {
  return code.slice(start, end).split('\n').length - 1;
}

function withoutComments(code: string, span: Span, comments: Span[]): string {
  const starts = [span.start, ...comments.map((comment) => comment.end)];
  const parts = starts.map((start, index) => code.slice(start, comments[index]?.start ?? span.end));
  return parts.reduce((text, part) => text.trimEnd() + part);
}

function withoutClaim(code: string, span: Span, { comments, remark }: FoundClaim): string {
  const before = code.slice(span.start, comments.start);
  return (remark ? `${before}// ${remark}` : before.trimEnd()) + code.slice(comments.end, span.end);
}

/** Drop the end of the line above, but keep one blank line that set the statement apart. */
function tidy(text: string): string {
  return text
    .replace(/^[ \t;]*\n?/, '')
    .replace(/^\s*\n/, '\n')
    .trimEnd();
}

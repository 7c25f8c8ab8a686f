// Comments that state a type.

import { commentLines, dropStart, joinLines, type Line } from './comment-lines.js';
import { claimOf, type FoundClaim } from './find-claim.js';
import { bracketed } from './items.js';
import { readMarker } from './markers.js';
import type { Span } from './pattern.js';

const QUERY = /^(?:(\^\?)|\$ExpectType\b)[ \t]*/;

/** A `^?` or `$ExpectType` in the first of these comments. The others may continue it. */
export function readQuery(code: string, comments: Span[]): FoundClaim | undefined {
  const lines = comments.flatMap((comment) => commentLines(code, comment));
  const match = QUERY.exec(lines[0]?.text ?? '');
  if (!match) return undefined;
  return { ...typeClaim(lines, match[0].length), query: match[1] ? 'query' : 'expect-type' };
}

/** The claim in the comments after a declaration that has no value. */
export function findTypeClaim(code: string, comments: Span[]): FoundClaim | undefined {
  const lines = comments.flatMap((comment) => commentLines(code, comment));
  for (const [index, { text }] of lines.entries()) {
    const marker = readMarker(text);
    if (marker?.kind !== 'arrow' || marker.illustrative) continue;
    return { ...typeClaim(lines.slice(index), marker.length), marker };
  }
  return undefined;
}

/** A type goes on while a bracket is open, or a line starts or ends with an operator. */
function typeClaim(all: Line[], markerLength: number): FoundClaim {
  const [head] = all as [Line];
  const first = dropStart(head, markerLength);
  const lines = [...(first.text || all.length === 1 ? [first] : []), ...all.slice(1)];
  let count = 0;
  do {
    const rest = joinLines(lines.slice(count));
    count += rest.slice(0, bracketed(rest)).split('\n').length;
  } while (
    count < lines.length &&
    (/^[|&]/.test(lines[count]?.text ?? '') || /[|&]$/.test(lines[count - 1]?.text ?? ''))
  );
  return { ...claimOf(lines.slice(0, count), head), kind: 'type' };
}

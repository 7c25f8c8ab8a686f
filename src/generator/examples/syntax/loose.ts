// Claims that follow no statement which could answer them, or that point at their subject.
import type { Node } from '@babel/types';
import type { FoundClaim } from '../claims/find-claim.js';
import { lineBreaks } from './comments.js';
import { type Span, spanOf } from './parse.js';
import type { Place } from './site.js';

/** Give the claim to one of the `places`, or add one for it. `nodes` are the statements and members. */
export function placeLoose(claim: FoundClaim, code: string, nodes: Node[], places: Place[]): void {
  const { start, end } = claim.comments as Span;
  const standsAlone = code.slice(code.lastIndexOf('\n', start) + 1, start).trim() === '';
  const below =
    claim.query === 'expect-type' && standsAlone && nodes.find((node) => spanOf(node).start > end);
  const leads = below && lineBreaks(code, end, spanOf(below).start) === 1;
  const node = leads ? below : nodeBefore(nodes, start);
  const host = node && places.find((place) => place.node === node && place.end <= start);
  if (claim.query && host && !host.claim) {
    Object.assign(host, { claim, shownTo: Math.max(end, host.shownTo) });
    return;
  }
  const span = node ? spanOf(node) : { start, end: start };
  places.push({ ...span, role: 'stray', node, claim, shownTo: leads ? span.end : end });
}

/** The statement or member that ends last before an offset, or else the one around it. */
function nodeBefore(nodes: Node[], offset: number): Node | undefined {
  const around = nodes.findLast((node) => spanOf(node).start < offset && spanOf(node).end > offset);
  const before = nodes.filter((node) => {
    const { start, end } = spanOf(node);
    return end <= offset && start >= (around?.start ?? 0);
  });
  const end = Math.max(...before.map((node) => spanOf(node).end));
  return before.find((node) => node.end === end) ?? around;
}

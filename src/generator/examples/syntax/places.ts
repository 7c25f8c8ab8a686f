// Finds the code that claims are about, at every depth.
import type { Node } from '@babel/types';
import { assertionFinder } from '../assertions/find-assertion.js';
import { startsWithArrow } from '../claims/claim-comment.js';
import { commentLines } from '../claims/comment-lines.js';
import { type FoundClaim, findClaim } from '../claims/find-claim.js';
import { readThrowClaim } from '../claims/throw-claim.js';
import { findTypeClaim, readQuery } from '../claims/type-comment.js';
import { commentsAfter, type Following, runFrom, within } from './comments.js';
import { placeLoose } from './loose.js';
import { type Parsed, type Span, spanOf } from './parse.js';
import { formOf, shapeOf } from './shape.js';
import type { Place } from './site.js';
import { walk } from './walk.js';

export function findPlaces(code: string, { pieces, comments }: Parsed): Place[] {
  const source = { code, comments };
  const roots = pieces.flatMap(({ node }) => node ?? []);
  const findAssertion = assertionFinder(code, roots);
  const places: Place[] = [];
  const free = new Set(comments);
  const take = (claim: FoundClaim | undefined): void => {
    const { start = 0, end = 0 } = claim?.tentative ? {} : (claim?.comments ?? {});
    for (const comment of within(comments, start, end)) free.delete(comment);
  };

  // These name their subject by where they stand, so they are set aside first.
  const queries = comments.flatMap((comment) => {
    const isQuery = /^\W*?(?:\^\?|\$ExpectType)/.test(code.slice(comment.start, comment.end));
    return (isQuery && readQuery(code, runFrom(source, comment))) || [];
  });
  queries.forEach(take);

  function claimOn(node: Node | undefined, following: Following): FoundClaim | undefined {
    const block = following.block.filter((comment) => free.has(comment));
    const own = following.block.slice(0, following.own).filter((each) => free.has(each)).length;
    if (block.length === 0 && !node) return undefined;
    const { kind, value } = formOf(node);
    if (kind === 'types-only' || kind === 'import') return findTypeClaim(code, block);
    const written = findClaim(code, block, own);
    const assertion = kind === 'expression' && value ? findAssertion(value) : undefined;
    // An assertion that is said to throw is the subject of the claim, not the claim.
    return assertion && !readThrowClaim(written?.text ?? '') ? assertion : written;
  }

  function addInner(node: Node, following: Following, arrowsOnly = false): void {
    const claim = claimOn(node, following);
    if (!claim || (arrowsOnly && !claim.kind && claim.marker?.kind !== 'arrow')) return;
    if (claim.tentative && !isConsoleCall(node)) return;
    take(claim);
    const span = spanOf(node);
    places.push({ ...span, role: 'inner', node, claim, shownTo: claim.comments?.end ?? span.end });
  }

  const isConsoleCall = (node: Node): boolean => shapeOf(code, node).logs;

  /** The comments that stand right after a node, on its line and below. */
  function rightAfter(node: Node): Following {
    const { end } = spanOf(node);
    const first = comments.find(({ start }) => start >= end);
    const adjoins = first && /^[ \t]*$/.test(code.slice(end, first.start));
    return adjoins ? { block: runFrom(source, first), own: 1 } : { block: [], own: 0 };
  }

  const nodes: Node[] = [];
  for (const root of roots) {
    walk(root, (node, parent, key) => {
      if (/(?:Statement|Declaration|Property|Signature)$/.test(node.type)) nodes.push(node);
      const body = statementsIn(node);
      const following = body ? commentsAfter(source, body.map(spanOf), boundsOf(node, parent)) : [];
      for (const [index, each] of (body ?? []).entries()) {
        if (!endsInBranch(each, rightAfter)) addInner(each, following[index] as Following);
      }
      const isBranch = parent?.type === 'IfStatement' && key !== 'test';
      if (isBranch && node.type === 'ExpressionStatement') addInner(node, rightAfter(node));
      const isLoopBody =
        key === 'body' && node.type === 'ExpressionStatement' && !statementsIn(parent ?? node);
      if (isLoopBody) addInner(node, { block: [], own: 0 });
      const isBody = parent?.type === 'ArrowFunctionExpression' && key === 'body' && !body;
      const isLink = parent?.type === 'MemberExpression' && node.type === 'CallExpression';
      const endsWithRoot = node.end === root.end;
      if ((isBody && !endsWithRoot) || (isLink && rightAfter(node).own > 0)) {
        addInner(node, rightAfter(node), !isConsoleCall(node));
      }
    });
  }

  const following = commentsAfter(source, pieces, { start: 0, end: code.length });
  for (const [index, piece] of pieces.entries()) {
    const after = following[index] as Following;
    const claim = claimOn(piece.node, after);
    take(claim);
    const last = after.block.slice(0, after.own).findLast((comment) => free.has(comment));
    const shownTo = Math.max(piece.end, last?.end ?? 0, claim?.comments?.end ?? 0);
    places.push({ ...piece, role: 'statement', claim, shownTo });
  }

  for (const claim of queries) placeLoose(claim, code, nodes, places);
  for (const comment of pieces.length > 0 ? comments : []) {
    const isArrow = startsWithArrow(commentLines(code, comment)[0]?.text ?? '');
    const run = isArrow && free.has(comment) ? runFrom(source, comment) : [];
    const claim = findTypeClaim(
      code,
      run.filter((each) => free.has(each)),
    );
    take(claim);
    if (claim) placeLoose({ ...claim, kind: undefined }, code, nodes, places);
  }
  markCounting(places.flatMap(({ claim }) => claim ?? []));
  return places;
}

function markCounting(claims: FoundClaim[]): void {
  const numbers = claims.filter(({ marker, text }) => !marker && /^\d+$/.test(text));
  const sorted = numbers.map(({ text }) => Number(text)).sort((a, b) => a - b);
  if (sorted.length < 2 || sorted.some((number, index) => number !== index + 1)) return;
  for (const claim of numbers) claim.counts = true;
}

function statementsIn(node: Node): Node[] | undefined {
  if (node.type === 'SwitchCase') return node.consequent;
  const isBlock = /^(?:BlockStatement|StaticBlock|TSModuleBlock)$/.test(node.type);
  return isBlock && 'body' in node ? (node.body as Node[]) : undefined;
}

/** A `case` ends with its last statement, before the comment on that. */
function boundsOf(node: Node, parent: Node | undefined): Span {
  if (node.type !== 'SwitchCase' || parent?.type !== 'SwitchStatement') return spanOf(node);
  const next = parent.cases[parent.cases.indexOf(node) + 1];
  return { start: spanOf(node).start, end: next ? spanOf(next).start : spanOf(parent).end };
}

/** In `if (a) f() // => 1`, the claim is about the call. */
function endsInBranch(node: Node, rightAfter: (node: Node) => Following): boolean {
  if (node.type !== 'IfStatement') return false;
  const last = node.alternate ?? node.consequent;
  if (last.type === 'IfStatement') return endsInBranch(last, rightAfter);
  return last.type === 'ExpressionStatement' && rightAfter(last).own > 0;
}

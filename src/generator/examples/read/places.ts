// Finds the code that claims are about, at every depth.
import type { Node } from '@babel/types';
import type { AssertionFinder } from './assertions.js';
import {
  commentLines,
  type FoundClaim,
  findClaim,
  findTypeClaim,
  readQuery,
  readThrowClaim,
  type Span,
  startsWithArrow,
} from './claims/index.js';
import { commentsAfter, type Following, lineBreaks, runFrom, within } from './comments.js';
import { formOf, partsOfStatement } from './form.js';
import { type Parsed, spanOf } from './parse.js';
import type { Statement } from './plan.js';
import { walk } from './walk.js';

/** Code that becomes a statement of the plan, before its text is cut from the block. */
export interface Place extends Span, Pick<Statement, 'role' | 'syntaxError'> {
  node?: Node;
  claim?: FoundClaim;
  /** Where the comments that belong to it end. */
  shownTo: number;
}

export function findPlaces(
  code: string,
  { pieces, comments }: Parsed,
  findAssertion: AssertionFinder,
): Place[] {
  const source = { code, comments };
  const roots = pieces.flatMap(({ node }) => node ?? []);

  const places: Place[] = [];
  const free = new Set(comments);
  const take = (claim: FoundClaim | undefined): void => {
    const { start = 0, end = 0 } = claim?.isProse ? {} : (claim?.comments ?? {});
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
    const { kind, value } = partsOfStatement(node);
    if (kind === 'types-only' || kind === 'import') return findTypeClaim(code, block);
    const written = findClaim(code, block, own);
    const assertion = kind === 'expression' && value ? findAssertion(value) : undefined;
    // An assertion that is said to throw is the subject of the claim, not the claim.
    return assertion && !readThrowClaim(written?.text ?? '') ? assertion : written;
  }

  function addInner(node: Node, following: Following, arrowsOnly = false): void {
    const claim = claimOn(node, following);
    if (!claim || (arrowsOnly && !claim.kind && claim.marker?.kind !== 'arrow')) return;
    if (claim.isProse && !isConsoleCall(node)) return;
    take(claim);
    const span = spanOf(node);
    places.push({ ...span, role: 'inner', node, claim, shownTo: claim.comments?.end ?? span.end });
  }

  const isConsoleCall = (node: Node): boolean => formOf(code, node).logs === true;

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
    places.push({ ...piece, role: 'top', claim, shownTo });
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

/** Give the claim to one of the `places`, or add one for it. `nodes` are the statements and members. */
function placeLoose(claim: FoundClaim, code: string, nodes: Node[], places: Place[]): void {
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

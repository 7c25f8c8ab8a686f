// Splits one block into statements, each with its claim and the text that is shown for it.
import type { Node } from '@babel/types';
import { steeringSpans } from '../../markdown/steering.js';
import { type AssertionFinder, assertionFinder } from './assertions.js';
import {
  type FoundClaim,
  outputClaim,
  type ParsedClaim,
  parseClaim,
  partsOf,
  type Span,
} from './claims/index.js';
import { within } from './comments.js';
import type { Located } from './compile.js';
import { applyEdits, type Edit } from './edits.js';
import { formOf, partsOfStatement } from './form.js';
import { findIgnoreMarks, ignoredPlaces } from './ignore.js';
import { mergeUses, namesOf } from './names.js';
import { parseExample, spanOf } from './parse.js';
import { findPlaces, type Place } from './places.js';
import type { Block, Use } from './plan.js';

const SPEAKS_OF_WAITING = /\b(?:after|later|wait|elapse|pass)/i;

/** The statements of a block, numbered from `first`. Their needs and compiled code come later. */
export function readStatements(
  { code, output }: Pick<Block, 'code' | 'output'>,
  first = 0,
  finderFor = (roots: Node[]): AssertionFinder =>
    assertionFinder(code, roots, new Map(), () => false),
): Located[] {
  const whole = parseExample(code);
  const { marks, comments } = findIgnoreMarks(code, whole.comments);
  const parsed = { ...whole, comments };
  const roots = parsed.pieces.flatMap(({ node }) => node ?? []);
  const places = inOrderShown(code, findPlaces(code, parsed, finderFor(roots)));
  const last = places.findLast(({ role }) => role === 'top');
  if (output && last && (!last.claim || last.claim.isProse)) {
    last.claim = outputClaim(output, code.length);
  }

  const ignored = ignoredPlaces(code, whole.comments, marks, places);
  const hidden = steeringSpans(code).map((span) => ({ ...span, text: '' }));
  const lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const tops = [...places.entries()].filter(([, { role }]) => role === 'top');
  let [shownUpTo, previousEnd] = [0, 0];
  return places.map((place, at): Located => {
    const { start, end, role, syntaxError } = place;
    const shown = { start: shownUpTo, end: at < places.length - 1 ? place.shownTo : code.length };
    shownUpTo = shown.end;
    const inside = within(comments, start, end);
    const above = role === 'top' ? within(comments, previousEnd, start) : [];
    if (role === 'top') previousEnd = end;
    const node = role === 'stray' ? undefined : place.node;
    const [homeAt, home] = (role === 'inner' && tops.find(([, top]) => covers(top, place))) || [];
    const handler = home?.node?.type === 'TryStatement' ? home.node.handler : undefined;
    const claim = place.claim && parseClaim(place.claim, role === 'inner');
    const names = namesOf(partsOfStatement(node).node);
    const named = claim ? usesOf(claim).filter(({ name }) => !names.declares.includes(name)) : [];
    const lineOffset = lineStarts.findLastIndex((offset) => offset <= start);
    const says = (pattern: RegExp) => (span: Span) =>
      pattern.test(code.slice(span.start, span.end));
    const flags = {
      isIgnored: ignored.has(place),
      ignoredBecause: ignored.get(place),
      hasInner: role === 'top' && places[at - 1]?.role === 'inner',
      isInHandler: handler && start > spanOf(handler).start,
      elides: isPlaceholder(node) || inside.some((comment) => isElision(code, comment)),
      followsElision: above.some((comment) => isElision(code, comment)),
      followsWait: within(comments, shown.start, shown.end).some(says(SPEAKS_OF_WAITING)),
    };
    return {
      node: place.node,
      statement: {
        index: first + at,
        ...{ role, start, end, lineOffset, syntaxError, claim },
        home: homeAt === undefined ? undefined : first + homeAt,
        column: role === 'top' ? undefined : code.slice(lineStarts[lineOffset]).search(/\S|$/),
        source: withoutComments(code, place, within(whole.comments, start, end)),
        text: textOf(code, shown, [...hidden, ...withoutClaim(code, shown, place.claim)]),
        textWithClaim: textOf(code, shown, hidden),
        ...formOf(code, node),
        ...names,
        uses: mergeUses([...names.uses, ...named]),
        ...Object.fromEntries(Object.entries(flags).filter(([, holds]) => holds)),
        needs: [],
      },
    };
  });
}

const covers = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** A result is shown below the line that its code ends on, and an inner one before the outer. */
function inOrderShown(code: string, places: Place[]): Place[] {
  const tops = places.filter(({ role }) => role === 'top');
  for (const place of places.filter(({ role }) => role !== 'top')) {
    const lineEnd = place.shownTo + code.slice(place.shownTo).search(/\n|$/);
    const home = place.role === 'inner' ? tops.find((top) => covers(top, place)) : undefined;
    if (home) home.shownTo = Math.max(home.shownTo, place.shownTo);
    place.shownTo = home ? Math.min(lineEnd, home.shownTo) : lineEnd;
  }
  const rank = { inner: 0, top: 1, stray: 2 };
  return places.toSorted((a, b) => a.shownTo - b.shownTo || rank[a.role] - rank[b.role]);
}

/** The names in a claim such as `// => some(1)`. They may be mere words, so none has to exist. */
function usesOf({ kind, isProse, items }: ParsedClaim): Use[] {
  if (kind || isProse) return [];
  const sources = items
    .flatMap(({ pattern }) => (pattern ? partsOf(pattern) : []))
    .flatMap((part) => (part.kind === 'string' && part.inner ? partsOf(part.inner) : part))
    .flatMap((part) => (part.kind === 'code' ? part.source : ('name' in part && part.name) || []));
  return sources
    .flatMap((source) => namesOf(parseExample(`(${source})`).pieces[0]?.node).uses)
    .map((use) => ({ ...use, isOptional: true }));
}

function withoutComments(code: string, span: Span, comments: Span[]): string {
  const starts = [span.start, ...comments.map((comment) => comment.end)];
  const parts = starts.map((start, index) => code.slice(start, comments[index]?.start ?? span.end));
  return parts.reduce((text, part) => text.trimEnd() + part);
}

function withoutClaim(code: string, shown: Span, claim: FoundClaim | undefined): Edit[] {
  const { comments, remark } = claim ?? {};
  if (!comments || !covers(shown, comments)) return [];
  if (remark) return [{ ...comments, text: `// ${remark}` }];
  const start = shown.start + code.slice(shown.start, comments.start).trimEnd().length;
  return [{ start, end: comments.end, text: '' }];
}

/** It drops the end of the line above, but keeps one blank line that set the statement apart. */
function textOf(code: string, shown: Span, edits: Edit[]): string {
  const own = edits
    .filter(({ start, end }) => end > shown.start && start < shown.end)
    .map(({ start, end, text }) => ({
      start: Math.max(start, shown.start) - shown.start,
      end: end - shown.start,
      text,
    }));
  return applyEdits(code.slice(shown.start, shown.end), own)
    .replace(/^[ \t;]*\n?/, '')
    .replace(/^\s*\n/, '\n')
    .trimEnd();
}

/** `// ...`, a comment that is all there is between brackets, or "more items" at the end of a list. */
function isElision(code: string, { start, end }: Span): boolean {
  const text = code.slice(start, end);
  if (/^\W*?(?:\.{3}|…)/.test(text)) return true;
  if (!/^\s*[\]})]/.test(code.slice(end))) return false;
  const saysMore = /\.{3}|…|\b(?:more|rest|others?|etc|so on|omitted)\b/i.test(text);
  return saysMore || /[[{(]$/.test(code.slice(0, start).trimEnd());
}

/** As in `const token = 'eyJ...'`. */
function isPlaceholder(node: Node | undefined): boolean {
  const { kind, value } = partsOfStatement(node);
  return kind === 'variable' && value?.type === 'StringLiteral' && /(?:\.{3}|…)$/.test(value.value);
}

import { within } from './comments.js';
import { isElision, isPlaceholder } from './elision.js';
import type { Names } from './names.js';
import { parseExample, type Span } from './parse.js';
import { findPlaces } from './places.js';
import { shapeOf } from './shape.js';
import type { Place, Site, Statement } from './site.js';

export interface ReadExample {
  statements: Statement[];
  /** One for each step, in the order in which their results are shown. */
  sites: Site[];
}

/** Split an example into its top-level statements. */
export function splitExample(code: string): Statement[] {
  return readExample(code).statements;
}

/** What each top-level statement does with names. */
export function namesOfCode(code: string): Names[] {
  return parseExample(code).pieces.map(({ node }) => shapeOf(code, node).names);
}

/** Split an example into statements, and find every claim. */
export function readExample(code: string): ReadExample {
  const parsed = parseExample(code);
  const { comments } = parsed;
  const places = inOrderShown(code, findPlaces(code, parsed));
  const lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  let [shownUpTo, previousEnd] = [0, 0];
  const sites = places.map((place, index): Site => {
    const { start, end, claim, role } = place;
    const shown = {
      start: shownUpTo,
      end: index < places.length - 1 ? place.shownTo : code.length,
    };
    shownUpTo = shown.end;
    const inside = within(comments, start, end);
    const above = role === 'statement' ? within(comments, previousEnd, start) : [];
    if (role === 'statement') previousEnd = end;
    const shape = shapeOf(code, role === 'stray' ? undefined : place.node);
    const lineStart = code.lastIndexOf('\n', start - 1) + 1;
    return {
      ...place,
      index,
      shape,
      source: withoutComments(code, place, inside),
      text: tidy(withoutClaim(code, shown, claim)),
      textWithClaim: tidy(code.slice(shown.start, shown.end)),
      lineOffset: lineStarts.findLastIndex((offset) => offset <= start),
      column: role === 'statement' ? undefined : code.slice(lineStart).search(/\S|$/),
      elides: isPlaceholder(shape) || inside.some((comment) => isElision(code, comment)),
      followsElision: above.some((comment) => isElision(code, comment)),
    };
  });
  const inner = sites.filter(({ role }) => role === 'inner');
  const statements = sites
    .filter(({ role }) => role === 'statement')
    .map((site) =>
      Object.assign(site, {
        inner: inner.filter(({ start, end }) => start >= site.start && end <= site.end),
      }),
    );
  return { statements, sites };
}

/** A result is shown below the line that its code ends on, and an inner one before the outer. */
function inOrderShown(code: string, places: Place[]): Place[] {
  const outer = places.filter(({ role }) => role === 'statement');
  for (const place of places.filter(({ role }) => role !== 'statement')) {
    const lineEnd = place.shownTo + code.slice(place.shownTo).search(/\n|$/);
    const host = outer.find(({ start, end }) => start <= place.start && place.end <= end);
    if (host && place.role === 'inner') host.shownTo = Math.max(host.shownTo, place.shownTo);
    place.shownTo = host && place.role === 'inner' ? Math.min(lineEnd, host.shownTo) : lineEnd;
  }
  const rank = { inner: 0, statement: 1, stray: 2 };
  return places.toSorted((a, b) => a.shownTo - b.shownTo || rank[a.role] - rank[b.role]);
}

function withoutComments(code: string, span: Span, comments: Span[]): string {
  const starts = [span.start, ...comments.map((comment) => comment.end)];
  const parts = starts.map((start, index) => code.slice(start, comments[index]?.start ?? span.end));
  return parts.reduce((text, part) => text.trimEnd() + part);
}

function withoutClaim(code: string, shown: Span, claim: Place['claim']): string {
  const { comments, remark } = claim ?? {};
  if (!comments || comments.start < shown.start || comments.end > shown.end) {
    return code.slice(shown.start, shown.end);
  }
  const before = code.slice(shown.start, comments.start);
  const kept = remark ? `${before}// ${remark}` : before.trimEnd();
  return kept + code.slice(comments.end, shown.end);
}

/** Drop the end of the line above, but keep one blank line that set the statement apart. */
function tidy(text: string): string {
  return text
    .replace(/^[ \t;]*\n?/, '')
    .replace(/^\s*\n/, '\n')
    .trimEnd();
}

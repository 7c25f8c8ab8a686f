// `// shortdoc-ignore: reason`, and the statements that it sets aside.
import { IGNORE } from '../../markdown/steering.js';
import type { Span } from './claims/index.js';
import { within } from './comments.js';
import { applyEdits } from './edits.js';
import type { Place } from './places.js';

interface Mark extends Span {
  reason: string;
}

/** The marks, and what is left of the comments. A reason must not be read as a claim. */
export function findIgnoreMarks(code: string, all: Span[]): { marks: Mark[]; comments: Span[] } {
  const marks: Mark[] = [];
  const comments = all.flatMap(({ start, end }) => {
    const text = code.slice(start, end);
    const [found] = text.startsWith('//') ? text.matchAll(IGNORE) : [];
    if (!found) return { start, end };
    marks.push({ start: start + found.index, end, reason: found[1]?.trim() ?? '' });
    return found.index > 0 ? { start, end: start + found.index } : [];
  });
  return { marks, comments };
}

/**
 * Each place that is set aside, with the reason. A mark on a line of its own speaks of the statement
 * below it, and any other of the statement before it.
 */
export function ignoredPlaces(
  code: string,
  comments: Span[],
  marks: Mark[],
  places: Place[],
): Map<Place, string> {
  const hasNoCode = (start: number, end: number): boolean => {
    const blanks = within(comments, start, end).map((comment) => ({ ...comment, text: '' }));
    return start <= end && /^[\s;,]*$/.test(applyEdits(code.slice(0, end), blanks).slice(start));
  };
  const covers = (outer: Span, inner: Span): boolean =>
    outer.start <= inner.start && inner.end <= outer.end;
  const smallestFirst = places.toSorted((a, b) => a.end - a.start - (b.end - b.start));

  const ignored = new Map<Place, string>();
  for (const mark of marks) {
    const standsAlone = /(?:^|\n)[ \t]*$/.test(code.slice(0, mark.start));
    const meant = smallestFirst.findLast(({ start, end }) =>
      standsAlone ? hasNoCode(mark.end, start) : hasNoCode(end, mark.end),
    );
    // Code that claims nothing and stands inside a statement is no place of its own.
    const chosen = meant
      ? places.filter((place) => covers(meant, place))
      : smallestFirst.filter((place) => covers(place, mark)).slice(0, 1);
    for (const place of chosen) ignored.set(place, mark.reason);
  }
  return ignored;
}

/** One of the two texts that git made a conflicted one from. */
export interface Side {
  readonly text: string;
  /** Where a place in this side lies in the conflicted text. */
  offsetInFile(offset: number): number;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

const USUAL_SIZE = 7;
const OPENING = /(?<=^|\n)<{7,}(?= |\r?\n)/g;
const QUOTE = /(?<!\\)(?:\\\\)*"/;

/** The parts of a conflict, and the markers that lead from each to the next. `|` starts the common ancestor. */
const NEXT_PART: Record<string, Record<string, string>> = {
  shared: { '<': 'ours' },
  ours: { '|': 'ancestor', '=': 'theirs' },
  ancestor: { '=': 'theirs' },
  theirs: { '>': 'shared' },
};

/** Each level of conflicts within conflicts doubles the text to read. */
const DEEPEST = 3;

export const hasMarker = (text: string): boolean => text.includes('<<<<<<<');

/**
 * Git's `conflict-marker-size` makes all the markers of a file longer. Lines of any other length are
 * text, such as the rule under a heading in a note.
 */
function markersIn(text: string): RegExpExecArray[] {
  const sizes = new Set(text.match(OPENING)?.map(({ length }) => length));
  const [size = USUAL_SIZE] = sizes.size === 1 ? sizes : [];
  const marker = String.raw`(?<=^|\n)(?:([<|>])\1{${size - 1}}(?: .*)?|={${size}} *)\r?(?:\n|$)`;
  return [...text.matchAll(new RegExp(marker, 'g'))];
}

export const countMarkers = (text: string): number => markersIn(text).length;

/**
 * Git cuts by lines, also through records and strings, so each side is put together before it is read.
 * A conflict within a side, which was committed unresolved, stays in that side.
 *
 * @param isSound Whether the text reads without a fault as it stands.
 */
export function splitConflicts(
  text: string,
  isSound: boolean,
): { conflicts: Span[]; sides: [ours: Side, theirs: Side] } | undefined {
  if (!hasMarker(text)) return undefined;
  const [ours, theirs, conflicts]: [Span[], Span[], Span[]] = [[], [], []];
  let [part, start, opening, depth] = ['shared', 0, 0, 0];
  for (const { 0: marker, 1: sign = '=', index } of markersIn(text)) {
    const next = depth === 0 && NEXT_PART[part]?.[sign];
    if (!next) {
      if (sign === '<' && ++depth > DEEPEST) return undefined;
      if (sign === '>' && depth > 0) depth--;
      continue;
    }
    if (part === 'shared' || part === 'ours') ours.push({ start, end: index });
    if (part === 'shared' || part === 'theirs') theirs.push({ start, end: index });
    if (next === 'ours') opening = index;
    if (next === 'shared') conflicts.push({ start: opening, end: index });
    [part, start] = [next, index + marker.length];
  }
  // In a sound file, markers that all lie in one string are part of someone's annotation.
  const isReal = ({ start, end }: Span) => !isSound || QUOTE.test(text.slice(start, end));
  if (part !== 'shared' || !conflicts.some(isReal)) return undefined;
  const last = { start, end: text.length };
  return { conflicts, sides: [sideOf(text, [...ours, last]), sideOf(text, [...theirs, last])] };
}

function sideOf(text: string, spans: readonly Span[]): Side {
  return {
    text: spans.map(({ start, end }) => text.slice(start, end)).join(''),
    offsetInFile(offset) {
      let left = offset;
      for (const { start, end } of spans) {
        if (left < end - start) return start + left;
        left -= end - start;
      }
      return text.length;
    },
  };
}

import { foldCase } from '../fold-case.js';
import { type Bookmark, getNumber, getText, type PropertyChanges } from '../store/bookmark.js';
import { indexToPosition, positionToIndex } from './code-points.js';

/** A place in a text, with enough of its surroundings to find it again after edits. */
export interface Anchor {
  /** In code points, from 1. */
  readonly position?: number | null | undefined;
  /** The text that follows the position. */
  readonly frontContext?: string | null | undefined;
  /** The text that precedes it. */
  readonly rearContext?: string | null | undefined;
}

/** Where an anchor lands, and how far that can be trusted. */
export interface ResolvedPosition {
  readonly position: number;
  /** Whether the search for each context found it; `absent` when the anchor has none. */
  readonly front: 'found' | 'lost' | 'absent';
  readonly rear: 'found' | 'lost' | 'absent';
  /** `stale` if a context is lost, else `moved` if the position is not the recorded one, else `exact`. */
  readonly status: 'exact' | 'moved' | 'stale';
}

const CONTEXT_SIZE = 16;

/** Record a position with the 16 characters on each side of it. A side with fewer is left out. */
export function createAnchor(
  text: string,
  position: number,
): Anchor & { readonly position: number } {
  const index = positionToIndex(text, position);
  const front = [...text.slice(index, index + 2 * CONTEXT_SIZE)].slice(0, CONTEXT_SIZE);
  const rear = [...text.slice(Math.max(0, index - 2 * CONTEXT_SIZE), index)].slice(-CONTEXT_SIZE);
  return {
    position: indexToPosition(text, index),
    ...(front.length === CONTEXT_SIZE && { frontContext: front.join('') }),
    ...(rear.length === CONTEXT_SIZE && { rearContext: rear.join('') }),
  };
}

/** Get the position and contexts that a bookmark recorded. */
export function getAnchor(bookmark: Bookmark): Anchor {
  const position = getNumber(bookmark, 'position');
  const frontContext = getText(bookmark, 'front-context-string');
  const rearContext = getText(bookmark, 'rear-context-string');
  return {
    ...(position !== undefined && { position }),
    ...(frontContext !== undefined && { frontContext }),
    ...(rearContext !== undefined && { rearContext }),
  };
}

export function anchorProperties({ position, frontContext, rearContext }: Anchor): PropertyChanges {
  return { 'front-context-string': frontContext, 'rear-context-string': rearContext, position };
}

/**
 * Find where an anchor lands in a text that may have changed, exactly as Emacs does.
 *
 * From the position, it searches forward for the front context, and from there backward for the rear context.
 * Each search ignores case, and is skipped when it finds nothing.
 */
export function resolvePosition(text: string, anchor: Anchor): ResolvedPosition {
  return resolveInFolded(foldCase(text), anchor);
}

export function resolveInFolded(folded: string, anchor: Anchor): ResolvedPosition {
  const { frontContext, rearContext } = anchor;
  const recorded = anchor.position ?? 1;
  let index = positionToIndex(folded, recorded);
  let front: ResolvedPosition['front'] = 'absent';
  let rear: ResolvedPosition['rear'] = 'absent';
  if (frontContext) {
    const start = folded.indexOf(foldCase(frontContext), index);
    front = start < 0 ? 'lost' : 'found';
    if (start >= 0) index = start;
  }
  if (rearContext) {
    const start = folded.slice(0, index).lastIndexOf(foldCase(rearContext));
    rear = start < 0 ? 'lost' : 'found';
    if (start >= 0) index = start + rearContext.length;
  }
  const position = indexToPosition(folded, index);
  const isStale = front === 'lost' || rear === 'lost';
  return {
    position,
    front,
    rear,
    status: isStale ? 'stale' : position === recorded ? 'exact' : 'moved',
  };
}

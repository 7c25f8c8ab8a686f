import { foldCase } from '../fold-case.js';
import type { Anchor } from '../position/anchor.js';
import { indexToPosition, positionToIndex } from '../position/code-points.js';

/**
 * Tells what became of an anchor's text: it is `gone`, or it is at a new position. Gives nothing if
 * it is where it was, or if there is no single place where both contexts meet.
 *
 * Emacs's own search would not do: it looks only forward, and takes the first look-alike.
 */
export function findDrift(folded: string, anchor: Anchor): 'gone' | number | undefined {
  const front = foldCase(anchor.frontContext ?? '');
  const rear = foldCase(anchor.rearContext ?? '');
  const recorded = Math.max(1, anchor.position ?? 1);
  const index = positionToIndex(folded, recorded);
  const isPastEnd = indexToPosition(folded, index) < Math.floor(recorded);
  if (!isPastEnd && folded.startsWith(front, index) && folded.endsWith(rear, index)) {
    return undefined;
  }

  const both = rear + front;
  const first = both === '' ? -1 : folded.indexOf(both);
  if (first >= 0) {
    const isOnly = !folded.includes(both, first + 1);
    return isOnly ? indexToPosition(folded, first + rear.length) : undefined;
  }
  // The rear context is only the text above, which may change freely.
  return (front === '' ? isPastEnd : !folded.includes(front)) ? 'gone' : undefined;
}

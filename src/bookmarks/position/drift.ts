import { foldCase } from '../fold-case.js';
import { type Anchor, resolveInFolded } from './anchor.js';
import { indexToPosition, positionToIndex } from './code-points.js';

/** What became of a bookmark's text, judged by searching the whole document. */
export interface Drift {
  /**
   * `moved`: it is elsewhere, and Emacs lands on it. `missed`: it is there, but Emacs lands elsewhere.
   * `unclear`: it could be in several places. `gone`: it is nowhere.
   */
  readonly kind: 'moved' | 'missed' | 'unclear' | 'gone';
  /** Where the text is now, for `moved` and `missed`. */
  readonly position?: number;
  /** Whether the text before it is still there too, which makes `position` safe to store. */
  readonly contextsMeet?: boolean;
  /** Says where the text is, and how Emacs's own search fares. */
  readonly message: string;
}

/**
 * Gives nothing if the text is where it was and Emacs lands on it. Emacs's own search would not do
 * for this: it looks only forward, and takes the first look-alike.
 */
export function findDrift(folded: string, anchor: Anchor): Drift | undefined {
  const recorded = Math.max(1, Math.floor(anchor.position ?? 1));
  const found = findText(folded, anchor, recorded);
  const landing = resolveInFolded(folded, anchor);
  if (found === 'gone') {
    const text = anchor.frontContext?.replace(/\s+/g, ' ').trim();
    const what = text ? `The bookmark's text, "${text}",` : "The bookmark's place";
    return {
      kind: found,
      message: `${what} is gone. Emacs lands at position ${landing.position}.`,
    };
  }
  if (found === 'unclear') {
    return {
      kind: found,
      message: 'The text has changed, and the bookmark could be in several places.',
    };
  }

  const { position } = found;
  if (position === recorded && landing.position === recorded) return undefined;
  const where =
    position === recorded
      ? `The text is still at position ${position}.`
      : `The text moved from position ${recorded} to ${position}.`;
  const missesIt =
    landing.front === 'lost' ? "Emacs's search looks only forward and misses it" : '';
  if (landing.position !== position) {
    const how = missesIt ? `${missesIt}, so it` : "Emacs's search misses it, and";
    return { kind: 'missed', ...found, message: `${where} ${how} lands at ${landing.position}.` };
  }
  const rescue = missesIt && ` ${missesIt}, but the text before it leads there too.`;
  return { kind: 'moved', ...found, message: where + rescue };
}

function findText(
  folded: string,
  anchor: Anchor,
  recorded: number,
): { position: number; contextsMeet: boolean } | 'unclear' | 'gone' {
  const front = foldCase(anchor.frontContext ?? '');
  const rear = foldCase(anchor.rearContext ?? '');
  const index = positionToIndex(folded, recorded);
  const isPastEnd = indexToPosition(folded, index) < recorded;
  // The rear context is only the text above, which may change freely, so a second try does without it.
  for (const before of [rear, '']) {
    const [wanted, contextsMeet] = [before + front, before === rear];
    if (wanted === '' && !contextsMeet) break;
    if (!isPastEnd && folded.startsWith(front, index) && folded.endsWith(before, index)) {
      return { position: recorded, contextsMeet };
    }
    const first = wanted === '' ? -1 : folded.indexOf(wanted);
    if (first < 0) continue;
    if (folded.includes(wanted, first + 1)) return 'unclear';
    return { position: indexToPosition(folded, first + before.length), contextsMeet };
  }
  return front === '' && !isPastEnd ? 'unclear' : 'gone';
}

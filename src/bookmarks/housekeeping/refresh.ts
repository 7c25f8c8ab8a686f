import { type Anchor, anchorProperties } from '../position/anchor.js';
import { type Bookmark, getNumber, withProperties } from '../store/bookmark.js';
import { updateEach } from '../store/edit.js';
import type { BookmarkStore } from '../store/store.js';
import type { ClockOptions } from '../store/time.js';
import type { Finding } from './check.js';

/** Store the new position of each bookmark that {@link checkBookmarks} found to have moved. */
export function refreshPositions<Store extends BookmarkStore>(
  store: Store,
  findings: readonly Finding[],
  options: ClockOptions = {},
): Store {
  const anchors = new Map(findings.map(({ bookmark, anchor }) => [bookmark, anchor]));
  return updateEach(store, (bookmark) => anchored(bookmark, anchors.get(bookmark)), options);
}

function anchored(bookmark: Bookmark, anchor: Anchor | undefined): Bookmark {
  if (!anchor) return bookmark;
  // Bookmark+ records where a region ends, which has moved as far as its start.
  const end = getNumber(bookmark, 'end-position');
  const distance = (anchor.position ?? 1) - (getNumber(bookmark, 'position') ?? 1);
  return withProperties(bookmark, {
    ...anchorProperties(anchor),
    'end-position': end && end + distance,
  });
}

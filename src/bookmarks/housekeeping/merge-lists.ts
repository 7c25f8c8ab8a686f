import { foldCase } from '../fold-case.js';
import type { Bookmark } from '../store/bookmark.js';
import { numbering, unnumbered } from '../store/numbering.js';
import { followingNames, membersOf } from '../store/sequences.js';
import { type BookmarkStore, withBookmarks } from '../store/store.js';
import { absorb } from './absorb.js';
import { twinIndex } from './identity.js';

/** Two bookmarks that a merge set against each other, as each side had it. */
export interface MergePair {
  readonly ours: Bookmark;
  readonly theirs: Bookmark;
}

/** Which of two bookmarks with one name stays. With `both`, theirs gets a number, as in `todo<2>`. */
export type Settlement = 'ours' | 'theirs' | 'both';

/** What became of their bookmarks, which a merge fills in as it goes. */
export interface Tally {
  readonly added: Bookmark[];
  readonly collapsed: Bookmark[];
  readonly combined: MergePair[];
  readonly clashes: MergePair[];
}

/** A place in the merged list: the bookmark that it started with, and what that has become. */
interface Slot {
  readonly first: Bookmark;
  now: Bookmark;
  /** Whether the record in it is one of theirs. */
  isTheirs: boolean;
}

export function mergeLists<Store extends BookmarkStore>(
  store: Store,
  theirs: readonly Bookmark[],
  tally: Tally,
  settle: (clash: MergePair, index: number) => Settlement | undefined,
): Store {
  const index = twinIndex<Slot>();
  const ours = store.bookmarks.map((first): Slot => ({ first, now: first, isTheirs: false }));
  for (const slot of ours) index.add(slot.first, slot);
  const byName = new Map(ours.toReversed().map((slot) => [foldCase(slot.first.name), slot]));
  const taken = new Set([...store.bookmarks, ...theirs].map(({ name }) => foldCase(name)));
  const numbered = numbering((name) => taken.has(foldCase(name)));
  const added = new Map<Bookmark, Slot>();
  const newNames = new Map<Bookmark, string>();
  const follow = followingNames(theirs, newNames);

  function add(bookmark: Bookmark, name: string): Slot {
    const now = name === bookmark.name ? bookmark : { ...bookmark, name };
    const slot = { first: bookmark, now, isTheirs: true };
    added.set(bookmark, slot);
    taken.add(foldCase(name));
    return slot;
  }

  function clash(rival: Slot, bookmark: Bookmark): Slot {
    const pair = { ours: rival.first, theirs: bookmark };
    const choice = settle(pair, tally.clashes.push(pair) - 1);
    if (choice === 'ours') rival.now = absorb(rival.now, bookmark);
    // Ours gives way once: a second of theirs must not push out the first.
    else if (choice !== 'theirs' || rival.isTheirs)
      return add(bookmark, numbered(unnumbered(bookmark.name)));
    else Object.assign(rival, { now: absorb(bookmark, rival.now), isTheirs: true });
    return rival;
  }

  function place(bookmark: Bookmark): Slot {
    const identical = index.identical(bookmark);
    const twin = identical ?? index.twin(bookmark) ?? index.twin(follow(bookmark));
    if (twin) {
      const joined = identical ? twin.now : absorb(twin.now, bookmark);
      if (joined === twin.now) tally.collapsed.push(bookmark);
      else tally.combined.push({ ours: twin.first, theirs: bookmark });
      twin.now = joined;
      return twin;
    }
    const rival = byName.get(foldCase(bookmark.name));
    if (rival) return clash(rival, bookmark);
    tally.added.push(bookmark);
    return add(bookmark, bookmark.name);
  }

  // Sequences go last, when it is known what their members are now called.
  const isSequence = (bookmark: Bookmark) => Number(membersOf(bookmark).length > 0);
  for (const bookmark of theirs.toSorted((a, b) => isSequence(a) - isSequence(b))) {
    const slot = place(bookmark);
    index.add(bookmark, slot);
    newNames.set(bookmark, slot.now.name);
  }

  const front = [...new Set(theirs)].flatMap((bookmark) => added.get(bookmark) ?? []);
  const merged = [...front, ...ours].map(({ now, isTheirs }) => (isTheirs ? follow(now) : now));
  const edited = ours.filter(({ first, now }) => first !== now);
  return withBookmarks(store, merged, front.length + edited.length);
}

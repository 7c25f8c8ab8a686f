import type { Bookmark, BookmarkStore } from '../store/index.js';
import { regroup, resort } from './arrange.js';
import { changeMarks, type Marks, markAt } from './marks.js';
import {
  type BookmarkList,
  type EditCall,
  type Snapshot,
  say,
  settled,
  withInternals,
} from './state.js';

function snapshot(list: BookmarkList, label: string, next: Snapshot | undefined): Snapshot {
  const row = list.rows[list.point];
  const pointIndex = row?.kind === 'item' ? row.index : undefined;
  return { store: list.store, marks: list.internals.marks, pointIndex, label, next };
}

/** Set the marks, as a step that can be undone. */
export function withMarks<List extends BookmarkList>(
  list: List,
  marks: Marks,
  label: string,
): List {
  if (marks === list.internals.marks) return list;
  const undo = snapshot(list, label, list.internals.undo);
  return withInternals(list, { marks, undo, redo: undefined });
}

/**
 * Show an edited store in a list, as a step that can be undone. Marks and point follow their
 * bookmarks.
 *
 * @param label Says what was done. It is the list's message now, and again when the step is undone.
 */
export function editList<Store extends BookmarkStore>(
  list: BookmarkList<Store>,
  store: Store,
  label = 'Edited the bookmarks',
): BookmarkList<Store> {
  if (store === list.store) return say(settled(list), 'Nothing changed');
  const moved = successors(list.store.bookmarks, store.bookmarks);
  const carried = new Map<number, string>();
  moved.forEach((to, from) => {
    const mark = markAt(list.internals.marks, from);
    if (mark !== undefined && to !== undefined) carried.set(to, mark);
  });
  const marks = changeMarks([], carried.keys(), (_, index) => carried.get(index));
  const undo = snapshot(list, label, list.internals.undo);
  const edited = withInternals({ ...settled(list), store }, { marks, undo, redo: undefined });
  return say(
    regroup(resort(edited), (index) => moved[index]),
    label,
  );
}

/** As {@link editList}, for a command: it records the function that made the edit. */
export function applyEdit(
  list: BookmarkList,
  store: BookmarkStore,
  label: string,
  edit: EditCall,
): BookmarkList {
  return withInternals(editList(list, store, label), { edit });
}

/** The new index of each old bookmark: that of itself, else of a newcomer of its name or in its place. */
function successors(old: readonly Bookmark[], now: readonly Bookmark[]): (number | undefined)[] {
  const sameLength = old.length === now.length;
  const unclaimed = new Map<Bookmark, number>();
  now.forEach((bookmark, index) => {
    if (bookmark !== old[index]) unclaimed.set(bookmark, index);
  });
  const claim = (bookmark: Bookmark | undefined) => {
    const index = bookmark && unclaimed.get(bookmark);
    if (bookmark) unclaimed.delete(bookmark);
    return index;
  };
  const kept = old.map((bookmark, index) => (bookmark === now[index] ? index : claim(bookmark)));
  const newcomers = new Map([...unclaimed.keys()].map((bookmark) => [bookmark.name, bookmark]));
  return old.map(
    ({ name }, index) =>
      kept[index] ?? claim(sameLength ? now[index] : undefined) ?? claim(newcomers.get(name)),
  );
}

/** Record that a list's bookmarks were written: none is modified now, and no change is unsaved. */
export function listSaved<List extends BookmarkList>(list: List): List {
  const store = { ...list.store, changes: 0 };
  return withInternals({ ...settled(list), store }, { saved: store });
}

export function travel(list: BookmarkList, way: 'undo' | 'redo'): BookmarkList {
  const step = list.internals[way];
  if (!step) return say(list, `Nothing to ${way}`);
  const back = way === 'undo' ? 'redo' : 'undo';
  const marked = withInternals(list, {
    marks: step.marks,
    [way]: step.next,
    [back]: snapshot(list, step.label, list.internals[back]),
  });
  const restored = restore(marked, step.store);
  const point = restored.rows.findIndex((r) => r.kind === 'item' && r.index === step.pointIndex);
  return {
    ...restored,
    point: point < 0 ? restored.point : point,
    message: `${way === 'undo' ? 'Undone' : 'Redone'}: ${step.label}`,
  };
}

function restore(list: BookmarkList, store: BookmarkStore): BookmarkList {
  // The old count is no longer true if there was a save in between.
  const { saved } = list.internals;
  const changes = store.bookmarks === saved.bookmarks ? saved.changes : Math.max(store.changes, 1);
  const restored = { ...list, store: { ...store, changes } };
  if (store.bookmarks === list.store.bookmarks) return restored;
  const moved = successors(list.store.bookmarks, store.bookmarks);
  return regroup(resort(restored), (index) => moved[index]);
}

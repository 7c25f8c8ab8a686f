import {
  type Answer,
  type Bookmark,
  type BookmarkFile,
  type Finding,
  type Merge,
  refreshPositions,
  relocateBookmarks,
  removeDuplicates,
} from '../../bookmarks/index.js';
import { countOf } from '../../bookmarks/list/state.js';
import { quote } from '../calls.js';
import { focus, listId } from '../focus.js';
import type { OpenFile, Session } from '../session.js';
import { revealAll } from '../work.js';
import { answer } from './commands.js';
import { edit, mark, show } from './list.js';

/** With the reader's bookmarks in it, a sample is their file: its paths must not be taken for the samples'. */
const adopted = (file: OpenFile): OpenFile => ({ ...file, isSample: false });

/** Without `other`, the merge is of the two sides of the file's conflict. */
export function applyMerge(session: Session, merge: Merge<OpenFile>, other?: BookmarkFile): void {
  const { file, added, combined, clashes } = merge;
  const label = `Merged: ${added.length} added, ${combined.length} combined, ${countOf(clashes.length, 'conflict')} settled`;
  const merged = other && file !== session.state.list.store ? adopted(file) : file;
  edit(session, merged, label, ['mergeBookmarkFiles', `file, ${other && 'other'}, { settle }`]);
}

/** Answers the prompt of the `load` command, which is Emacs's own way to join two files. */
export function loadAll(session: Session, loaded: readonly Bookmark[]): void {
  answer(session, loaded);
  const { list, calls } = session.state;
  if (loaded.length > 0) show(session, { ...list, store: adopted(list.store) }, ...calls);
}

/** The first of each group stays. */
export function keepFirstOf(session: Session, groups: readonly (readonly Bookmark[])[]): void {
  const bookmarks = groups.flatMap((group) => group.slice(1));
  const gone =
    bookmarks.length === 1 ? `"${bookmarks[0]?.name}"` : countOf(bookmarks.length, 'duplicate');
  const kept = groups.length === 1 ? `"${groups[0]?.[0]?.name}"` : 'one of each group';
  const reply = (isSure: Answer) =>
    session.attempt(() => {
      if (!isSure) return;
      const file = removeDuplicates(session.state.list.store, groups);
      edit(session, file, `Deleted ${gone}, and kept ${kept}`, [
        'removeDuplicates',
        'file, groups',
      ]);
    });
  const message = `Delete ${gone}, and keep ${kept} with all the notes and tags?`;
  session.set({
    dialog: { kind: 'question', prompt: { kind: 'confirm', message, bookmarks }, reply },
  });
}

export function relocateFolder(session: Session, from: string, to: string): void {
  const { store } = session.state.list;
  const file = relocateBookmarks(store, from, to);
  const label = `Relocated ${countOf(file.changes - store.changes)} from ${from} to ${to}`;
  edit(session, file, label, ['relocateBookmarks', `file, ${quote(from)}, ${quote(to)}`]);
}

export function refresh(session: Session, moved: readonly Finding[]): void {
  const file = refreshPositions(session.state.list.store, moved);
  const label = `Refreshed ${countOf(moved.length, 'position')}`;
  edit(session, file, label, ['refreshPositions', 'file, findings']);
  focus(listId);
}

export function markFound(session: Session, findings: readonly Finding[]): void {
  const bookmarks = findings.map(({ bookmark }) => bookmark);
  mark(session, bookmarks, '*', revealAll(session.state.list));
  focus(listId);
}

import {
  type Bookmark,
  deleteBookmarks,
  getTags,
  loadBookmarks,
  tagBookmark,
} from '../../store/index.js';
import { withBookmarks } from '../../store/store.js';
import { applyEdit, travel } from '../history.js';
import { flagged } from '../marks.js';
import { ask } from '../prompt.js';
import { type BookmarkList, type Command, countOf, type EditCall, say } from '../state.js';
import {
  bookmarksOf,
  commandTargets,
  type Line,
  linesMarked,
  notingHidden,
  withTargets,
} from '../targets.js';

const describe = (lines: readonly Line[]) =>
  lines.length === 1 ? `"${lines[0]?.item.name}"` : countOf(lines.length);

function confirmDeletion(list: BookmarkList, lines: readonly Line[]): BookmarkList {
  const bookmarks = bookmarksOf(lines);
  const message = `Delete ${describe(lines)}?`;
  const call: EditCall =
    bookmarks.length === 1
      ? ['deleteBookmark', bookmarks[0] as Bookmark]
      : ['deleteBookmarks', bookmarks];
  return ask(list, { kind: 'confirm', message, bookmarks }, (asked) =>
    applyEdit(asked, deleteBookmarks(asked.store, bookmarks), `Deleted ${describe(lines)}`, call),
  );
}

function tagging(change: 'add' | 'remove'): Command {
  const retag = (list: BookmarkList, lines: readonly Line[]) => {
    const adding = change === 'add';
    const present = adding ? [] : [...new Set(bookmarksOf(lines).flatMap(getTags))];
    if (!adding && present.length === 0) return say(list, 'There are no tags to remove');
    const message = `Tags to ${adding ? 'add to' : 'remove from'} ${describe(lines)} (with commas between)`;
    return ask(list, { kind: 'text', message, initial: present.join(', ') }, (asked, text) => {
      const tags = { [change]: text.split(',').map((tag) => tag.trim()) };
      const now = asked.settings.now();
      const bookmarks = [...asked.store.bookmarks];
      let changes = 0;
      // Each in a store of its own, or tagging them all would copy the whole list each time.
      for (const { item, index } of lines) {
        const tagged = tagBookmark({ bookmarks: [item], changes }, item, tags, { now });
        bookmarks[index] = tagged.bookmarks[0] as Bookmark;
        changes = tagged.changes;
      }
      const label = `${adding ? 'Tagged' : 'Untagged'} ${countOf(changes)}`;
      const call: EditCall = [
        'tagBookmark',
        lines.length === 1 ? (lines[0] as Line).item : bookmarksOf(lines),
        tags,
      ];
      return applyEdit(asked, withBookmarks(asked.store, bookmarks, changes), label, call);
    });
  };
  return (list) => withTargets(list, commandTargets[`${change}-tags`], retag);
}

export const editCommands = {
  delete: (list) => withTargets(list, commandTargets.delete, confirmDeletion),
  'delete-flagged': (list) => {
    const lines = linesMarked(list, flagged);
    if (lines.length > 0) return notingHidden(confirmDeletion(list, lines), flagged);
    const noted = notingHidden(list, flagged);
    return noted === list ? say(list, 'No bookmark is flagged for deletion') : noted;
  },
  'add-tags': tagging('add'),
  'remove-tags': tagging('remove'),
  load: (list) =>
    ask(list, { kind: 'bookmarks', message: 'Load a bookmark file' }, (asked, loaded) =>
      applyEdit(asked, loadBookmarks(asked.store, loaded), `Loaded ${countOf(loaded.length)}`, [
        'loadBookmarks',
        [...loaded],
      ]),
    ),
  save: (list) => ({ ...list, request: { kind: 'save' } }),
  undo: (list) => travel(list, 'undo'),
  redo: (list) => travel(list, 'redo'),
} satisfies Record<string, Command>;

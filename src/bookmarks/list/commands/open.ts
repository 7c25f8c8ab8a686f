import { type Bookmark, getAnnotation, getLocation } from '../../store/index.js';
import { layoutWindows } from '../layout.js';
import { ask } from '../prompt.js';
import { type BookmarkList, type Command, type ListSettings, say } from '../state.js';
import { bookmarksOf, commandTargets, type Line, shownLines, withTargets } from '../targets.js';
import { viewCommands } from './view.js';

function open(list: BookmarkList, where: 'same-window' | 'other-window'): BookmarkList {
  return withTargets(list, ['point'], (_, [{ item: bookmark }]) => ({
    ...list,
    request: { kind: 'open', bookmark, where },
  }));
}

type TabSettings = Pick<ListSettings, 'layout' | 'tabNames'>;

/** `names` holds what the user has called the tabs so far. */
function openSeveral(
  list: BookmarkList,
  bookmarks: Bookmark[],
  settings: TabSettings,
  names: string[],
): BookmarkList {
  const { layout: options, tabNames } = settings;
  const layout = layoutWindows(bookmarks, options, ({ name }, position) =>
    tabNames === 'bookmark' ? name : names[position],
  );
  const unnamed = tabNames === 'ask' && layout.newTabs && layout.tabs[names.length];
  if (!unnamed) return { ...list, request: { kind: 'open-several', layout } };
  const initial = unnamed.windows[0]?.item.name ?? '';
  const message = `Name tab ${names.length + 1} of ${layout.tabs.length}`;
  return ask(list, { kind: 'text', message, initial }, (asked, name) =>
    openSeveral(asked, bookmarks, settings, [...names, name]),
  );
}

function showAnnotations(list: BookmarkList, lines: readonly Line[]): BookmarkList {
  const bookmarks = bookmarksOf(lines).filter(getAnnotation);
  if (bookmarks.length === 0) return say(list, 'No annotation to show');
  return { ...list, request: { kind: 'show-annotations', bookmarks } };
}

export const openCommands = {
  open: (list) =>
    list.rows[list.point]?.kind === 'heading'
      ? viewCommands['toggle-group'](list)
      : open(list, 'same-window'),
  'open-other-window': (list) => open(list, 'other-window'),
  'open-several': (list, count) => {
    const named: TabSettings = { layout: [...list.settings.layout, 'onetab'], tabNames: 'ask' };
    return withTargets(list, commandTargets['open-several'], (_, lines) =>
      openSeveral(list, bookmarksOf(lines), count === 1 ? list.settings : named, []),
    );
  },
  'show-annotations': (list) =>
    withTargets(list, ['marked', 'group'], showAnnotations, 'Show the annotation of'),
  'show-all-annotations': (list) => showAnnotations(list, shownLines(list)),
  'show-location': (list) =>
    withTargets(
      list,
      ['point'],
      (asked, [{ item }]) => say(asked, getLocation(item)),
      'Show the location of',
    ),
} satisfies Record<string, Command>;

import {
  annotateBookmark,
  type Bookmark,
  type BookmarkStore,
  type EditOptions,
  findBookmark,
  getAnnotation,
  relocateBookmark,
  renameBookmark,
} from '../../store/index.js';
import { targetOf } from '../../store/path-keys.js';
import { whyUnmovable } from '../../store/relocate.js';
import { applyEdit } from '../history.js';
import { ask } from '../prompt.js';
import { type BookmarkList, type Command, say } from '../state.js';
import { commandTargets, type Line, withTargets } from '../targets.js';

interface TextEdit {
  verb: string;
  done: string;
  kind: 'text' | 'long-text';
  read: (bookmark: Bookmark) => string | undefined;
  /** The name of `write`, which a minified bundle does not keep. */
  call: string;
  /** Whether spaces around the answer are dropped, as they come with a pasted path. */
  trims?: true;
  write: (store: BookmarkStore, of: Bookmark, text: string, options: EditOptions) => BookmarkStore;
  /** The message for an empty answer, where that is refused. */
  needed?: string;
  /** Says why the edit cannot be made to this bookmark. */
  refuse?: (bookmark: Bookmark) => string | undefined;
  caution?: (store: BookmarkStore, of: Bookmark, text: string) => string | undefined;
  /** Whether a prefix asks which bookmark is meant. */
  prefixChooses?: true;
}

function takenName({ bookmarks }: BookmarkStore, renamed: Bookmark, name: string) {
  const other = findBookmark({ bookmarks: bookmarks.filter((each) => each !== renamed) }, name);
  return other && `Another bookmark is named "${other.name}". A jump by name finds only the first.`;
}

function editingText(command: keyof typeof commandTargets, how: TextEdit): Command {
  const { verb, done, kind, read, call, trims, write, needed, refuse, caution, prefixChooses } =
    how;
  const edit = (list: BookmarkList, [{ item }]: readonly [Line, ...Line[]]) => {
    const refusal = refuse?.(item);
    if (refusal) return say(list, refusal);
    const initial = read(item) ?? '';
    const prompt = {
      kind,
      message: `${verb} "${item.name}"`,
      initial,
      ...(caution && { caution: (text: string) => caution(list.store, item, text) }),
    };
    return ask(list, prompt, (asked, typed) => {
      const text = trims && typed !== initial ? typed.trim() : typed;
      if (needed && text.trim() === '') return say(asked, needed);
      const now = asked.settings.now();
      const store = text === initial ? asked.store : write(asked.store, item, text, { now });
      return applyEdit(asked, store, `${done} "${item.name}"`, [call, item, text]);
    });
  };
  return (list, count) => {
    const targets = prefixChooses && count !== 1 ? [] : commandTargets[command];
    return withTargets(list, targets, edit, `${verb} which bookmark`);
  };
}

/** The commands that ask for one text of one bookmark. */
export const textCommands = {
  rename: editingText('rename', {
    verb: 'Rename',
    done: 'Renamed',
    kind: 'text',
    read: ({ name }) => name,
    call: 'renameBookmark',
    write: renameBookmark,
    needed: 'A bookmark needs a name',
    caution: takenName,
  }),
  relocate: editingText('relocate', {
    verb: 'Relocate',
    done: 'Relocated',
    kind: 'text',
    read: (bookmark) => targetOf(bookmark)?.path,
    refuse: whyUnmovable,
    trims: true,
    call: 'relocateBookmark',
    write: relocateBookmark,
    needed: 'A bookmark needs a location',
  }),
  'edit-annotation': editingText('edit-annotation', {
    verb: 'Annotate',
    done: 'Annotated',
    kind: 'long-text',
    read: getAnnotation,
    call: 'annotateBookmark',
    write: annotateBookmark,
    prefixChooses: true,
  }),
} satisfies Record<string, Command>;

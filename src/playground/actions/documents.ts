import {
  findBookmark,
  indexToPosition,
  type MissingFileError,
  makeBookmark,
  relocateBookmark,
  setBookmark,
} from '../../bookmarks/index.js';
import { quote, reference } from '../calls.js';
import type { Pane, Session } from '../session.js';
import { readBytes } from './files.js';
import { jumpAgain } from './jumps.js';
import { askText, edit, goTo } from './list.js';

export function editDocument(session: Session, path: string, text: string): void {
  const size = new Blob([text]).size;
  session.facts.set(path, { ...session.facts.get(path), kind: 'file', size, modified: new Date() });
  session.set({ documents: { ...session.state.documents, [path]: text } });
}

export function setBookmarkAt(
  session: Session,
  filename: string,
  text: string,
  index: number,
): void {
  const position = indexToPosition(text, index);
  const made = makeBookmark({ text, filename }, position);
  const caution = (name: string) => {
    const taken = findBookmark(session.state.list.store, name);
    return taken && `This replaces the bookmark "${taken.name}", with its annotation and tags.`;
  };
  askText(
    session,
    { kind: 'text', message: 'Name the new bookmark', initial: made.name, caution },
    (name) => {
      const { store } = session.state.list;
      const label = `${findBookmark(store, name) ? 'Replaced' : 'Set'} "${name}"`;
      const edited = setBookmark(store, { ...made, name });
      edit(session, edited, label, ['setBookmark', `file, { ...bookmark, name: ${quote(name)} }`]);
      const calls = [['makeBookmark', `document, ${position}`] as const, ...session.state.calls];
      goTo(session, findBookmark(edited, name) ?? made);
      session.set({ list: { ...session.state.list, message: label }, calls });
    },
  );
}

export function relocateAndRetry(
  session: Session,
  pane: Pane,
  { bookmark, filename }: MissingFileError,
): void {
  const message = `Relocate "${bookmark.name}"`;
  askText(session, { kind: 'text', message, initial: filename }, async (typed) => {
    const target = typed === filename ? typed : typed.trim();
    if (!target) return;
    const { store } = session.state.list;
    // The bookmark may have been edited since the jump.
    const ref = store.bookmarks.includes(bookmark) ? bookmark : bookmark.name;
    const edited = relocateBookmark(store, ref, target);
    const call = [
      'relocateBookmark',
      `file, ${reference(store, bookmark)}, ${quote(target)}`,
    ] as const;
    edit(session, edited, `Relocated "${bookmark.name}"`, call);
    const relocated = edited.bookmarks.find((each, index) => each !== store.bookmarks[index]);
    await jumpAgain(session, pane, pane.bookmark === bookmark ? relocated : pane.bookmark);
    session.set({ calls: [call, ...session.state.calls] });
  });
}

/** Let a file that the reader picks stand for the one at `path`. */
export function supply(session: Session, pane: Pane, path: string, file: File): Promise<void> {
  return session.attempt(async () => {
    const supplied = { ...session.state.supplied, [path]: await readBytes(file) };
    session.facts.set(path, {
      kind: 'file',
      isOwn: true,
      size: file.size,
      modified: new Date(file.lastModified),
    });
    session.set({ supplied });
    await jumpAgain(session, pane);
  });
}

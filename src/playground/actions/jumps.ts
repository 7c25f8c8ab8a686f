import {
  type Bookmark,
  BookmarkError,
  createDisplay,
  type DisplayKind,
  jump,
  type Layout,
  layoutWindows,
  loadBookmarks,
  type MemoryHostOptions,
  printLisp,
  restoreList,
} from '../../bookmarks/index.js';
import { countOf } from '../../bookmarks/list/state.js';
import { type Call, literal, reference } from '../calls.js';
import { hostOf } from '../host.js';
import type { Pane, Session } from '../session.js';
import { edit, show } from './list.js';

/** More than this are too small to read. */
const MOST_WINDOWS = 24;

/** The parts of a host that act on the page. Each says in the pane what it did. */
function hostParts(session: Session, pane: Pane): MemoryHostOptions {
  const note = (text: string, detail?: string) => {
    pane.note = { text, detail };
  };
  return {
    openAddress(address) {
      pane.address = address;
    },
    async copyText(text) {
      try {
        await navigator.clipboard.writeText(text);
        note('Copied to the clipboard.', text);
      } catch {
        note('The browser did not allow copying. This is the text:', text);
      }
    },
    functions: {
      'org-agenda-list': () =>
        note('Called the function that this page registered as org-agenda-list.'),
    },
    loadBookmarkFile({ bookmarks }, path) {
      const label = `Loaded ${countOf(bookmarks.length, 'bookmark')} from ${path}`;
      const loaded = loadBookmarks(session.state.list.store, bookmarks);
      edit(session, loaded, label, ['loadBookmarks', 'file, loaded']);
      note(`${label}. Undo takes them out again.`);
    },
    restoreList(saved) {
      show(session, restoreList(session.state.list, saved));
      note(`${session.state.list.message}.`);
    },
    restoreState: (kind, state) => note(`Emacs would now restore the ${kind}:`, printLisp(state)),
  };
}

async function visit(session: Session, bookmark: Bookmark, kind: DisplayKind): Promise<Pane> {
  const pane: Pane = { bookmark, trace: [] };
  try {
    const destination = await jump(bookmark, {
      host: hostOf(session.state, hostParts(session, pane)),
      store: session.state.list.store,
      display: createDisplay(kind, (buffer) => {
        pane.destination = { buffer };
        const facts = session.facts.get(buffer.name);
        if (facts) session.facts.set(buffer.name, { ...facts, accessed: new Date() });
      }),
      trace: (step) => pane.trace.push(step),
      showAnnotation(annotation) {
        pane.annotation = annotation;
      },
    });
    if (destination && destination.buffer === pane.destination?.buffer)
      pane.destination = destination;
  } catch (error) {
    if (!(error instanceof BookmarkError)) throw error;
    pane.error = error;
  }
  return pane;
}

export const panesOf = (layout: Layout<Pane> | undefined): Pane[] =>
  layout?.tabs.flatMap(({ windows }) => windows.map(({ item }) => item)) ?? [];

const jumpCall = ({ state }: Session, bookmark: Bookmark): Call => [
  'jump',
  `${reference(state.list.store, bookmark)}, { host, store, display }`,
];

export async function open(session: Session, bookmark: Bookmark, kind: DisplayKind): Promise<void> {
  const { store } = session.state.list;
  const kept = kind === 'same-window' ? [] : panesOf(session.state.visit).slice(-1);
  const panes = [...kept, await visit(session, bookmark, kind)];
  const layout = layoutWindows(panes, ['vertical']);
  // A jump to a bookmark file is an edit too.
  const edits = session.state.list.store === store ? [] : session.state.calls;
  session.set({
    visit: layout,
    panel: 'Destination',
    calls: [jumpCall(session, bookmark), ...edits],
  });
}

async function mapLayout<A, B>(
  layout: Layout<A>,
  change: (item: A) => Promise<B> | B,
): Promise<Layout<B>> {
  const tabs = layout.tabs.map(async (tab) => ({
    ...tab,
    windows: await Promise.all(
      tab.windows.map(async (w) => ({ ...w, item: await change(w.item) })),
    ),
  }));
  return { ...layout, tabs: await Promise.all(tabs) };
}

export async function openSeveral(session: Session, layout: Layout<Bookmark>): Promise<void> {
  const { list } = session.state;
  const count = layout.tabs.reduce((sum, { windows }) => sum + windows.length, 0);
  if (count > MOST_WINDOWS) {
    const message = `${countOf(count, 'bookmark')} are too many to open together: mark ${MOST_WINDOWS} or fewer`;
    return session.set({ list: { ...list, message } });
  }
  session.set({
    visit: await mapLayout(layout, (bookmark) => visit(session, bookmark, 'same-window')),
    panel: 'Destination',
    calls: [layoutCall(list.settings.layout), ['jump', 'each, { host, store, display }']],
  });
}

const layoutCall = (options: readonly string[]): Call => [
  'layoutWindows',
  `bookmarks, ${literal(options)}`,
];

/** Draw what is open in the list's present layout. */
export function rearrange(session: Session): void {
  const { visit: shown, list } = session.state;
  if (!shown) return;
  const layout = layoutWindows(panesOf(shown), list.settings.layout, (pane) => pane.bookmark.name);
  session.set({ visit: layout, calls: [layoutCall(list.settings.layout)] });
}

/** Repeat one pane's jump, and leave the others as they are. */
export async function jumpAgain(
  session: Session,
  pane: Pane,
  bookmark = pane.bookmark,
): Promise<void> {
  const again = await visit(session, bookmark, 'same-window');
  const shown = session.state.visit;
  const layout = shown && (await mapLayout(shown, (each) => (each === pane ? again : each)));
  session.set({ visit: layout, calls: [jumpCall(session, bookmark)] });
}

import {
  type Answer,
  answerPrompt,
  type Bookmark,
  configureList,
  editList,
  type ListSettings,
  markBookmarks,
  movePoint,
  type Prompt,
  runCommand,
} from '../../bookmarks/index.js';
import { type Call, literal, quote } from '../calls.js';
import { focus, listId } from '../focus.js';
import { factsSetting } from '../host.js';
import type { List, OpenFile, Session } from '../session.js';
import { breaksConflict, groupsOf, revealAll } from '../work.js';

export function show(session: Session, list: List, ...calls: Call[]): void {
  const before = session.state.list;
  if (breaksConflict(before.store, list.store)) {
    const message = 'A merge conflict runs through that bookmark, so it was left as it is.';
    const failure = { message, hint: 'Merge the two sides or repair the file first.' };
    session.set({
      list: runCommand(before, 'cancel'),
      failure,
      menu: undefined,
      dialog: undefined,
    });
    return;
  }
  const { isSample } = list.store;
  session.set({ list, calls, menu: undefined, dialog: undefined });
  if (isSample === before.store.isSample) return;
  // A sample's paths lead to the sample documents, and the reader's own do not.
  const configured = configureList(list, factsSetting(session.facts, isSample));
  session.set({ list: { ...configured, message: list.message }, visit: undefined });
}

export function pointAt(session: Session, position: number, extend = false): void {
  const list = movePoint(session.state.list, position, { extend });
  show(session, list, ['movePoint', `list, ${list.point}${extend ? ', { extend: true }' : ''}`]);
}

export function goTo(session: Session, bookmark: Bookmark): void {
  const list = revealAll(session.state.list);
  session.set({ list });
  pointAt(
    session,
    list.rows.findIndex((row) => row.kind === 'item' && row.item === bookmark),
  );
  focus(listId);
}

export function mark(
  session: Session,
  bookmarks: readonly Bookmark[],
  sign: string | null,
  list = session.state.list,
): void {
  const call: Call = ['markBookmarks', `list, bookmarks, ${sign && quote(sign)}`];
  show(session, markBookmarks(list, bookmarks, sign), call);
}

export function configure(session: Session, changes: Partial<ListSettings>): void {
  const call: Call = ['configureList', `list, ${literal(changes)}`];
  show(session, configureList(session.state.list, changes), call);
}

export function filter(session: Session, text: string): void {
  const list = answerPrompt(runCommand(session.state.list, 'filter'), text);
  show(session, list, ['configureList', `list, ${literal({ filter: text })}`]);
}

export function edit(session: Session, file: OpenFile, label: string, call: Call): void {
  show(session, editList(session.state.list, file, label), call);
}

export function askText(
  session: Session,
  prompt: Prompt & { kind: 'text' | 'long-text' },
  reply: (text: string) => unknown,
): void {
  const dialog = {
    kind: 'question',
    prompt,
    reply: (text: Answer) => session.attempt(() => reply(String(text))),
  } as const;
  session.set({ dialog });
}

export function editGroups(session: Session): void {
  const message = 'My groups: a name, a colon and a filter on each line';
  askText(
    session,
    { kind: 'long-text', message, initial: session.state.groupRules },
    (groupRules) => {
      const { list } = session.state;
      const grouping = list.settings.grouping === 'manual' ? 'manual' : 'both';
      session.set({ groupRules });
      show(
        session,
        configureList(list, { grouping, groups: groupsOf(groupRules) }),
        ['matchingFilter', 'filter'],
        ['configureList', 'list, { groups }'],
      );
    },
  );
}

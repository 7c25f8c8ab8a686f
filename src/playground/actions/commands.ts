import {
  type Answer,
  answerPrompt,
  lookupKeys,
  pressKeys,
  runCommand,
} from '../../bookmarks/index.js';
import { type Call, callOfEdit, quote } from '../calls.js';
import { focus, listId } from '../focus.js';
import type { List, Session } from '../session.js';
import { download } from './files.js';
import { open, openSeveral } from './jumps.js';
import { pointAt, show } from './list.js';

/** Show the list that a command returned, and do what it asks. */
function carryOut(session: Session, list: List, ...calls: Call[]): void {
  const { request, internals } = list;
  // The keys and answers that led to an edit are only how this page got there.
  show(
    session,
    list,
    ...(internals.edit ? [callOfEdit(internals.edit, session.state.list.store)] : calls),
  );
  if (request?.kind === 'open') void open(session, request.bookmark, request.where);
  if (request?.kind === 'open-several') void openSeveral(session, request.layout);
  if (request?.kind === 'save') download(session);
  if (request?.kind === 'help') session.set({ dialog: { kind: 'help' } });
  if (request?.kind === 'show-annotations') {
    session.set({ dialog: { kind: 'annotations', bookmarks: request.bookmarks } });
  }
}

export function command(session: Session, name: string, list = session.state.list): void {
  focus(listId);
  carryOut(session, runCommand(list, name), ['runCommand', `list, ${quote(name)}`]);
}

/** Keys whose reach depends on the window, and Shift with an arrow, which selects as on the web. */
const pointKeys = (page: number): Record<string, number> => ({
  '<next>': page,
  '<prior>': -page,
  'S-<down>': 1,
  'S-<up>': -1,
});

/** Returns false for a key that is left to the browser. */
export function press(session: Session, key: string, rowsInView: number): boolean {
  const { list } = session.state;
  const distance = pointKeys(rowsInView)[key];
  if (distance !== undefined) {
    pointAt(session, list.point + distance, key.startsWith('S-') || list.anchor !== undefined);
    return true;
  }
  const isShortcut = /^(C-|M-|s-)/.test(key) && key !== 'C-u' && !/^M-[\d-]$/.test(key);
  const isBound = () => lookupKeys(list.settings.keymap, key).kind !== 'unbound';
  if (isShortcut && !list.pending && !isBound()) return false;
  const typed = [list.pending?.count.replace(/(?<=\d|^-)(?=\d)/g, ' '), list.pending?.prefix, key];
  carryOut(session, pressKeys(list, key), [
    'pressKeys',
    `list, ${quote(typed.filter(Boolean).join(' '))}`,
  ]);
  return true;
}

export function answer(session: Session, reply?: Answer): void {
  const { list, calls } = session.state;
  // An answer means nothing without the command that asked.
  const answered: Call[] =
    typeof reply === 'string' ? [['answerPrompt', `list, ${quote(reply)}`]] : [];
  carryOut(session, answerPrompt(list, reply), ...calls, ...answered);
}

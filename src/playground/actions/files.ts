import {
  BookmarkError,
  createList,
  exportJson,
  exportOrg,
  limits,
  listSaved,
  parseBookmarkFile,
  previewRepair,
  repairBookmarkFile,
} from '../../bookmarks/index.js';
import { pastLimit } from '../../bookmarks/limits.js';
import { countOf } from '../../bookmarks/list/state.js';
import { type Call, quote } from '../calls.js';
import { offerDownload, whyRenamed } from '../download.js';
import { focus, listId } from '../focus.js';
import { factsSetting } from '../host.js';
import { samples } from '../samples.js';
import type { OpenFile, Session, State } from '../session.js';
import { bytesOf, doubtsOf, sampleWork } from '../work.js';
import { edit } from './list.js';

export async function readBytes(file: File): Promise<Uint8Array> {
  if (file.size > limits.fileBytes) throw pastLimit('fileBytes', file.name);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    const hint = 'Choose a file, not a folder, and one that you may read.';
    throw new BookmarkError('file-system', `${file.name} cannot be read.`, hint, { cause });
  }
}

/** Go on at once, unless that would lose edits: then ask first. */
export function guardEdits(session: Session, proceed: () => void, losesMore = false): void {
  if (session.state.list.store.changes === 0 && !losesMore) proceed();
  else session.set({ dialog: { kind: 'unsaved', proceed } });
}

function showFile(session: Session, file: OpenFile, changes: Partial<State>): void {
  const facts = factsSetting(session.facts, file.isSample);
  const list = createList(file, {
    ...session.state.list.settings,
    ...facts,
    filter: '',
    folded: [],
  });
  const option = changes.encoding ? `, { encoding: ${quote(changes.encoding)} }` : '';
  session.set({
    list: { ...list, message: `Opened ${countOf(file.bookmarks.length, 'bookmark')}` },
    calls: [
      ['parseBookmarkFile', `bytes${option}`],
      ['createList', 'file'],
    ],
    ...cleared,
    ...changes,
  });
  focus(listId);
}

const cleared = {
  encoding: undefined,
  visit: undefined,
  reveal: undefined,
  failure: undefined,
  advice: undefined,
  dialog: undefined,
};

export function openFile(session: Session, source: File | string): Promise<void> {
  return session.attempt(async () => {
    const isPasted = typeof source === 'string';
    const file = parseBookmarkFile(isPasted ? source : await readBytes(source));
    const name = isPasted ? 'bookmarks' : source.name;
    guardEdits(session, () =>
      showFile(session, { ...file, isSample: false }, { name, ownPathsOpenEdits: false }),
    );
  });
}

export function openSample(session: Session, name: string): void {
  const sample = samples.get(name);
  if (!sample) return;
  guardEdits(session, () =>
    showFile(
      session,
      { ...parseBookmarkFile(sample.bytes()), isSample: true },
      {
        name,
        ownPathsOpenEdits: false,
      },
    ),
  );
}

export function reset(session: Session): void {
  const { name, list, documents } = session.state;
  const proceed = () => {
    const work = sampleWork(
      session.facts,
      list.store.isSample && samples.has(name) ? name : undefined,
    );
    session.set({ ...work, ...cleared, supplied: {}, calls: [['createList', 'file']] });
    focus(listId);
  };
  guardEdits(session, proceed, Object.keys(documents).length > 0);
}

export function chooseEncoding(session: Session, encoding: string): void {
  const { store } = session.state.list;
  const file = parseBookmarkFile(bytesOf(store), { encoding });
  showFile(session, { ...store, ...file, changes: store.changes }, { encoding });
}

/** Repair at once, unless that would lose something: then name it first. */
export function offerRepair(session: Session): void {
  void session.attempt(() => {
    if (previewRepair(session.state.list.store).length === 0) repair(session);
    else session.set({ dialog: { kind: 'repair' } });
  });
}

export function repair(session: Session, andThen?: () => void): void {
  void session.attempt(() => {
    const { store } = session.state.list;
    const repaired = repairBookmarkFile(store);
    const done = store.warnings.length > 0 ? 'Repaired the file' : 'Converted the file to UTF-8';
    const label = `${done}: it has ${countOf(repaired.bookmarks.length)}`;
    edit(session, repaired, label, ['repairBookmarkFile', 'file']);
    session.set({ failure: undefined });
    focus(listId);
    andThen?.();
  });
}

/** Download at once, unless Emacs would refuse or garble the file: then offer the remedy first. */
export function download(session: Session, andThen?: () => void): void {
  const { store } = session.state.list;
  // A repair on the way is an edit, so its call stays in view.
  const proceed = () =>
    save(session, session.state.list.store === store ? [] : session.state.calls, andThen);
  void session.attempt(() => {
    if (doubtsOf(session.state).length === 0) proceed();
    else session.set({ dialog: { kind: 'download', proceed } });
  });
}

function save(session: Session, edits: readonly Call[], andThen?: () => void): void {
  void session.attempt(() => {
    const { name, list } = session.state;
    offerDownload(name, bytesOf(list.store));
    session.set({
      list: { ...listSaved(list), message: `Downloaded ${name}` },
      calls: [...edits, ['serializeBookmarkFile', 'file']],
    });
    andThen?.();
    const reason = whyRenamed(name);
    if (!reason) return;
    const message = `A browser does not give a download a name that ${reason}.`;
    session.set({ advice: { message, hint: `Rename the downloaded file to ${name}.` } });
  });
}

const exporters = { json: ['exportJson', exportJson], org: ['exportOrg', exportOrg] } as const;

export function exportAs(session: Session, format: keyof typeof exporters): void {
  const [name, write] = exporters[format];
  void session.attempt(() => {
    offerDownload(`bookmarks.${format}`, write(session.state.list.store.bookmarks));
    session.set({ calls: [[name, 'bookmarks']] });
  });
}

import {
  BookmarkError,
  type BookmarkFile,
  createList,
  exportJson,
  exportOrg,
  limits,
  listSaved,
  parseBookmarkFile,
  repairBookmarkFile,
} from '../../bookmarks/index.js';
import { pastLimit } from '../../bookmarks/limits.js';
import { offerDownload, whyRenamed } from '../download.js';
import { focus, listId } from '../focus.js';
import { factsSetting } from '../host.js';
import { samples } from '../samples.js';
import type { Session, State } from '../session.js';
import { countOf, quote } from '../words.js';
import { bytesOf, sampleWork } from '../work.js';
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

function showFile(session: Session, file: BookmarkFile, changes: Partial<State>): void {
  const facts = factsSetting(session.facts, changes.isSample ?? session.state.isSample);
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
      showFile(session, file, { name, isSample: false, ownPathsOpenEdits: false }),
    );
  });
}

export function openSample(session: Session, name: string): void {
  const sample = samples.get(name);
  if (!sample) return;
  guardEdits(session, () =>
    showFile(session, parseBookmarkFile(sample.bytes()), {
      name,
      isSample: true,
      ownPathsOpenEdits: false,
    }),
  );
}

export function reset(session: Session): void {
  const { name, isSample, documents } = session.state;
  const proceed = () => {
    const work = sampleWork(session.facts, isSample && samples.has(name) ? name : undefined);
    session.set({ ...work, ...cleared, supplied: {}, calls: [['createList', 'file']] });
    focus(listId);
  };
  guardEdits(session, proceed, Object.keys(documents).length > 0);
}

export function chooseEncoding(session: Session, encoding: string): void {
  const { store } = session.state.list;
  const file = parseBookmarkFile(bytesOf(store), { encoding });
  showFile(session, { ...file, changes: store.changes }, { encoding });
}

export function repair(session: Session): void {
  void session.attempt(() => {
    const repaired = repairBookmarkFile(session.state.list.store);
    edit(session, repaired, 'Repaired the file', ['repairBookmarkFile', 'file']);
    session.set({ failure: undefined });
    focus(listId);
  });
}

export function download(session: Session, andThen?: () => void): void {
  void session.attempt(() => {
    const { name, list } = session.state;
    offerDownload(name, bytesOf(list.store));
    session.set({
      list: { ...listSaved(list), message: `Downloaded ${name}` },
      calls: [['serializeBookmarkFile', 'file']],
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

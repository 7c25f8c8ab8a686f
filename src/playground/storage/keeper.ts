import { createStore, get, update } from 'idb-keyval';
import { BookmarkError } from '../../bookmarks/index.js';
import { guardEdits } from '../actions/files.js';
import { offerDownload } from '../download.js';
import type { Notice, Session, State } from '../session.js';
import { fromStored, toStored } from './convert.js';
import { readStored, salvage, stampOf } from './format.js';

/** A long file takes a while to write, so its write waits for a pause in the typing. */
const delayFor = ({ list }: State) => (list.store.bookmarks.length > 1000 ? 300 : 0);

class WrittenElsewhere extends Error {}

/** Keeps a session's work in IndexedDB, and overwrites only what this tab has itself read or written. */
export class Keeper {
  readonly #database = createStore('shortdoc-playground', 'work');
  /** Sites under one origin share its storage. */
  readonly #key = location.pathname.replace(/index\.html$/, '');
  #stamp: unknown;
  /** The state that the store holds, or that is not worth storing. */
  #kept: State;
  /** Set while the reader has to decide what becomes of the stored work. */
  #isBlocked = false;
  #writing: Promise<void> = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly session: Session) {
    this.#kept = session.state;
  }

  async start(): Promise<void> {
    await this.#restore();
    let seen = this.session.state;
    this.session.subscribe(() => {
      const { state } = this.session;
      if (state.list === seen.list && !differs(state, seen)) return;
      seen = state;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#save(), delayFor(state));
    });
    addEventListener('beforeunload', (event) => {
      const { list, documents } = this.session.state;
      const editsUnkept = list.store.changes > 0 && list.store !== this.#kept.list.store;
      if (editsUnkept || documents !== this.#kept.documents) event.preventDefault();
      this.#save();
    });
    document.addEventListener('visibilitychange', () => this.#save());
  }

  async #restore(): Promise<void> {
    let record: unknown;
    try {
      record = await get(this.#key, this.#database);
    } catch (error) {
      return this.#report(cannotStore(error));
    }
    this.#stamp = stampOf(record);
    this.#isBlocked = false;
    if (record === undefined) return;
    const stored = readStored(record);
    if (typeof stored === 'string') return this.#refuse(record, stored);
    try {
      const work = fromStored(stored, this.session.facts);
      this.session.set({ ...work, visit: undefined, storageTrouble: undefined });
      this.#kept = this.session.state;
    } catch (error) {
      if (!(error instanceof BookmarkError)) throw error;
      this.#refuse(record, 'damaged');
    }
  }

  #save(overwrite = false): void {
    this.#writing = this.#writing.then(async () => {
      const { state } = this.session;
      if (!overwrite && (this.#isBlocked || !differs(state, this.#kept))) return;
      try {
        const record = {
          ...toStored(state),
          stamp: crypto.getRandomValues(new Uint32Array(2)).join('-'),
        };
        const replace = (old: unknown) => {
          if (!overwrite && stampOf(old) !== this.#stamp) throw new WrittenElsewhere();
          return record;
        };
        await update(this.#key, replace, this.#database);
        [this.#stamp, this.#kept, this.#isBlocked] = [record.stamp, state, false];
        if (state.storageTrouble) this.#report(undefined);
      } catch (error) {
        if (error instanceof WrittenElsewhere) this.#conflict();
        else this.#report(cannotStore(error));
      }
    });
  }

  #conflict(): void {
    this.#isBlocked = true;
    this.#report({
      message: 'Another tab has stored different work.',
      hint: 'Until you choose, what you do in this tab will not survive a reload.',
      actions: [
        {
          label: 'Load the other tab’s work',
          run: () => guardEdits(this.session, () => this.#restore()),
        },
        { label: 'Replace it with this tab’s', run: () => this.#save(true) },
      ],
    });
  }

  #refuse(record: unknown, cause: 'newer' | 'damaged'): void {
    this.#isBlocked = true;
    const { name, content } = salvage(record);
    this.#report({
      message:
        cause === 'newer'
          ? 'Your stored work is from a newer version of the playground.'
          : 'Your stored work cannot be read.',
      hint: 'It is left as it is, so what you do now will not survive a reload.',
      actions: [
        { label: 'Save a copy of it', run: () => offerDownload(name, content) },
        { label: 'Discard it', run: () => this.#save(true) },
      ],
    });
  }

  #report(storageTrouble: Notice | undefined): void {
    this.session.set({ storageTrouble });
  }
}

/** Moving the cursor is not worth a write, nor a quarrel with another tab. */
function differs(a: State, b: State): boolean {
  const parts = ({ list, documents, code }: State) => [
    list.store,
    list.settings,
    list.internals.marks,
    documents,
    code,
  ];
  return parts(a).some((part, index) => part !== parts(b)[index]);
}

function cannotStore(error: unknown): Notice {
  if (error instanceof BookmarkError) {
    return { message: `Your edits will not survive a reload. ${error.message}`, hint: error.hint };
  }
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  return {
    message: `The browser’s storage is ${isFull ? 'full' : 'not available'}, so your work will not survive a reload.`,
    hint: 'Download the file to keep your edits.',
  };
}

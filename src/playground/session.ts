import {
  type Answer,
  type Bookmark,
  BookmarkError,
  type BookmarkFile,
  type BookmarkList,
  type Destination,
  type FileFacts,
  type Layout,
  type Prompt,
} from '../bookmarks/index.js';
import type { PlaygroundContext } from '../generator/playground.js';
import type { Call } from './calls.js';

/** Being a sample is part of the file, so that undoing a merge into one makes it the sample again. */
export interface OpenFile extends BookmarkFile {
  readonly isSample: boolean;
}

export type List = BookmarkList<OpenFile>;

/** What outlives a reload. */
export interface Work {
  readonly name: string;
  readonly list: List;
  /** The encoding that the reader picked for a file that declares none. */
  readonly encoding?: string;
  /** The manual groups as the reader wrote them, `Name: filter` on each line. */
  readonly groupRules: string;
  /** The sample documents that were edited, by path. */
  readonly documents: Readonly<Record<string, string>>;
  /**
   * Whether the reader's own bookmarks lead to `documents`. They do only in work that the first
   * release stored, where the reader may have typed into a sample that their own path had opened.
   */
  readonly ownPathsOpenEdits: boolean;
  /** What the reader typed in the console. */
  readonly code?: string;
}

/** What came of one jump. */
export interface Pane {
  bookmark: Bookmark;
  trace: string[];
  destination?: Destination;
  annotation?: string;
  /** An address that the handler asked to have opened. */
  address?: string;
  /** What the host did, for a handler that displays nothing. */
  note?: { text: string; detail?: string };
  error?: BookmarkError;
}

export type Dialog =
  | { kind: 'help' | 'paste' | 'encoding' | 'conflict' | 'relocate' | 'repair' }
  | { kind: 'download'; proceed(): void }
  | { kind: 'annotations'; bookmarks: readonly Bookmark[] }
  | { kind: 'unsaved'; proceed(): void }
  | { kind: 'question'; prompt: Prompt; reply(answer: Answer): void };

export interface Notice {
  readonly message: string;
  readonly hint: string;
  readonly actions?: readonly { label: string; run(): void }[];
}

export type PanelName = 'Destination' | 'Details' | 'Tidy' | 'File' | 'Console';

/** What is known of each document, by path. `isOwn` is set for a file that the reader picked. */
export type KnownFiles = Map<string, FileFacts & { readonly isOwn?: true }>;

export interface State extends Work {
  /** The reader's own documents, by the path that bookmarks know them by. */
  readonly supplied: Readonly<Record<string, Uint8Array>>;
  readonly panel: PanelName;
  readonly visit?: Layout<Pane>;
  /** The line of the file's text to show, in a new object for each request. */
  readonly reveal?: { readonly line: number };
  readonly menu?: string;
  readonly dialog?: Dialog;
  readonly calls: readonly Call[];
  readonly failure?: Notice;
  readonly advice?: Notice;
  readonly storageTrouble?: Notice;
}

export class Session {
  readonly #listeners: (() => void)[] = [];
  #state: State;

  constructor(
    work: Work,
    readonly site: PlaygroundContext,
    /** Sorting cannot wait for a host, so what is known of each document is kept at hand. */
    readonly facts: KnownFiles,
  ) {
    const calls: Call[] = [['createList', 'file']];
    this.#state = { ...work, supplied: {}, panel: 'Destination', calls };
  }

  get state(): State {
    return this.#state;
  }

  set(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener();
  }

  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Do something that the core may refuse, and show the refusal. */
  async attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!(error instanceof BookmarkError)) throw error;
      this.set({ failure: { message: error.message, hint: error.hint } });
    }
  }
}

import { BookmarkError } from '../error.js';
import type { BookmarkFile } from '../file/parse.js';
import type { LispValue } from '../lisp/value.js';
import type { Bookmark } from '../store/bookmark.js';
import type { Awaitable, Destination, Display, DisplayKind, OpenBuffer } from './display.js';

/** What a file system knows of a file. */
export interface FileFacts {
  readonly kind: 'file' | 'directory' | 'link';
  /** In bytes. */
  readonly size: number;
  readonly accessed?: Date;
  readonly modified?: Date;
}

/** The view of a bookmark list that a `bmkp-jump-bookmark-list` bookmark saved. */
export interface SavedList {
  /** The pattern that names must match. */
  readonly filter?: string;
  /** The name of the first Bookmark+ predicate, such as `bmkp-visited-more-cp`; absent for creation order. */
  readonly order?: string;
  readonly reversed: boolean;
  readonly chainReversed: boolean;
  /** All that was saved, by key. */
  readonly state: Readonly<Record<string, LispValue>>;
}

/**
 * The world that jumps act on.
 *
 * Paths arrive as bookmarks spell them, `~` included. A jump that needs a missing part fails as `unsupported`.
 */
export interface Host {
  /** Gives nothing for a file or directory that does not exist. */
  open(path: string): Awaitable<OpenBuffer | undefined>;
  readBytes(path: string): Awaitable<Uint8Array | undefined>;
  fileFacts(path: string): Promise<FileFacts | undefined>;
  /** A buffer with no file, such as `*scratch*`. */
  findBuffer?(name: string): Awaitable<OpenBuffer | undefined>;
  copyText?(text: string): Awaitable<unknown>;
  openAddress?(address: string): Awaitable<unknown>;
  /** A file manager's own way to show a directory, used in place of the caller's display. */
  showDirectory?(buffer: OpenBuffer, kind: DisplayKind): ReturnType<Display>;
  /** Merges the file's bookmarks or switches to it, as the host sees fit. */
  loadBookmarkFile?(file: BookmarkFile, path: string): Awaitable<unknown>;
  restoreList?(list: SavedList): Awaitable<unknown>;
  restoreState?(kind: 'variables' | 'kmacros' | 'desktop', state: LispValue): Awaitable<unknown>;
  /** Where to look for an Info manual that is named without a directory. */
  readonly infoDirectories?: readonly string[];
  /** Handlers by their Lisp names, besides or in place of the built-in ones. */
  readonly handlers?: Readonly<Record<string, Handler>>;
  /** What `bmkp-jump-function` bookmarks may call, by their Lisp names. */
  readonly functions?: Readonly<
    Record<string, (bookmark: Bookmark, context: JumpContext) => unknown>
  >;
}

/** What one jump lends to its handler. No two jumps share one. */
export interface JumpContext {
  readonly host: Host;
  /** Absent when the caller wants nothing shown. */
  readonly display?: Display | undefined;
  /** Make a whole jump to another bookmark of the store, with the same display. */
  jumpTo(name: string): Promise<Destination | undefined>;
  /** Leave out the after-jump hooks and the annotation. */
  skipRemainingSteps(): void;
  /** Add a line to the caller's trace. */
  trace(step: string): void;
}

/** Does all of a jump: opens, displays if it sees fit, and moves. It returns where it went, if anywhere. */
export type HandlerFunction = (
  bookmark: Bookmark,
  context: JumpContext,
) => Awaitable<Destination | undefined> | Awaitable<void>;

/** One kind of bookmark. */
export interface Handler {
  /** The kind's name in lists, such as `PDF`. */
  readonly type: string;
  readonly jump: HandlerFunction;
}

export function unsupported(part: keyof Host, bookmark: Bookmark): BookmarkError {
  const message = `The host cannot jump to "${bookmark.name}": it has no ${part}.`;
  return new BookmarkError('unsupported', message, `Give the host a ${part} function.`);
}

/** Names come from the file, so `constructor` must not find Object's. */
export function registered<Value>(
  registry: Readonly<Record<string, Value>> | undefined,
  name: string,
): Value | undefined {
  return registry && Object.hasOwn(registry, name) ? registry[name] : undefined;
}

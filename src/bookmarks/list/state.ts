import type { Keymap } from '../keys/index.js';
import type { SortFacts, Sorting, SortOrder } from '../sort/index.js';
import type { Bookmark, BookmarkStore } from '../store/index.js';
import type { FixedGroup, Row } from '../table/index.js';
import type { Layout } from './layout.js';
import type { Marks } from './marks.js';

/** How a list looks and behaves. Every setting has a default. */
export interface ListSettings extends Pick<SortFacts, 'fileFacts' | 'bufferAccessed' | 'handlers'> {
  /** `both`, the default, tries the manual `groups` first. Leftovers go to `Default`. */
  readonly grouping: 'manual' | 'automatic' | 'both' | 'none';
  readonly groups: readonly FixedGroup<Bookmark>[];
  /** Automatic groups go by handler type, else by file extension (the default); or by type only. */
  readonly automatic: 'type-or-extension' | 'type';
  /** The names of the folded groups. */
  readonly folded: readonly string[];
  /** Text, or a regular expression, to be found in a name, location, tag or annotation. */
  readonly filter: string;
  readonly sorting: Sorting;
  /** Orders besides the built-in ones. The command for each is `sort-by-NAME`. */
  readonly orders: readonly SortOrder[];
  readonly showLocations: boolean;
  /** More columns, after the name: the bookmark's kind, and the day of its last change or visit. */
  readonly columns: readonly ('kind' | 'date')[];
  /** The greatest width of the name column: 32 by default. */
  readonly nameWidth: number;
  readonly ellipsis: string;
  /** Whether moving past one end goes on from the other. True by default. */
  readonly wrap: boolean;
  /** Options for {@link layoutWindows}, used when several bookmarks are opened. */
  readonly layout: readonly string[];
  /** New tabs are named after the bookmark (the default), by the user, or by the front end. */
  readonly tabNames: 'bookmark' | 'ask' | 'automatic';
  readonly keymap: Keymap;
  /** The clock that stamps edits. */
  readonly now: () => Date;
}

/** A question for the user. The front end shows it, and gives the reply to {@link answerPrompt}. */
export type Prompt = { readonly message: string } & (
  | { readonly kind: 'confirm'; readonly bookmarks: readonly Bookmark[] }
  | { readonly kind: 'character' }
  | { readonly kind: 'choice'; readonly choices: readonly string[]; readonly initial?: string }
  | {
      readonly kind: 'text' | 'long-text';
      readonly initial: string;
      /** Gives a warning to show while an answer is typed, as for a name that is taken. */
      readonly caution?: (text: string) => string | undefined;
    }
  /** As `text`, but the list can be answered at each keystroke, to show the effect so far. */
  | { readonly kind: 'live-text'; readonly initial: string }
  | { readonly kind: 'bookmarks' }
);

/** A boolean for `confirm`, the bookmarks of a file for `bookmarks`, and otherwise text. */
export type Answer = boolean | string | readonly Bookmark[];

/** What a command asks the front end to do, since a list can neither display nor write. */
export type ListRequest =
  | {
      readonly kind: 'open';
      readonly bookmark: Bookmark;
      readonly where: 'same-window' | 'other-window';
    }
  | { readonly kind: 'open-several'; readonly layout: Layout<Bookmark> }
  | { readonly kind: 'show-annotations'; readonly bookmarks: readonly Bookmark[] }
  | { readonly kind: 'save' | 'help' };

/** A state to go back to, and those before it. */
export interface Snapshot {
  readonly store: BookmarkStore;
  readonly marks: Marks;
  /** The index of the bookmark that was at point. */
  readonly pointIndex?: number;
  /** What the step did. */
  readonly label: string;
  readonly next?: Snapshot;
}

/** The name of a function that edits a store, the bookmarks that it was given, and its other arguments. */
export type EditCall = readonly [name: string, target: Bookmark | Bookmark[], ...args: unknown[]];

/** What a list remembers for its own use. */
export interface ListInternals {
  readonly marks: Marks;
  /** The indexes of all the bookmarks, sorted: filtering and folding need not sort again. */
  readonly sorted: readonly number[];
  /** The store as it was opened or last saved. */
  readonly saved: BookmarkStore;
  readonly undo?: Snapshot;
  readonly redo?: Snapshot;
  /** The edit that the last command made. */
  readonly edit?: EditCall;
  /** Goes on with the command that asked the prompt. */
  readonly resume?: (list: BookmarkList, answer: Answer) => BookmarkList;
}

/** The whole state of a bookmark list. It never changes: each command returns another. */
export interface BookmarkList<Store extends BookmarkStore = BookmarkStore> {
  readonly store: Store;
  readonly settings: ListSettings;
  /** The lines that show: headings, and the bookmarks that are neither folded nor filtered out. */
  readonly rows: readonly Row<Bookmark>[];
  /** The position of the cursor in `rows`. */
  readonly point: number;
  /** The other end of the region, while there is one. Both ends are in it. */
  readonly anchor?: number;
  /** What the last command has to say. */
  readonly message?: string;
  readonly prompt?: Prompt;
  readonly request?: ListRequest;
  /** The keys so far of a command that is not yet whole: its numeric prefix, and its prefix keys. */
  readonly pending?: { readonly count: string; readonly prefix: string };
  /** @internal */
  readonly internals: ListInternals;
}

/** `count` is the numeric prefix, or 1. */
export type Command = (list: BookmarkList, count: number) => BookmarkList;

export function withInternals<List extends BookmarkList>(
  list: List,
  changes: Partial<ListInternals>,
): List {
  return { ...list, internals: { ...list.internals, ...changes } };
}

/** Drop what only the last command had to say. */
export function settled<List extends BookmarkList>(list: List): List {
  const { message, prompt, request, pending, ...rest } = list;
  return withInternals(rest as List, { resume: undefined, edit: undefined });
}

export function say<List extends BookmarkList>(list: List, message: string): List {
  return { ...list, message };
}

export function countOf(count: number, noun = 'bookmark'): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

import { countMarkers } from '../bookmarks/file/markers.js';
import {
  BookmarkError,
  type BookmarkFile,
  bookmarkFileText,
  configureList,
  createList,
  type FileWarning,
  type ListSettings,
  matchingFilter,
  parseBookmarkFile,
  serializeBookmarkFile,
} from '../bookmarks/index.js';
import { factsSetting } from './host.js';
import { keymap } from './keymap.js';
import { firstSample, samples } from './samples.js';
import type { KnownFiles, List, Work } from './session.js';

const firstRules = 'Projects: ~/src/\nNotes: ~/(org|notes)/';

export function groupsOf(rules: string): ListSettings['groups'] {
  return Array.from(rules.matchAll(/^\s*([^:\n]+):(.+)$/gm), ([, name = '', filter = '']) => ({
    name: name.trim(),
    includes: matchingFilter(filter.trim()),
  }));
}

export const lacksEncoding = (file: BookmarkFile): boolean =>
  file.encoding === 'unknown' || file.warnings.some(({ code }) => code === 'encoding');

/** A chosen encoding holds only until an edit or a repair has made the file UTF-8. */
export function encodingOf(bytes: Uint8Array, chosen: string | undefined): string | undefined {
  return chosen && lacksEncoding(parseBookmarkFile(bytes)) ? chosen : undefined;
}

export function sampleWork(facts: KnownFiles, wanted = firstSample): Work {
  const file = { ...parseBookmarkFile(samples.get(wanted)?.bytes() ?? ''), isSample: true };
  const groups = groupsOf(firstRules);
  const list = createList(file, {
    ...factsSetting(facts, true),
    keymap,
    groups,
    grouping: 'automatic',
  });
  return {
    name: wanted,
    list,
    encoding: undefined,
    groupRules: firstRules,
    documents: {},
    ownPathsOpenEdits: false,
  };
}

/** Every bookmark gets a row, which it needs to be marked or to have its mark read. */
export function revealAll(list: List): List {
  const { filter, folded } = list.settings;
  return filter || folded.length > 0 ? configureList(list, { filter: '', folded: [] }) : list;
}

const serialized = new WeakMap<BookmarkFile, Uint8Array>();

export function bytesOf(file: BookmarkFile): Uint8Array {
  const bytes = serialized.get(file) ?? serializeBookmarkFile(file);
  serialized.set(file, bytes);
  return bytes;
}

/** An edit that takes a conflict marker with it leaves the two sides impossible to tell apart. */
export function breaksConflict(file: BookmarkFile, edited: BookmarkFile): boolean {
  const isConflicted = file.warnings.some(({ code }) => code === 'merge-conflict');
  if (!isConflicted || edited.source !== file.source || edited.bookmarks === file.bookmarks)
    return false;
  try {
    return countMarkers(bookmarkFileText(edited)) < countMarkers(bookmarkFileText(file));
  } catch (error) {
    if (!(error instanceof BookmarkError)) throw error;
    return true;
  }
}

const warned = new WeakMap<BookmarkFile, readonly FileWarning[]>();

/** A file's own warnings are of the text that was read. Edits move the lines, and mend the header. */
export function warningsOf({ list: { store }, encoding }: Work): readonly FileWarning[] {
  if (store.warnings.length === 0) return [];
  try {
    const bytes = bytesOf(store);
    const warnings =
      warned.get(store) ??
      parseBookmarkFile(bytes, { encoding: encodingOf(bytes, encoding) }).warnings;
    warned.set(store, warnings);
    return warnings;
  } catch (error) {
    if (!(error instanceof BookmarkError)) throw error;
    return store.warnings;
  }
}

/** The reasons why Emacs might refuse or garble the file as it would be downloaded. */
export function doubtsOf(work: Work): string[] {
  const doubts = warningsOf(work).flatMap(({ affectsEmacs, message }) =>
    affectsEmacs ? message : [],
  );
  const chosen = work.encoding && encodingOf(bytesOf(work.list.store), work.encoding);
  if (!chosen) return doubts;
  return [
    `The file is in ${chosen} but does not say so, and Emacs may guess otherwise.`,
    ...doubts,
  ];
}

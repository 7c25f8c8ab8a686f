import { BookmarkError } from '../error.js';
import { foldCase } from '../fold-case.js';
import { groupBy } from '../group-by.js';
import { specialHandler } from '../jump/built-in.js';
import type { Awaitable, OpenBuffer } from '../jump/display.js';
import { type Host, isRemote } from '../jump/host.js';
import { findInfoNode } from '../jump/info.js';
import { diredDirectory } from '../jump/places.js';
import {
  type Anchor,
  anchorProperties,
  createAnchor,
  getAnchor,
  resolveInFolded,
} from '../position/anchor.js';
import { indexToPosition } from '../position/code-points.js';
import { type Bookmark, getFilename, getText, withProperties } from '../store/bookmark.js';
import { stamp } from '../store/edit.js';
import { type BookmarkStore, withBookmarks } from '../store/store.js';
import type { ClockOptions } from '../store/time.js';

/** Something amiss with one bookmark. */
export interface Finding {
  readonly bookmark: Bookmark;
  /** Its file is gone, its file cannot be read, its context is gone, or its context is now elsewhere. */
  readonly problem: 'missing' | 'unreadable' | 'stale' | 'moved';
  readonly message: string;
  /** For `moved`, the position and contexts that it should have now. */
  readonly anchor?: Anchor;
}

type Verdict = Omit<Finding, 'bookmark'> | undefined;

/**
 * Find the bookmarks whose file is gone, whose context no longer matches, or whose position has drifted.
 *
 * Each file is read once, and no handler is run. Remote files, buffers and unknown kinds are passed over.
 */
export async function checkBookmarks(
  bookmarks: readonly Bookmark[],
  host: Host,
): Promise<Finding[]> {
  const verdicts = new Map<Bookmark, Verdict>();
  for (const [path, group] of groupBy(bookmarks, fileOf)) {
    if (isRemote(path)) continue;
    const judge = judgeOf(path, host);
    for (const bookmark of group)
      verdicts.set(bookmark, await judge(bookmark).catch(verdictOfError));
  }
  return bookmarks.flatMap((bookmark) => {
    const verdict = verdicts.get(bookmark);
    return verdict ? { bookmark, ...verdict } : [];
  });
}

function fileOf(bookmark: Bookmark): string | undefined {
  switch (specialHandler(bookmark)) {
    case undefined:
    case 'Info-bookmark-jump':
    case 'pdf-view-bookmark-jump-handler':
      return getFilename(bookmark);
    case 'bmkp-jump-dired':
      return diredDirectory(bookmark);
    case 'bmkp-jump-bookmark-file':
      return getText(bookmark, 'bookmark-file');
    case 'bmkp-jump-desktop':
      return getText(bookmark, 'desktop-file');
    default:
      return undefined;
  }
}

/** Judges the bookmarks of one file, and remembers what it has read for them. */
function judgeOf(path: string, host: Host): (bookmark: Bookmark) => Promise<Verdict> {
  const opened = new Map<string, Awaitable<OpenBuffer | undefined>>();
  const open = (name: string) => {
    if (!opened.has(name)) opened.set(name, host.open(name));
    return opened.get(name);
  };
  let facts: ReturnType<Host['fileFacts']> | undefined;
  let folded: string | undefined;

  return async (bookmark) => {
    const handler = specialHandler(bookmark);
    if (handler === 'Info-bookmark-jump') {
      await findInfoNode(bookmark, { open, infoDirectories: host.infoDirectories ?? [] });
      return undefined;
    }
    facts ??= host.fileFacts(path);
    if (!(await facts)) return { problem: 'missing', message: `${path} does not exist.` };
    // A directory's contexts are Dired's listing, which only Emacs can reproduce.
    const buffer = handler === undefined ? await open(path) : undefined;
    if (buffer?.kind !== 'file') return undefined;
    folded ??= foldCase(buffer.text);
    return verdictOfAnchor(getAnchor(bookmark), buffer, folded);
  };
}

function verdictOfAnchor(anchor: Anchor, { name, text }: OpenBuffer, folded: string): Verdict {
  const { position, status } = resolveInFolded(folded, anchor);
  const recorded = Math.max(1, anchor.position ?? 1);
  if (status !== 'stale' && position === recorded) return undefined;
  // With no context, a position differs only because the file has become too short for it.
  if (status === 'stale' || !(anchor.frontContext || anchor.rearContext)) {
    const found = onlyOccurrence(anchor, folded);
    if (found === undefined)
      return { problem: 'stale', message: `The text at the bookmark is no longer in ${name}.` };
    return moved(recorded, found, text);
  }
  return moved(recorded, position, text);
}

/** Emacs looks for the front context only forward, so it loses text that moved toward the start. */
function onlyOccurrence({ frontContext, rearContext }: Anchor, folded: string): number | undefined {
  const wanted = foldCase((rearContext ?? '') + (frontContext ?? ''));
  const index = wanted === '' ? -1 : folded.indexOf(wanted);
  if (index < 0 || folded.includes(wanted, index + 1)) return undefined;
  return indexToPosition(folded, index + (rearContext?.length ?? 0));
}

function moved(from: number, to: number, text: string): Verdict {
  const message = `The text moved from position ${from} to ${to}.`;
  return { problem: 'moved', message, anchor: createAnchor(text, to) };
}

function verdictOfError(error: unknown): Verdict {
  if (!(error instanceof BookmarkError)) throw error;
  const { code, message } = error;
  if (code === 'missing-file') return { problem: 'missing', message };
  return { problem: code === 'missing-node' ? 'stale' : 'unreadable', message };
}

/** Store the new position and contexts of each bookmark that {@link checkBookmarks} found to have moved. */
export function refreshPositions<Store extends BookmarkStore>(
  store: Store,
  findings: readonly Finding[],
  options: ClockOptions = {},
): Store {
  const anchors = new Map(findings.map(({ bookmark, anchor }) => [bookmark, anchor]));
  let changes = 0;
  const bookmarks = store.bookmarks.map((bookmark) => {
    const anchor = anchors.get(bookmark);
    if (!anchor) return bookmark;
    changes++;
    return stamp(withProperties(bookmark, anchorProperties(anchor)), options);
  });
  return withBookmarks(store, bookmarks, changes);
}

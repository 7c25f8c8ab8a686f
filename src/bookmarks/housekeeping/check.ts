import { BookmarkError } from '../error.js';
import { foldCase } from '../fold-case.js';
import type { Awaitable, OpenBuffer } from '../jump/display.js';
import type { Host } from '../jump/host.js';
import { findInfoNode } from '../jump/info.js';
import { unquoted } from '../paths.js';
import { type Anchor, getAnchor } from '../position/anchor.js';
import { findDrift } from '../position/drift.js';
import { type Bookmark, getFilename, getText, specialHandler } from '../store/bookmark.js';
import { kindOf } from '../store/kinds.js';
import { diredDirectory } from '../store/location.js';
import { isBinary, isOutOfReach, isSealed, isVirtualInfo, mayExist } from './reach.js';

/** Something amiss with one bookmark. */
export interface Finding {
  readonly bookmark: Bookmark;
  /** Its file is gone, its file cannot be read, its text is gone, or its text is now elsewhere. */
  readonly problem: 'missing' | 'unreadable' | 'stale' | 'moved';
  readonly message: string;
  /** For `moved`, the position and contexts that it should have now. Absent if the text before it changed too. */
  readonly anchor?: Anchor;
}

type Verdict = Omit<Finding, 'bookmark'> | undefined;

/**
 * Find the bookmarks whose file is gone, whose text is gone, or whose position has drifted.
 *
 * Each file is read once, and no handler is run. What cannot be checked is passed over: remote
 * files, another system's paths, the text of compressed and encrypted files, buffers and unknown kinds.
 * A bookmark has `moved` if there is one place where both of its contexts meet, or if its own text
 * has moved up, out of the reach of Emacs's search.
 */
export async function checkBookmarks(
  bookmarks: readonly Bookmark[],
  host: Host,
): Promise<Finding[]> {
  const verdicts = new Map<Bookmark, Verdict>();
  for (const [path, group] of Map.groupBy(bookmarks, fileOf)) {
    if (path === undefined || isOutOfReach(path)) continue;
    const judge = judgeOf(unquoted(path), host);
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
    case 'pdf-view-bookmark-jump':
    case 'pdf-view-bookmark-jump-handler':
      return getFilename(bookmark);
    case 'bmkp-jump-dired':
      return diredDirectory(bookmark);
    case 'bmkp-jump-bookmark-file':
      return getText(bookmark, 'bookmark-file');
    case 'bmkp-jump-desktop':
      return getText(bookmark, 'desktop-file');
    default:
      return kindOf(bookmark)?.needsFile?.(bookmark) ? getFilename(bookmark) : undefined;
  }
}

/** Judges the bookmarks of one file, and remembers what it has read for them. */
function judgeOf(path: string, host: Host): (bookmark: Bookmark) => Promise<Verdict> {
  const opened = new Map<string, Awaitable<OpenBuffer | undefined>>();
  const open = (name: string) => {
    if (!opened.has(name)) opened.set(name, host.open(name));
    return opened.get(name);
  };
  let presence: Promise<'found' | 'gone' | 'unknown'> | undefined;
  let folded: string | undefined;

  async function look(): NonNullable<typeof presence> {
    if (await host.fileFacts(path)) return 'found';
    // A host refuses to open a path that it cannot reach.
    return (await mayExist([path], host)) || (await open(path)) ? 'unknown' : 'gone';
  }

  return async (bookmark) => {
    const handler = specialHandler(bookmark);
    if (handler === 'Info-bookmark-jump') return judgeInfo(bookmark, path, host, open);
    presence ??= look();
    if ((await presence) === 'gone')
      return { problem: 'missing', message: `${path} does not exist.` };
    // A directory's contexts are Dired's listing, which only Emacs can reproduce.
    const buffer = handler === undefined && !isSealed(path) ? await open(path) : undefined;
    if (buffer?.kind !== 'file') return undefined;
    folded ??= foldCase(buffer.text);
    return isBinary(folded) ? undefined : verdictOfAnchor(getAnchor(bookmark), path, folded);
  };
}

async function judgeInfo(
  bookmark: Bookmark,
  manual: string,
  host: Host,
  open: Host['open'],
): Promise<Verdict> {
  if (isVirtualInfo(manual, getText(bookmark, 'info-node') ?? '')) return undefined;
  try {
    await findInfoNode(bookmark, { open, infoDirectories: host.infoDirectories ?? [] });
  } catch (error) {
    if (!(error instanceof BookmarkError) || error.code !== 'missing-file') throw error;
    // Emacs looks for a manual with no folder in more places than a host knows of.
    const hasFolder = /[\\/]/.test(manual);
    if (hasFolder && !(await mayExist([manual, `${manual}.info`], host))) throw error;
  }
  return undefined;
}

function verdictOfAnchor(anchor: Anchor, path: string, folded: string): Verdict {
  const drift = findDrift(folded, anchor);
  if (drift?.kind === 'gone') {
    return { problem: 'stale', message: `The text at the bookmark is no longer in ${path}.` };
  }
  if (drift?.position === undefined) return undefined;
  const { kind, position, contextsMeet, message } = drift;
  if (contextsMeet) return { problem: 'moved', message, anchor: { ...anchor, position } };
  const isOutOfSight = kind === 'missed' && position < (anchor.position ?? 1);
  return isOutOfSight ? { problem: 'moved', message } : undefined;
}

function verdictOfError(error: unknown): Verdict {
  if (!(error instanceof BookmarkError)) throw error;
  const { code, message } = error;
  if (code === 'unsupported') return undefined;
  if (code === 'missing-file') return { problem: 'missing', message };
  return { problem: code === 'missing-node' ? 'stale' : 'unreadable', message };
}

import { createHash } from 'node:crypto';
import {
  accessSync,
  constants,
  copyFileSync,
  mkdirSync,
  readdirSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { BookmarkError } from '../error.js';
import {
  type BookmarkFile,
  createBookmarkFile,
  type ParseOptions,
  parseBookmarkFile,
} from '../file/parse.js';
import { serializeBookmarkFile } from '../file/serialize.js';
import { defaultBookmarkPath, expandHome, followLinks } from './paths.js';
import { readIfExists } from './read-bytes.js';
import { onDisk } from './system-error.js';

/** A bookmark file that knows its place on disk. Edits keep both fields. */
export interface StoredBookmarkFile extends BookmarkFile {
  readonly path: string;
  /** A hash of the bytes last read or saved; absent if there was no file. */
  readonly fingerprint: string | undefined;
}

/** How to save. */
export interface SaveOptions {
  /** Save here, and not where the file was read from. */
  readonly path?: string;
  /** First copy the old file to a numbered backup: `bookmarks.~1~`, `bookmarks.~2~` and so on. */
  readonly backup?: boolean;
  /** Overwrite even a file that changed on disk, or that was never read. */
  readonly force?: boolean;
}

const fingerprintOf = (bytes: Uint8Array | undefined) =>
  bytes && createHash('sha256').update(bytes).digest('hex');

/** Read a bookmark file from disk, by default Emacs's own. One that does not exist yet is empty. */
export function readBookmarkFile(
  path: string = defaultBookmarkPath(),
  options?: ParseOptions,
): StoredBookmarkFile {
  const absolute = expandHome(path);
  const bytes = readIfExists(absolute);
  const file = bytes ? parseBookmarkFile(bytes, options) : createBookmarkFile();
  return { ...file, path: absolute, fingerprint: fingerprintOf(bytes) };
}

/**
 * Save a bookmark file atomically, through symbolic links and keeping its mode.
 *
 * Go on with the file that this returns, which has no unsaved changes. Saving is synchronous, so
 * it also works while the process exits.
 *
 * @throws A `changed-on-disk` error rather than overwrite another program's changes, or a `file-system` error.
 */
export function saveBookmarkFile(
  file: BookmarkFile & Partial<StoredBookmarkFile>,
  options: SaveOptions = {},
): StoredBookmarkFile {
  const given = options.path ?? file.path;
  if (given === undefined) {
    throw new BookmarkError(
      'invalid-argument',
      'This file was not read from disk.',
      'Pass the path to save it to.',
    );
  }
  const path = expandHome(given);
  const bytes = serializeBookmarkFile(file);
  onDisk('save', path, () => {
    const target = followLinks(path);
    const old = readIfExists(target);
    if (old && !options.force && fingerprintOf(old) !== file.fingerprint)
      throw changedOnDisk(path, path === file.path);
    // A rename would replace a read-only file without asking.
    if (old) accessSync(target, constants.W_OK);
    else mkdirSync(dirname(target), { recursive: true });
    if (old && options.backup) copyFileSync(target, nextBackup(target), constants.COPYFILE_EXCL);
    // The library writes once and takes a short write, as on a nearly full disk, for success.
    writeFileAtomic.sync(target, '', {
      tmpfileCreated: (temporary) => writeFileSync(temporary, bytes),
    });
  });
  return { ...file, changes: 0, path, fingerprint: fingerprintOf(bytes) };
}

function changedOnDisk(path: string, wasRead: boolean): BookmarkError {
  return new BookmarkError(
    'changed-on-disk',
    wasRead
      ? `${path} changed on disk since it was read.`
      : `${path} exists, and was not read first.`,
    'Read it and merge with mergeBookmarkFiles, or overwrite it with the force option.',
  );
}

function nextBackup(path: string): string {
  const prefix = `${basename(path)}.~`;
  const last = readdirSync(dirname(path))
    .filter((name) => name.startsWith(prefix) && /^\d+~$/.test(name.slice(prefix.length)))
    .reduce(
      (highest, name) => Math.max(highest, Number.parseInt(name.slice(prefix.length), 10)),
      0,
    );
  return join(dirname(path), `${prefix}${last + 1}~`);
}

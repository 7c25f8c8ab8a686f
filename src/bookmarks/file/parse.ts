import { BookmarkError } from '../error.js';
import { limits, pastLimit } from '../limits.js';
import { Scanner } from '../lisp/scanner.js';
import type { Bookmark } from '../store/bookmark.js';
import type { BookmarkStore } from '../store/store.js';
import { type Coding, type Decoded, decodeFile, encodingFault } from './decode.js';
import { diagnose } from './diagnose.js';
import { type FileWarning, toWarnings } from './faults.js';
import { findStamp, formatVersion, NEW_HEADER } from './header.js';
import { notBookmarks, refuseBmRepository } from './not-bookmarks.js';
import { type Layout, scanFile } from './scan.js';

/** The bookmarks of a file, with all that it takes to write the file back as it was. */
export interface BookmarkFile extends BookmarkStore {
  /** What was amiss when the file was read, in the order of its lines. */
  readonly warnings: readonly FileWarning[];
  /** The encoding that it was read in, such as `utf-8`, or `unknown`. */
  readonly encoding: string;
  /** The file as it was read. Opaque: pass it along with the rest. */
  readonly source: object;
}

/** How to read a file. */
export interface ParseOptions {
  /** A web label such as `gbk`, or an Emacs coding system. It overrides a cookie, but not a byte-order mark. */
  readonly encoding?: string | undefined;
}

export interface Source {
  /** Absent when the file was given as text, or is sound UTF-8, which its text gives back exactly. */
  readonly bytes: Uint8Array | undefined;
  readonly coding: Coding;
  readonly layout: Layout;
}

/** A private field keeps the whole text out of the console when a file is printed. */
class FileSource {
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  static open(source: object | undefined): Source | undefined {
    return source && #source in source ? source.#source : undefined;
  }
}

/** A file that has been cloned or put together by hand is written as a new one. */
export function sourceOf(file: BookmarkFile): Source {
  return FileSource.open(file.source) ?? sourceOf(createBookmarkFile());
}

/**
 * Read a bookmark file from its bytes or its text.
 *
 * A damaged file gives its whole records and a warning for each fault, and a file that Emacs would refuse
 * always has one. Prefer bytes: only they keep a legacy encoding.
 *
 * @throws A `not-bookmarks` error that says what the file seems to be, or a `limit` error.
 */
export function parseBookmarkFile(
  input: Uint8Array | string,
  options: ParseOptions = {},
): BookmarkFile {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    const hint = 'Pass a Uint8Array or a string; wrap an ArrayBuffer in new Uint8Array().';
    throw new BookmarkError('invalid-argument', 'The input is neither bytes nor text.', hint);
  }
  if (input.length > limits.fileBytes) throw pastLimit('fileBytes', 'The file');
  const decoded = decodeFile(input, options.encoding);
  checkFormat(decoded.text);
  const isSoundUtf8 = decoded.coding.encoding === 'utf-8' && !decoded.fault;
  return fileOfText(
    decoded,
    typeof input === 'string' || isSoundUtf8 ? undefined : new Uint8Array(input),
  );
}

/** Reads another text as if it were stored like `file`. */
export function withText(file: BookmarkFile, text: string): BookmarkFile {
  const { coding } = sourceOf(file);
  return fileOfText({ text, coding, fault: encodingFault(text, coding.encoding) });
}

function fileOfText({ text, coding, fault }: Decoded, bytes?: Uint8Array): BookmarkFile {
  const layout = scanFile(text, coding.encoding === 'unknown');
  const faults = [fault ?? [], diagnose(layout, coding)].flat().sort((a, b) => a.start - b.start);
  return {
    bookmarks: layout.records.map(({ bookmark }) => bookmark),
    warnings: toWarnings(faults, text),
    changes: 0,
    encoding: coding.encoding,
    source: new FileSource({ bytes, coding, layout }),
  };
}

/** Make a new file, in UTF-8, that holds some bookmarks. */
export function createBookmarkFile(bookmarks: readonly Bookmark[] = []): BookmarkFile {
  return { ...parseBookmarkFile(`${NEW_HEADER}()\n`), bookmarks };
}

/** How a file with no header starts: with an empty list, or with a record in a list. */
const HEADERLESS = /^(?:$|nil\s*$|\(\s*(?:\)|;|(?:#\d+=)?\((?:#\()?"))/;

function checkFormat(text: string): void {
  const scanner = new Scanner(text);
  scanner.skipSpace();
  const version = formatVersion(text.slice(0, scanner.offset));
  if (version !== undefined && version > 1) {
    const message = `The file is in format version ${version}, and only versions 0 and 1 are known.`;
    throw new BookmarkError('unsupported', message, 'Open it with the program that wrote it.');
  }
  const start = text.slice(scanner.offset, scanner.offset + 1000);
  if (version !== undefined || findStamp(text)) return;
  refuseBmRepository(text.slice(0, scanner.offset), start);
  if (!HEADERLESS.test(start)) throw notBookmarks(start);
}

import { isEncrypted } from '../paths.js';
import { type Bookmark, createBookmark, type PropertyChanges } from '../store/bookmark.js';
import { anchorProperties, createAnchor } from './anchor.js';

/** What a bookmark is set in: a file's text, or a buffer with no file. */
export interface BookmarkedDocument {
  readonly text: string;
  readonly filename?: string;
  readonly bufferName?: string;
  /** Lets a kind of document record its places its own way. It gets the usual record, to extend or ignore. */
  readonly makeRecord?: (usual: BookmarkRecord, position: number) => BookmarkRecord;
}

/** The properties of a new bookmark, and the name to offer for it. */
export interface BookmarkRecord {
  readonly name?: string;
  readonly properties: PropertyChanges;
}

/**
 * Make a bookmark for a position in a document, ready for {@link setBookmark}.
 *
 * Its name is the one to offer the user: the document's own suggestion, else its buffer's or file's name.
 * No context is recorded from an encrypted file, since the bookmark file would give its text away.
 */
export function makeBookmark(document: BookmarkedDocument, position: number): Bookmark {
  const { text, filename, bufferName, makeRecord } = document;
  const name = bufferName ?? filename?.split(/[\\/]/).findLast(Boolean) ?? filename ?? 'bookmark';
  const place = filename === undefined ? { 'buffer-name': bufferName } : { filename };
  const anchor = createAnchor(text, position);
  const recorded = isEncrypted(filename ?? '') ? { position: anchor.position } : anchor;
  const usual = { name, properties: { ...place, ...anchorProperties(recorded) } };
  const record = makeRecord?.(usual, position) ?? usual;
  return createBookmark(record.name ?? name, record.properties);
}

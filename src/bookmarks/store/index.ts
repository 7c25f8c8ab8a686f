export type { Bookmark, PropertyChanges } from './bookmark.js';
export {
  createBookmark,
  getAnnotation,
  getFilename,
  getHandler,
  getNumber,
  getProperty,
  getText,
  withProperties,
} from './bookmark.js';
export type { EditOptions, SetOptions } from './edit.js';
export {
  annotateBookmark,
  deleteBookmark,
  deleteBookmarks,
  renameBookmark,
  setBookmark,
  setProperty,
  updateBookmark,
} from './edit.js';
export { loadBookmarks } from './load.js';
export { getLocation } from './location.js';
export type { Relocation } from './relocate.js';
export { previewRelocation, relocateBookmark, relocateBookmarks } from './relocate.js';
export type { BookmarkRef, BookmarkStore, NameOptions, SavePolicy } from './store.js';
export { completeName, findBookmark, shouldSave } from './store.js';
export { getTags, tagBookmark } from './tags.js';
export type { ClockOptions } from './time.js';
export { getTime, lispTime } from './time.js';

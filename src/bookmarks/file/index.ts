export type { FileWarning } from './faults.js';
export type { RepairLoss } from './losses.js';
export type { BookmarkFile, ParseOptions } from './parse.js';
export { createBookmarkFile, parseBookmarkFile } from './parse.js';
export type { EncodingPreview } from './preview.js';
export { previewEncodings } from './preview.js';
export { bookmarkFileText, serializeBookmarkFile } from './serialize.js';

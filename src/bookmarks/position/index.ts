export type { Anchor, ResolvedPosition } from './anchor.js';
export { createAnchor, getAnchor, resolvePosition } from './anchor.js';
export { indexToPosition, positionToIndex } from './code-points.js';
export type { Drift } from './drift.js';
export type { BookmarkedDocument, BookmarkRecord } from './make.js';
export { makeBookmark } from './make.js';

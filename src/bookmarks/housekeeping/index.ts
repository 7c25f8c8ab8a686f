export type { Finding } from './check.js';
export { checkBookmarks } from './check.js';
export { findDuplicates, removeDuplicates } from './duplicates.js';
export { exportJson } from './json.js';
export type { Merge, MergeOptions } from './merge.js';
export { mergeBookmarkFiles } from './merge.js';
export type { MergePair, Settlement } from './merge-lists.js';
export { exportOrg } from './org.js';
export { refreshPositions } from './refresh.js';

// Comparing releases, and sites that hold several. No stage of a build depends on this folder.
export { type DiffResult, diff } from './diff/index.js';
export { versionedSites } from './versions/index.js';

// Which of an analysis's problems are told: those that are asked about, and not in the baseline.
export { type Compared, compareWithBaseline, findingOf, stopsExamples } from './baseline.js';
export { BASELINE_FILE, type Finding, readBaseline, writeBaseline } from './baseline-file.js';
export { findOwners } from './owners.js';
export { findScope, type Scope } from './scope.js';

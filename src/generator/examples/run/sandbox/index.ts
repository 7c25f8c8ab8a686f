// Processes in which jobs run, under limits and guards.
export { createSandboxes, type Sandboxes } from './pool.js';
export { findPrivateFiles, isPrivate, type PrivateFiles } from './private-files.js';
export { type Report, type Rights, stateOfFile, type Workload } from './protocol.js';

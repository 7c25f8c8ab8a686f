// Runs a plan and observes it. This needs no Node: `sandbox/` and `bundle/` have indexes of their own.
export { brokenIn, runBlocks } from './blocks.js';
export { PRINTER } from './display.js';
export { differsOnlyInSerial, type Host, runJob, stopOf } from './experiments.js';
export { FRAMEWORKS } from './frameworks/index.js';
export { type Bundle, Library, type Modules, rootKey } from './library.js';
export { isOfDom, Missing, whatIsMissing } from './missing.js';
export * from './observation.js';
export { Scope } from './scope.js';
export { instructionFor } from './statements.js';
export {
  type Attempt,
  type Cause,
  Globals,
  type Method,
  type Platform,
  preparePage,
  type Realm,
  replaceAll,
  USUAL,
  World,
} from './world/index.js';

// Code blocks become a plan. Nothing here runs an example, or needs Node.
export { type Family, familyOf, isAssertionModule } from './assertions.js';
export * from './claims/index.js';
export { JSX_NAMES, SCOPE } from './compile.js';
export { applyEdits, type Edit } from './edits.js';
export { formOf } from './form.js';
export { Exports, type FrameworkFacts, type Manifest, modulesOf, PRELUDE } from './meanings.js';
export { namesOf, requiredAtOnce } from './names.js';
export { needsAmong, partsOfPlan, runs } from './needs.js';
export { parseExample, parseFile, spanOf } from './parse.js';
export type * from './plan.js';
export { holdsMarkedClaim, MAX_BLOCK_CHARACTERS, readPlan } from './read-plan.js';
export { chainOf, holds, isFunction, isHookCall, unwrap, walk } from './walk.js';

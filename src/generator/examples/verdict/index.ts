// Observations and the compiler's answers become steps. Nothing here runs code, or needs Node.
export { type Evidence, gatherEvidence } from './evidence.js';
export { isQuiet } from './facts.js';
export { checkExamples } from './problems.js';
export { describe, remedyFor, whyUnchecked } from './reasons.js';
export { stepsOf } from './steps.js';

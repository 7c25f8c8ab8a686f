// Observations and the compiler's answers become steps. Nothing here runs code, or needs Node.
export { type Evidence, gatherEvidence, runsOf } from './evidence.js';
export { isQuiet } from './facts.js';
export { hasPreview } from './previews.js';
export { checkExamples } from './problems.js';
export { describe, needsDom, remedyFor, whyUnchecked } from './reasons.js';
export { stepsOf } from './steps.js';

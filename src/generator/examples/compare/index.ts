// Holds a claim against a value. It is called inside a run, where the value lives.
export { compareClaim, foundBy, inTermsOf, isLoggedIn } from './claim.js';
export { keyOf } from './collections.js';
export type { Comparison, Doubt, Mismatch, Outcome, Seen, Written } from './comparison.js';
export { type Comparer, type Evaluate, type Likeness, type Setting, worst } from './likeness.js';
export { comparerFor, match } from './match.js';
export * from './print.js';
export type { PrivateFields } from './public-state.js';
export { INSPECT, type Printing, readable } from './readable.js';
export { timeOf } from './scalars.js';
export { isEngineError } from './thrown.js';
export {
  classNames,
  type Fields,
  isInstance,
  isList,
  isNative,
  isObject,
  isPlain,
  ownText,
  prototypesOf,
} from './values.js';
export { isElement } from './web-values.js';

// Reads what comments claim. None of this needs the parser of JavaScript.
export { commentLines } from './comment-lines.js';
export {
  type FoundClaim,
  findClaim,
  isMarked,
  outputClaim,
  type ParsedClaim,
  parseClaim,
} from './find-claim.js';
export { foretellsFailure, hedges, type Item, readRemark, wholePattern } from './items.js';
export { type Marker, namesTheResult, readMarker, startsWithArrow } from './markers.js';
export * from './pattern.js';
export { readPattern } from './read-pattern.js';
export { readThrowClaim, type ThrowClaim } from './throw-claim.js';
export { cook, dateAt, literalOf, MONTHS, readDate, TOKEN, WEEKDAYS } from './tokens.js';
export { findTypeClaim, readQuery } from './type-comment.js';

// Corrects false claims. Nothing that judges imports this folder.
export { correctClaim } from './correct-claim.js';
export { editFor, linesOf } from './file-edit.js';
export { refuseInstalled } from './refusals.js';
export { updateClaims } from './update.js';

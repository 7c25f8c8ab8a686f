import { readExample } from '../syntax/split.js';

/** Whether code holds a claim of any spelling at any depth, as against mere remarks. */
export function statesResult(code: string): boolean {
  return readExample(code).sites.some(({ claim, role, shape }) => {
    if (!claim || claim.tentative || role === 'stray' || claim.marker?.vague) return false;
    return Boolean(claim.kind || claim.marker) || !shape.isData;
  });
}

import type { Problem } from '../problem.js';
import { nearest } from '../suggest.js';

/** A problem that has yet to be given its place. */
export type Fault = Omit<Problem, 'file' | 'line'>;

/** Records a fault at an offset into the text being read. */
export type Report = (offset: number, fault: Fault) => void;

export function error(code: string, message: string, hint: string): Fault {
  return { severity: 'error', code, message, hint };
}

export function warning(code: string, message: string, hint: string): Fault {
  return { severity: 'warning', code, message, hint };
}

/** A hint that names the candidate nearest to `word`, or else `otherwise`. */
export function suggestion(word: string, candidates: Iterable<string>, otherwise: string): string {
  const near = nearest(word, candidates);
  return near === undefined ? otherwise : `Did you mean \`${near}\`?`;
}

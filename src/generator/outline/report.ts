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

/** By place, and each once: a link definition may be used often, and a summary repeats its description. */
export function inOrder(problems: Problem[]): Problem[] {
  const key = ({ file = '', line = 0, message }: Problem): string =>
    `${file}\0${String(line).padStart(9)}\0${message}`;
  return [...new Map(problems.map((problem) => [key(problem), problem]))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, problem]) => problem);
}

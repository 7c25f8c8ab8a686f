import { groupBy } from './group-by.js';
import type { Problem } from './problem.js';
import { nearest } from './suggest.js';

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
  const sorted = [...new Map(problems.map((problem) => [key(problem), problem]))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, problem]) => problem);
  return abridged(sorted);
}

/** A file that was written for another tool may be amiss in one way on every line. */
const mostAdvice = 3;

/** Leaves a few advisory problems of each kind in each file, and counts the others. */
function abridged(problems: Problem[]): Problem[] {
  const kinds = groupBy(problems, ({ advisory, file, code }) =>
    advisory ? [`${file} ${code}`] : [],
  );
  return problems.flatMap((problem) => {
    const others = (problem.advisory && kinds.get(`${problem.file} ${problem.code}`)) || [];
    if (others.length <= mostAdvice) return problem;
    const more = ` The file has ${others.length - mostAdvice} more of this kind.`;
    if (others[mostAdvice - 1] === problem) return { ...problem, message: problem.message + more };
    return others.slice(0, mostAdvice).includes(problem) ? problem : [];
  });
}

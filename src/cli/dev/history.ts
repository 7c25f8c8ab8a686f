// Follows problems from build to build, while their lines move.
import { compareWithBaseline, type Finding, findingOf } from '../../generator/findings/index.js';
import type { Analysis } from '../../generator/pipeline.js';
import type { Problem } from '../../generator/problem.js';

export interface News {
  /** Those that the build before did not have. */
  added: Problem[];
  fixed: number;
  /** All that there are, the newest first. Of those that came together, errors lead. */
  newestFirst: Problem[];
}

/** Make a function that is given each build in turn. */
export function createHistory(): (analysis: Analysis) => News {
  let before: Finding[] = [];
  return (analysis) => {
    const { problems: added, known, gone } = compareWithBaseline(analysis, before);
    const findingIn = (problem: Problem): Finding => findingOf(problem, analysis.project);
    const keyOf = ({ code, message }: Finding): string => `${code} ${message}`;
    const ranks = new Map(before.map((each, rank) => [keyOf(each), rank] as const).reverse());
    const rankOf = (problem: Problem): number => ranks.get(keyOf(findingIn(problem))) ?? 0;
    const newestFirst = [
      ...added.toSorted((a, b) => a.severity.localeCompare(b.severity)),
      ...known.toSorted((a, b) => rankOf(a) - rankOf(b)),
    ];
    before = newestFirst.map(findingIn);
    return { added, fixed: gone.length, newestFirst };
  };
}

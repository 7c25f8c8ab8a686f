import { resolve } from 'node:path';
import { statementResults } from '../../generator/check-result.js';
import { groupBy } from '../../generator/group-by.js';
import type { Example } from '../../generator/model.js';
import type { Problem } from '../../generator/problem.js';
import { shownPath } from '../../generator/project/config/paths.js';
import { hanging, indented, type Line, spaced, styled } from '../lines.js';
import { createCodeFrames } from './code-frame.js';
import { comparisonLines } from './comparison.js';

/**
 * Problems in the order given, with a heading over each run of one category. With
 * `briefWarnings`, only errors get a code frame and a comparison.
 */
export function problemLines(
  root: string,
  { problems, examples }: { problems: Problem[]; examples: Example[] },
  { briefWarnings = false } = {},
): Line[] {
  const frameOf = createCodeFrames(root);
  const wrong = groupBy(
    statementResults(examples).filter(({ status }) => status === 'wrong'),
    ({ file, line }) => [`${file}:${line}`],
  );

  const detailed = (problem: Problem): Line[] => {
    const { code, file, line, message, hint } = problem;
    const result = code === 'wrong-claim' ? wrong.get(`${file}:${line}`)?.shift() : undefined;
    const details = spaced([
      hanging([], message),
      file && line ? frameOf({ file, line }) : [],
      result ? comparisonLines(result.expected ?? '', result.actual ?? 'undefined') : [],
      hint ? hanging([styled('cyan', 'hint: ')], hint) : [],
    ]);
    return file ? [[styled('bold', placeOf(root, problem))], ...indented(details)] : details;
  };
  const brief = (problem: Problem): Line[] => {
    const [first = '', ...rest] = problem.message.split('\n');
    const place = problem.file ? [styled('bold', placeOf(root, problem)), ': '] : [];
    return [[...place, first], ...indented(rest.map((line) => [line]))];
  };

  const runs: [title: string, members: Problem[]][] = [];
  for (const problem of problems) {
    const [title, last] = [`${problem.severity}: ${problem.code}`, runs.at(-1)];
    if (last?.[0] === title) last[1].push(problem);
    else runs.push([title, [problem]]);
  }
  const hints = new Set<string>();
  return spaced(
    runs.map(([title, members]) => {
      const isError = title.startsWith('error');
      const heading = [styled(isError ? 'red' : 'yellow', `${title} (${members.length})`)];
      if (isError || !briefWarnings)
        return spaced([[heading], ...members.map((p) => indented(detailed(p)))]);
      // A hint is given once, below the first warnings that share it.
      const hinted = members.flatMap((problem, at) => {
        const { hint } = problem;
        if (!hint || hints.has(hint) || members[at + 1]?.hint === hint) return brief(problem);
        hints.add(hint);
        return [...brief(problem), ...hanging([styled('cyan', 'hint: ')], hint)];
      });
      return [heading, ...indented(hinted)];
    }),
  );
}

/** `file:line` as an editor or a terminal can follow it from the working directory. */
export function placeOf(
  root: string,
  { file = '', line }: { file?: string; line?: number },
): string {
  return shownPath(resolve(root, file)) + (line ? `:${line}` : '');
}

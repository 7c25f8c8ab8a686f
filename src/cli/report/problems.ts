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
 * Problems by category, warnings first so that errors stand nearest the prompt. With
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

  const sorted = problems.toSorted((a, b) => b.severity.localeCompare(a.severity));
  const categories = groupBy(sorted, ({ severity, code }) => [`${severity}: ${code}`]);
  return spaced(
    Array.from(categories, ([title, members]) => {
      const isError = title.startsWith('error');
      const heading = [styled(isError ? 'red' : 'yellow', `${title} (${members.length})`)];
      if (isError || !briefWarnings)
        return spaced([[heading], ...members.map((p) => indented(detailed(p)))]);
      const hinted = Array.from(
        groupBy(members, ({ hint }) => [hint ?? '']),
        ([hint, alike]) => [
          ...alike.flatMap(brief),
          ...(hint ? hanging([styled('cyan', 'hint: ')], hint) : []),
        ],
      );
      return [heading, ...indented(hinted.flat())];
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

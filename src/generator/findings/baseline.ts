// Tells the problems that a baseline records from those that are new.
import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { digest } from '../cache.js';
import { groupBy } from '../group-by.js';
import type { Problem } from '../problem.js';
import type { Project } from '../project/index.js';
import type { Finding } from './baseline-file.js';

export interface Compared {
  /** Those that the baseline lacks, by file and line. */
  problems: Problem[];
  /** Those that it records, likewise. */
  known: Problem[];
  /** What it records and was not found. */
  gone: Finding[];
  /** What it records and was not looked for. */
  unasked: Finding[];
}

const MAX_MESSAGE = 500;

/** Such a problem concerns every example, whichever file it names. */
export const stopsExamples = ({ code }: { code: string }): boolean =>
  code === 'bundle-failed' || code === 'library-not-loaded';

/** The same on every machine, wherever the project lies. */
export function findingOf(
  { file = '.', code, message, gist = message }: Problem,
  { workspace: { top } }: Project,
): Finding {
  const text = [top + sep, `${top.replaceAll(sep, '/')}/`].reduce(
    (rest, folder) => rest.replaceAll(folder, './'),
    gist,
  );
  const isLong = text.length > MAX_MESSAGE;
  return { file, code, message: isLong ? `${text.slice(0, MAX_MESSAGE)}… ${digest(text)}` : text };
}

/**
 * Each recorded finding excuses one problem, so a copy of a known fault is new.
 * @param isAsked Whether a narrow check has looked where a finding was recorded.
 */
export function compareWithBaseline(
  { problems, project }: { problems: Problem[]; project: Project },
  recorded: Finding[] = [],
  isAsked: (finding: Finding) => boolean = () => true,
): Compared {
  const left = new Set(recorded);
  const fresh = new Set(problems.toSorted(byPlace));
  const known: Problem[] = [];
  const excuse = (usable: (each: Finding) => boolean, keyOf: (each: Finding) => string): void => {
    const unused = groupBy([...left].filter(usable), (each) => [keyOf(each)]);
    for (const problem of fresh) {
      const finding = unused.get(keyOf(findingOf(problem, project)))?.shift();
      if (!finding) continue;
      left.delete(finding);
      fresh.delete(problem);
      known.push(problem);
    }
  };
  // What belongs to no export, such as a setup block, may concern one that is asked about.
  excuse(
    (each) => isAsked(each) || !each.symbol,
    ({ file, code, message }) => `${file}\0${code}\0${message}`,
  );
  // What has left its file may have moved to another. What was not looked for may still be there.
  excuse(
    (each) => isAsked(each) || stopsExamples(each) || !existsSync(resolve(project.root, each.file)),
    ({ code, message }) => `${code}\0${message}`,
  );
  return {
    problems: [...fresh],
    known: known.sort(byPlace),
    gone: [...left].filter(isAsked),
    unasked: [...left].filter((each) => !isAsked(each)),
  };
}

function byPlace({ file: a = '', line = 0 }: Problem, { file: b = '', ...other }: Problem): number {
  return Number(a > b) - Number(a < b) || line - (other.line ?? 0);
}

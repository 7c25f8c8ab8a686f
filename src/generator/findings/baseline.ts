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
  // What a narrow check did not look for may still be there, unless its file is not.
  const usable = recorded.filter(
    (each) => isAsked(each) || stopsExamples(each) || !existsSync(resolve(project.root, each.file)),
  );
  // A finding that has left its own file may have moved to another, with its code.
  for (const fields of [
    ['file', 'code', 'message'],
    ['code', 'message'],
  ] as const) {
    const keyOf = (finding: Finding): string => fields.map((name) => finding[name]).join('\0');
    const unused = groupBy(usable, (each) => (left.has(each) ? [keyOf(each)] : []));
    for (const problem of fresh) {
      const finding = unused.get(keyOf(findingOf(problem, project)))?.shift();
      if (!finding) continue;
      left.delete(finding);
      fresh.delete(problem);
      known.push(problem);
    }
  }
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

// The report of `check`, for people.
import type { CheckOptions } from '../../generator/api.js';
import type { Checked } from '../../generator/check.js';
import { statementResults } from '../../generator/check-result.js';
import { counted } from '../../generator/counted.js';
import { readTextOrNothing } from '../../generator/project/decode.js';
import { coverageOf } from '../../generator/site/coverage.js';
import { type Line, spaced, styled } from '../lines.js';
import { blockLines, preludeLines } from './blocks.js';
import { coverageLines, coverageList } from './coverage.js';
import { placeOf, problemLines } from './problems.js';
import { baselineLines, idleSummaryLine, statusLine, summaryLine } from './summary.js';
import { nothingVerifiedLines, uncheckedCount, uncheckedList } from './unchecked.js';

export interface ReportFlags extends Pick<CheckOptions, 'update' | 'updateBaseline' | 'only'> {
  unchecked?: boolean;
  coverage?: boolean;
}

export function checkReport(
  {
    project,
    site,
    examples,
    symbols,
    problems,
    updated,
    baseline,
    missing,
    displacedDocs,
  }: Checked,
  flags: ReportFlags,
  elapsed?: number,
): { updates: Line[]; body: Line[]; summary: Line } {
  const { root } = project;
  const results = statementResults(examples);
  const coverage = coverageOf({ ...site, symbols }, project);
  const isIdle = !results.some(({ status }) => status === 'verified' || status === 'wrong');
  // A commit hook passes many files that hold no example, and that is nothing to warn of.
  const isAmiss = isIdle && !(flags.only && examples.length === 0);
  const outcome = [
    `Checked ${counted(examples.length, 'example')}`,
    flags.update && `updated ${counted(updated.length, 'claim')}`,
    flags.updateBaseline && `recorded ${counted(baseline?.known.length ?? 0, 'finding')}`,
  ]
    .filter(Boolean)
    .join(' and ');
  return {
    updates: updated.map((place) => [styled('green', 'updated '), placeOf(root, place)]),
    body: spaced([
      missing.map((path) => [styled('dim', `There is no ${path}, so it was passed over.`)]),
      flags.unchecked ? uncheckedList(root, results) : [],
      flags.coverage ? coverageList(root, coverage) : [],
      problemLines(root, { problems, examples }),
      [
        ...(flags.only && examples.length === 0 ? [] : blockLines(examples, displacedDocs)),
        statusLine(results),
        ...uncheckedCount(results, flags.unchecked ?? false),
        ...(baseline ? baselineLines(root, baseline) : []),
        ...(flags.only && symbols.length === 0 ? [] : coverageLines(coverage, flags.coverage)),
      ],
      preludeLines(examples, site, project.prelude && readTextOrNothing(project.prelude)),
      isAmiss ? nothingVerifiedLines(results, examples.length) : [],
    ]),
    summary: (isAmiss ? idleSummaryLine : summaryLine)(outcome, problems, elapsed),
  };
}

import type { CheckOptions } from '../../generator/api.js';
import { checkSite } from '../../generator/check.js';
import { checkResult, statementResults } from '../../generator/check-result.js';
import { counted } from '../../generator/counted.js';
import { loadConfig } from '../../generator/project/config/load.js';
import { coverageOf } from '../../generator/site/coverage.js';
import { type ExitStatus, exitStatusFor } from '../exit-status.js';
import { harmless, type Line, spaced, styled } from '../lines.js';
import { withProgress } from '../progress.js';
import { annotate } from '../report/annotations.js';
import { placeOf, problemLines } from '../report/problems.js';
import { coverageLines, idleSummaryLine, statusLine, summaryLine } from '../report/summary.js';
import { nothingVerifiedLines, uncheckedCount, uncheckedList } from '../report/unchecked.js';
import { reserveStdout, stderr, stdout } from '../terminal.js';

export async function run(
  path: string,
  flags: CheckOptions & { json?: boolean; unchecked?: boolean },
): Promise<ExitStatus> {
  if (flags.json) reserveStdout();
  const config = await loadConfig(path, flags);
  const checked = await withProgress((progress) =>
    checkSite(config, { update: flags.update, progress }),
  );
  const { site, problems, updated } = checked;
  const examples = Object.values(site.examples);
  const updates = updated.map(
    (place): Line => [styled('green', 'updated '), placeOf(config.root, place)],
  );
  if (flags.json) {
    stderr.print(updates);
    // The escapes that make text harmless are JSON's own, so no value changes.
    stdout.write(`${harmless(JSON.stringify(checkResult(checked), null, 2))}\n`);
  } else {
    const outcome = `Checked ${counted(examples.length, 'example')}${flags.update ? ` and updated ${counted(updated.length, 'claim')}` : ''}`;
    const results = statementResults(examples);
    const isIdle = !results.some(({ status }) => status === 'verified' || status === 'wrong');
    annotate(config.root, problems);
    stdout.print(
      spaced([
        updates,
        flags.unchecked ? uncheckedList(config.root, results) : [],
        problemLines(config.root, { problems, examples }),
        [
          statusLine(results),
          ...uncheckedCount(results, flags.unchecked ?? false),
          ...coverageLines(coverageOf(site, config)),
        ],
        isIdle ? nothingVerifiedLines(results, examples.length) : [],
        [(isIdle ? idleSummaryLine : summaryLine)(outcome, problems)],
      ]),
    );
  }
  return exitStatusFor(problems);
}

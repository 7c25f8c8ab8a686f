import type { CheckOptions } from '../../generator/api.js';
import { type Checked, checkSite } from '../../generator/check.js';
import { checkResult } from '../../generator/check-result.js';
import { loadConfig } from '../../generator/project/config/load.js';
import { withToolchain } from '../../generator/toolchain.js';
import { type ExitStatus, exitStatusFor } from '../exit-status.js';
import { harmless, styled } from '../lines.js';
import { withProgress } from '../progress.js';
import { checkReport, type ReportFlags } from '../report/check.js';
import { failureLines } from '../report/failure.js';
import { annotate, writeJobSummary } from '../report/github.js';
import { junitReport, problemLine } from '../report/reporters.js';
import { changedLines } from '../report/summary.js';
import { clearScreen, reserveStdout, stderr, stdout } from '../terminal.js';

interface Flags extends CheckOptions, ReportFlags {
  json?: boolean;
  reporter?: 'line' | 'junit';
  watch?: boolean;
}

export async function run(path: string, flags: Flags): Promise<ExitStatus> {
  if (isForProgram(flags)) reserveStdout();
  if (flags.watch) return watch(path, flags);
  const config = await loadConfig(path, flags);
  const checked = await withToolchain(config, (tools) =>
    withProgress((progress) => checkSite(config, tools, { ...flags, progress })),
  );
  print(checked, flags);
  return exitStatusFor(checked.problems);
}

const isForProgram = ({ json, reporter }: Flags): boolean => Boolean(json || reporter);

async function watch(path: string, flags: Flags): Promise<never> {
  const { followPackage } = await import('../dev/follow.js');
  const rounds = followPackage(path, flags, (config, tools, progress) =>
    checkSite(config, tools, { ...flags, progress }),
  );
  const notes = isForProgram(flags) ? stderr : stdout;
  for (;;) {
    const { value: round } = await rounds.next();
    if (round.changed.length > 0 && !isForProgram(flags)) clearScreen();
    notes.print(changedLines(round.changed));
    if (round.result) print(round.result, flags, round.elapsed);
    else stderr.print(failureLines(round.error));
    notes.print([[styled('dim', 'Waiting for a change, until you press Ctrl+C')]]);
  }
}

function print(checked: Checked, flags: Flags, elapsed?: number): void {
  const { project, problems } = checked;
  const { updates, body, summary } = checkReport(checked, flags, elapsed);
  writeJobSummary(project.root, { problems, body, summary });
  if (!isForProgram(flags)) {
    annotate(project.root, problems);
    stdout.print([...updates, ...(updates.length > 0 ? [[]] : []), ...body, [], summary]);
    return;
  }
  stderr.print(updates);
  // The escapes that make text harmless are JSON's own, so no value changes.
  if (flags.json) stdout.write(`${harmless(JSON.stringify(checkResult(checked), null, 2))}\n`);
  else if (flags.reporter === 'junit') stdout.write(junitReport(checked));
  else stdout.print(problems.map((problem) => problemLine(project.root, problem)));
  if (flags.reporter) stderr.print([summary]);
}

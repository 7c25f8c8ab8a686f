// What a run tells GitHub Actions, besides its log.
import { appendFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import type { Problem } from '../../generator/problem.js';
import { harmless, type Line, renderLine } from '../lines.js';
import { stderr, stdout, underGitHubActions } from '../terminal.js';
import { problemLine } from './reporters.js';

/** Under GitHub Actions, print the workflow commands that pin each problem to its line. */
export function annotate(root: string, problems: Problem[]): void {
  if (!underGitHubActions) return;
  const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const commands = problems.map(({ severity, code, file, line, message, hint }) => {
    const path = file && relative(workspace, resolve(root, file)).replaceAll(sep, '/');
    const properties = Object.entries({ file: path, line, title: code })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}=${escaped(String(value), /[%\n:,]/g)}`);
    const text = hint ? `${message}\n${hint}` : message;
    return `::${severity} ${properties.join(',')}::${escaped(text, /[%\n]/g)}\n`;
  });
  stdout.write(commands.join(''));
}

function escaped(text: string, special: RegExp): string {
  return harmless(text).replace(special, encodeURIComponent);
}

/** GitHub drops a step's summary if it is over 1 MiB, and the step may write more than ours. */
const MAX_SUMMARY_BYTES = 900_000;

/** GitHub shows only ten annotations of a kind, so the whole report goes on the job's own page. */
export function writeJobSummary(
  root: string,
  { problems, body, summary }: { problems: Problem[]; body: Line[]; summary: Line },
): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const textOf = (lines: Line[]): string => lines.map((line) => renderLine(line)).join('\n');
  const fits = (text: string): boolean => Buffer.byteLength(text) <= MAX_SUMMARY_BYTES;
  let text = textOf(body);
  if (!fits(text)) text = textOf(problems.map((problem) => problemLine(root, problem)));
  if (!fits(text)) {
    const start = Buffer.from(text).toString('utf8', 0, MAX_SUMMARY_BYTES);
    text = `${start.slice(0, start.lastIndexOf('\n'))}\n… The log has the rest.`;
  }
  // In a fence that nothing in it can close, users' text stays text.
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  const title = textOf([summary]).replace(/[\\`*_<[]/g, '\\$&');
  const report = text ? `${fence}text\n${text}\n${fence}\n\n` : '';
  try {
    appendFileSync(file, `### shortdoc: ${title}\n\n${report}`);
  } catch (error) {
    // The verdict is on the documentation, and stands without its copy.
    stderr.print([[`The job summary could not be written: ${(error as Error).message}`]]);
  }
}

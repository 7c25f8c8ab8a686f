import { join } from 'node:path';
import { counted } from '../../generator/counted.js';
import { BASELINE_FILE, type Compared } from '../../generator/findings/index.js';
import type { Status } from '../../generator/model.js';
import type { Problem } from '../../generator/problem.js';
import { shownPath } from '../../generator/project/config/paths.js';
import { type Line, type Span, type Style, styled } from '../lines.js';

const STATUS_STYLES: Record<Status, Style> = {
  verified: 'green',
  wrong: 'red',
  evaluated: 'cyan',
  varies: 'cyan',
  'not-run': 'yellow',
  error: 'red',
};

/** How many statements have each status. */
export function statusLine(results: { status: Status }[]): Line {
  const counts = Object.entries(STATUS_STYLES).flatMap(([status, style], index): Span[] => {
    const count = results.filter((result) => result.status === status).length;
    return [index ? ', ' : '', styled(count ? style : 'dim', `${count} ${status}`)];
  });
  return [styled('bold', 'Results   '), ...counts];
}

/** How many problems the baseline excused, and how many it need no longer record. */
export function baselineLines(
  root: string,
  { known, gone }: Pick<Compared, 'known' | 'gone'>,
): Line[] {
  const path = shownPath(root);
  const command = `shortdoc check ${path === '.' ? '' : `${path} `}--update-baseline`;
  const [verb, pronoun] = gone.length === 1 ? ['is', 'it'] : ['are', 'them'];
  const lines: Line[] = [
    [
      styled('bold', 'Baseline  '),
      `${counted(known.length, 'known finding')} in ${shownPath(join(root, BASELINE_FILE))}`,
    ],
    [
      ' '.repeat(10),
      styled('green', `${counted(gone.length, 'finding')} ${verb} gone`),
      styled('dim', ` (\`${command}\` drops ${pronoun})`),
    ],
  ];
  return lines.slice(0, gone.length > 0 ? 2 : 1);
}

/** Why a run has started again. */
export function changedLines(files: string[]): Line[] {
  const [first] = files;
  const more = files.length > 1 ? ` and ${counted(files.length - 1, 'other file')}` : '';
  return first ? [[], [styled('dim', `${shownPath(first)}${more} changed`)]] : [];
}

/** The last line of a run that took `elapsed` ms: by default, all the time since the process began. */
export function summaryLine(text: string, problems: Problem[], elapsed = performance.now()): Line {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.length - errors;
  const facts = [
    errors > 0 && counted(errors, 'error'),
    warnings > 0 && counted(warnings, 'warning'),
    elapsed < 1000 ? `${Math.round(elapsed)} ms` : `${(elapsed / 1000).toFixed(1)} s`,
  ];
  return [
    errors ? styled('red', '✗ ') : styled('green', '✓ '),
    `${text} (${facts.filter(Boolean).join(', ')})`,
  ];
}

/** The same for a check that verified nothing, and so earns no tick. */
export function idleSummaryLine(text: string, problems: Problem[], elapsed?: number): Line {
  const line = summaryLine(text, problems, elapsed);
  const failed = problems.some(({ severity }) => severity === 'error');
  return failed ? line : [styled('yellow', '! '), ...line.slice(1)];
}

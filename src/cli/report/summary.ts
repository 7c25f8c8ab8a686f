import { counted } from '../../generator/counted.js';
import type { Status } from '../../generator/model.js';
import type { Problem } from '../../generator/problem.js';
import type { Coverage, UncoveredExport } from '../../generator/site/coverage.js';
import { type Line, type Span, type Style, styled } from '../lines.js';

const STATUS_STYLES: Record<Status, Style> = {
  verified: 'green',
  wrong: 'red',
  evaluated: 'cyan',
  varies: 'cyan',
  'not-run': 'yellow',
  error: 'red',
};

const NAMES_SHOWN = 8;

/** How many statements have each status. */
export function statusLine(results: { status: Status }[]): Line {
  const counts = Object.entries(STATUS_STYLES).flatMap(([status, style], index): Span[] => {
    const count = results.filter((result) => result.status === status).length;
    return [index ? ', ' : '', styled(count ? style : 'dim', `${count} ${status}`)];
  });
  return [styled('bold', 'Results   '), ...counts];
}

export function coverageLines(coverage: Coverage): Line[] {
  const gap = (missing: UncoveredExport[], total: string, what: string): Line => {
    const names = missing
      .slice(0, NAMES_SHOWN)
      .map(({ name }) => name)
      .join(', ');
    const more = missing.length > NAMES_SHOWN ? ` and ${missing.length - NAMES_SHOWN} more` : '';
    return [
      `${missing.length} of ${total} with no ${what}`,
      styled('dim', names && `: ${names}${more}`),
    ];
  };
  const values = counted(coverage.values, 'value');
  return [
    gap(coverage.undocumented, counted(coverage.exports, 'export'), 'documentation'),
    gap(coverage.withoutExample, values, 'example that ran'),
    gap(coverage.withoutGroup, values, 'group'),
  ].map((line, index) => [styled('bold', (index ? '' : 'Coverage').padEnd(10)), ...line]);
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
export function idleSummaryLine(text: string, problems: Problem[]): Line {
  const line = summaryLine(text, problems);
  const failed = problems.some(({ severity }) => severity === 'error');
  return failed ? line : [styled('yellow', '! '), ...line.slice(1)];
}

// Reports for other programs to read: editors, and the test views of CI services.
import type { Checked } from '../../generator/check.js';
import { type StatementResult, statementResults } from '../../generator/check-result.js';
import { groupBy } from '../../generator/group-by.js';
import type { Problem } from '../../generator/problem.js';
import { harmless, type Line, styled } from '../lines.js';
import { placeOf } from './problems.js';

/** As a C compiler prints it, which is what editors know how to follow. */
export function problemLine(root: string, problem: Problem): Line {
  const { severity, code, file, line = 1, message } = problem;
  return [
    styled('bold', file ? placeOf(root, { file, line }) : 'shortdoc'),
    ': ',
    styled(severity === 'error' ? 'red' : 'yellow', `${severity}:`),
    ` ${message.replace(/\s*[\n\u2028\u2029]\s*/g, ' ')} `,
    styled('dim', `[${code}]`),
  ];
}

interface TestCase {
  file?: string;
  line?: number;
  name: string;
  failure?: Problem;
  warning?: Problem;
  skipped?: string;
}

/** One suite for each file, and one test for each statement and each other problem. */
export function junitReport(checked: Checked): string {
  const { root } = checked.project;
  const cases = testCasesOf(checked);
  const counts = (some: TestCase[]): string =>
    attributes({
      tests: some.length,
      failures: some.filter(({ failure }) => failure).length,
      errors: 0,
      skipped: some.filter(({ skipped }) => skipped).length,
    });
  const details = (problem: Problem): string =>
    escaped([placeOf(root, problem), problem.message, problem.hint ?? []].flat().join('\n'));

  const suites = Array.from(groupBy(cases, ({ file }) => [placeOf(root, { file })]));
  const rows = suites
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([file, all]) => [
      `  <testsuite ${attributes({ name: file })} ${counts(all)}>`,
      ...all
        .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
        .map(({ name, line, failure, warning, skipped }) => {
          const head = `    <testcase ${attributes({ classname: file, name, file, line })}`;
          const { code: type, message } = failure ?? {};
          const inside =
            (failure &&
              `<failure ${attributes({ type, message })}>${details(failure)}</failure>`) ||
            (warning && `<system-out>${details(warning)}</system-out>`) ||
            (skipped && `<skipped ${attributes({ message: skipped })}/>`);
          return inside ? `${head}>\n      ${inside}\n    </testcase>` : `${head}/>`;
        }),
      '  </testsuite>',
    ]);
  const open = `<testsuites name="shortdoc" ${counts(cases)}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', open, ...rows, '</testsuites>\n'].join('\n');
}

function testCasesOf({ examples, problems, baseline }: Checked): TestCase[] {
  const keyOf = ({ file, line }: Partial<TestCase>): string => `${file}:${line}`;
  const byLine = groupBy(statementResults(examples), (result) => [keyOf(result)]);
  const nameOf = ({ source }: StatementResult): string => source.replace(/\s+/g, ' ');

  // A problem on a statement's line is that statement's outcome.
  const caseOf = (problem: Problem): TestCase => {
    const { file, line, code } = problem;
    const onLine = byLine.get(keyOf(problem)) ?? [];
    const failed = onLine.findIndex(({ status }) => status === 'wrong' || status === 'error');
    const [result] = onLine.splice(Math.max(failed, 0), 1);
    return { file, line, name: result ? nameOf(result) : `${code}: ${problem.message}` };
  };
  const ofProblems = [
    ...problems.map((each) => ({
      ...caseOf(each),
      [each.severity === 'error' ? 'failure' : 'warning']: each,
    })),
    ...(baseline?.known ?? []).map((each) => ({
      ...caseOf(each),
      skipped: `In the baseline: ${each.message}`,
    })),
  ];
  const others = [...byLine.values()].flat().map((result): TestCase => {
    const { file, line, status, unchecked, reason } = result;
    const skipped = unchecked ?? (status === 'not-run' ? (reason ?? 'not run') : undefined);
    return { file, line, name: nameOf(result), skipped };
  });
  return [...ofProblems, ...others];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML has no way to write a control character, half a surrogate pair, or a non-character. */
function escaped(text: string): string {
  return harmless(text.toWellFormed())
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
}

function attributes(fields: Record<string, string | number | undefined>): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}="${escaped(String(value)).replaceAll('\n', '&#10;')}"`)
    .join(' ');
}

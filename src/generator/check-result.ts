import { whyUnchecked } from './examples/verdict/index.js';
import { plainText } from './markdown/parse.js';
import type { Example, Site, Status, Step, SymbolPage } from './model.js';
import { type Problem, withoutGist } from './problem.js';

/** What `check` found. Files are named from the package folder. */
export interface CheckResult {
  /** One for each export. `groups` holds the titles of the groups that list it. */
  symbols: {
    name: string;
    kind: string;
    summary: string;
    groups: string[];
    file: string;
    line: number;
  }[];
  results: StatementResult[];
  problems: Problem[];
}

/** What came of one statement of an example. */
export interface StatementResult {
  symbol?: string;
  file: string;
  line: number;
  /** The statement, without comments. */
  source: string;
  status: Status;
  /** The claimed result. */
  expected?: string;
  /** What it returned or threw. */
  actual?: string;
  /** Why its claim was not compared. */
  unchecked?: string;
  /** Why it did not run, or which limit ended it. */
  reason?: string;
}

export function checkResult(checked: {
  site: Site;
  symbols: SymbolPage[];
  examples: Example[];
  problems: Problem[];
}): CheckResult {
  const { site, examples, problems } = checked;
  const titles = new Map(site.groups.map((group) => [group.slug, group.title]));
  const symbols = checked.symbols.map(({ name, kind, summary, groups, place }) => ({
    name,
    kind,
    summary: plainText(summary),
    groups: groups.map((slug) => titles.get(slug) ?? slug),
    file: place.file,
    line: place.line,
  }));
  return { symbols, results: statementResults(examples), problems: problems.map(withoutGist) };
}

export function statementResults(examples: Example[]): StatementResult[] {
  return examples.flatMap(({ symbol, file, line, steps }) =>
    steps.flatMap((step) => {
      const { source, status, claim, lineOffset } = step;
      const unchecked = whyUnchecked(step);
      if (!status && !unchecked) return [];
      return {
        symbol,
        file,
        line: line + lineOffset,
        source,
        status: status ?? 'not-run',
        expected: claim?.text,
        actual: actualOf(step),
        unchecked,
        reason: step.reason ?? ((status ?? 'not-run') === 'not-run' ? unchecked : undefined),
      };
    }),
  );
}

function actualOf({ result, output }: Step): string | undefined {
  if (!result) return output;
  return result.kind === 'thrown' ? `throws ${result.text}` : result.text;
}

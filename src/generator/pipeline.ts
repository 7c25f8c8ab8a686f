import { type EvaluateOptions, evaluate, startSandboxes } from './examples/index.js';
import { checkExamples } from './examples/problems.js';
import { extract, typeCheck } from './extract/index.js';
import type { Library } from './extract/library.js';
import type { Example } from './model.js';
import { type Outline, outline } from './outline/index.js';
import { assertReplaceable } from './output/folder/refusals.js';
import type { RenderOptions } from './output/html/index.js';
import type { Problem } from './problem.js';
import type { Config } from './project/config/config.js';
import { assembleSite } from './site/assemble.js';
import { type Coverage, checkCoverage } from './site/coverage.js';

export { updateClaims } from './examples/update/update.js';

export interface Analysis {
  library: Library;
  outline: Outline;
  examples: Example[];
  coverage: Coverage;
  problems: Problem[];
}

interface AnalyzeOptions extends Omit<EvaluateOptions, 'meanwhile'> {
  /** The caller will type-check the examples itself. */
  skipTypes?: boolean;
  /** Work that needs no results, to be done while the examples run. */
  meanwhile?(library: Library, outline: Outline): Promise<void>;
}

/** Everything up to the site model: extract, read the groups and manual, evaluate, check. */
export async function analyze(config: Config, options: AnalyzeOptions = {}): Promise<Analysis> {
  startSandboxes();
  options.progress?.('Reading the library');
  const library = await extract(config);
  const content = await outline(config, library.value);
  const sources = content.value.examples;
  const meanwhile = async () => options.meanwhile?.(library.value, content.value);
  const [examples, typeErrors] = await Promise.all([
    evaluate(config, library.value, sources, { ...options, meanwhile }),
    options.skipTypes ? [] : typeCheck(config, library.value, sources),
  ]);
  const coverage = checkCoverage(config, content.value, examples.value);
  const problems = [
    ...[library, content, examples, coverage].flatMap((stage) => stage.problems),
    ...checkExamples(examples.value),
    ...typeErrors,
  ];
  return {
    library: library.value,
    outline: content.value,
    examples: examples.value,
    coverage: coverage.value,
    problems: weigh(config, problems),
  };
}

/** Analyze, then render and write the site unless some problem is an error. */
export async function buildSite(
  config: Config,
  progress?: EvaluateOptions['progress'],
): Promise<Analysis & { written: boolean; pages: number }> {
  assertReplaceable(config.out);
  let headStart: RenderOptions | undefined;
  const analysis = await analyze(config, {
    progress,
    async meanwhile(library, content) {
      const unevaluated = content.examples.map((example) => ({ ...example, steps: [] }));
      const draft = assembleSite(config, library, content, unevaluated);
      headStart = await (await output()).startRendering(draft, config, library);
    },
  });
  if (hasErrors(analysis.problems)) return { ...analysis, written: false, pages: 0 };

  progress?.('Writing the pages');
  const { renderSite, writeSite } = await output();
  const site = assembleSite(config, analysis.library, analysis.outline, analysis.examples);
  const files = await renderSite(
    site,
    config,
    analysis.library,
    analysis.outline.assets,
    headStart,
  );
  const problems = [...analysis.problems, ...weigh(config, files.problems)];
  if (hasErrors(problems)) return { ...analysis, problems, written: false, pages: 0 };

  await writeSite(files.value, config.out);
  const pages = [...files.value.keys()].filter((path) => path.endsWith('.html')).length;
  return { ...analysis, problems, written: true, pages };
}

/** Loaded on demand, since `check` never needs it. */
const output = () => import('./output/html/index.js');

function weigh(config: Config, problems: Problem[]): Problem[] {
  return config.strict ? problems.map((problem) => ({ ...problem, severity: 'error' })) : problems;
}

function hasErrors(problems: Problem[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}

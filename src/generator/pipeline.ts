// The one sequence. Every command gets its site model here.
import { judgeExamples, observeExamples, planExamples, typesOf } from './examples/index.js';
import { extract } from './extract/index.js';
import type { Library } from './extract/library.js';
import { createProcessor } from './markdown/processor.js';
import type { ExampleSource, Site } from './model.js';
import { type Outline, outline } from './outline/index.js';
import type { Problem } from './problem.js';
import type { Config } from './project/config/config.js';
import { type Project, readProject } from './project/index.js';
import { assembleSite } from './site/assemble.js';
import { gatherAssets } from './site/assets/index.js';
import { withoutExample } from './site/coverage.js';
import { withExampleLinks } from './site/example-links.js';
import { drawFromTests, withDrawn } from './site/from-tests.js';
import { resolveLinks } from './site/links/index.js';
import { runPlugins } from './site/plugins.js';
import type { Toolchain } from './toolchain.js';

export interface Analysis {
  project: Project;
  library: Library;
  site: Site;
  problems: Problem[];
  /** Every example as it is written, whether or not it was run. */
  sources: ExampleSource[];
  /** The docs folder that is left out because the manual has pages of its own. */
  displacedDocs?: Outline['displacedDocs'];
  /** The absolute paths of the sources and images that were read. */
  inputs: string[];
}

export interface AnalyzeOptions {
  /** Run these, or what this makes of the site's own, in their place. The site then holds only these. */
  examples?: readonly ExampleSource[] | ((own: ExampleSource[]) => ExampleSource[]);
  /** Draw examples from the tests too, or for the exports with these ids. By default, unless `examples` is given. */
  fromTests?: boolean | string[];
  /** With `false`, nothing is bundled for browsers and no plugin runs, so the site is not fit to publish. */
  live?: boolean;
  /** Show the value of each declaration that nothing uses, so that a change in it is seen. */
  showsUnused?: boolean;
  progress?(message: string): void;
}

export async function analyze(
  config: Config,
  tools: Toolchain,
  options: AnalyzeOptions = {},
): Promise<Analysis> {
  const { examples: chosen = (own) => own, fromTests = !options.examples } = options;
  const { live = true, showsUnused, progress } = options;
  const problems: Problem[] = [];
  const take = <Value>(stage: { value: Value; problems: Problem[] }): Value => {
    for (const { advisory, ...problem } of stage.problems) {
      problems.push(config.strict && !advisory ? { ...problem, severity: 'error' } : problem);
    }
    return stage.value;
  };

  progress?.('Reading the library');
  const project = take(readProject(config));
  const library = take(await extract(project, tools));
  const markdown = createProcessor(tools.cache, project.plugins);
  const pages = take(outline(project, library, markdown.parse));
  const content = take(resolveLinks(project, library, pages, markdown.parse));
  const pluginHtml = take(await runPlugins(project, live ? content.texts : [], markdown));
  const sources = typeof chosen === 'function' ? chosen(content.examples) : chosen;
  const planned = await planExamples(project, library, sources, tools, showsUnused);
  const [evidence, answers] = await Promise.all([
    observeExamples(project, planned, tools, progress),
    typesOf(project, library, planned, tools),
  ]);
  const written = judgeExamples(planned, take(evidence), take(answers));
  const wanted = withoutExample(content, written).filter(({ id }) =>
    typeof fromTests === 'boolean' ? fromTests : fromTests.includes(id),
  );
  const { symbols } = content;
  const drawn = await drawFromTests(project, { ...library, symbols }, wanted, tools, progress);
  const shown =
    drawn.length > 0
      ? await planExamples(project, library, [...sources, ...drawn], tools)
      : planned;
  const assets = take(
    await gatherAssets(
      project,
      library,
      { assets: content.assets, examples: live ? shown : undefined },
      tools,
    ),
  );
  const examples = withExampleLinks(library, shown, [...written, ...drawn]);
  const site = take(
    assembleSite(project, library, { ...withDrawn(content, drawn), pluginHtml }, examples, assets),
  );
  const inputs = [...library.files, ...content.assets.map(({ file }) => file)];
  const { displacedDocs } = pages;
  const all = [...content.examples, ...drawn];
  return { project, library, site, problems, sources: all, displacedDocs, inputs };
}

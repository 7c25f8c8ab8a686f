import { analyze } from '../../generator/pipeline.js';
import { type Flags, loadConfig } from '../../generator/project/config/load.js';
import { withToolchain } from '../../generator/toolchain.js';
import { type ExitStatus, exitStatus } from '../exit-status.js';
import { spaced } from '../lines.js';
import { withProgress } from '../progress.js';
import { problemLines } from '../report/problems.js';
import { markdownLines } from '../show/markdown-lines.js';
import { findTopics } from '../show/topic.js';
import { stderr, stdout } from '../terminal.js';

const MAX_WIDTH = 100;

export async function run(name: string, path: string, flags: Flags): Promise<ExitStatus> {
  const config = await loadConfig(path, flags);
  const analysis = await withToolchain(config, (tools) =>
    withProgress(async (progress) => {
      const unevaluated = await analyze(config, tools, { examples: [], live: false, progress });
      const topics = findTopics(name, unevaluated);
      const blocks = topics.flatMap((topic) => topic.blocks);
      const ids = new Set(blocks.flatMap((block) => (block.kind === 'example' ? [block.id] : [])));
      const examples = unevaluated.sources.filter(({ id }) => ids.has(id));
      const fromTests = topics.flatMap((topic) => topic.exports);
      return analyze(config, tools, { examples, fromTests, live: false, progress });
    }),
  );
  const { site, problems } = analysis;
  // Only now do they hold the examples that were drawn from the tests.
  const topics = findTopics(name, analysis);
  const symbols = new Map(site.symbols.map((symbol) => [symbol.id, symbol]));
  const width = Math.min(MAX_WIDTH, process.stdout.columns || MAX_WIDTH);
  stdout.print(spaced(topics.map((topic) => markdownLines(topic.text({ site, symbols }), width))));
  // Nothing else would say why no example has a result.
  const failures = problems.filter(({ code }) => code === 'bundle-failed');
  stderr.print(problemLines(config.root, { problems: failures, examples: [] }));
  return exitStatus.fine;
}

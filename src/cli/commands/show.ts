import { evaluate } from '../../generator/examples/index.js';
import { assembleSite } from '../../generator/site/assemble.js';
import { readDocumentation } from '../documentation.js';
import { type ExitStatus, exitStatus } from '../exit-status.js';
import { spaced } from '../lines.js';
import { withProgress } from '../progress.js';
import { problemLines } from '../report/problems.js';
import { markdownLines } from '../show/markdown-lines.js';
import { findTopics } from '../show/topic.js';
import { stderr, stdout } from '../terminal.js';

const MAX_WIDTH = 100;

export async function run(name: string, path: string): Promise<ExitStatus> {
  const documentation = await readDocumentation(path);
  const { config, library, outline } = documentation;
  const topics = findTopics(name, documentation);

  const blocks = topics.flatMap((topic) => topic.blocks);
  const shown = new Set(blocks.flatMap((block) => (block.kind === 'example' ? [block.id] : [])));
  const sources = outline.examples.filter(({ id }) => shown.has(id));
  // Uncached: a few examples may need another bundle, whose results would evict those of a build.
  const { value: examples, problems } = await withProgress((progress) =>
    evaluate({ ...config, cacheFolder: undefined }, library, sources, { progress }),
  );

  const site = assembleSite(config, library, outline, examples);
  const symbols = new Map(site.symbols.map((symbol) => [symbol.id, symbol]));
  const width = Math.min(MAX_WIDTH, process.stdout.columns || MAX_WIDTH);
  stdout.print(spaced(topics.map((topic) => markdownLines(topic.text({ site, symbols }), width))));
  stderr.print(problemLines(config.root, { problems, examples }));
  return exitStatus.fine;
}

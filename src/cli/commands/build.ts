import { buildSite } from '../../generator/build.js';
import { counted } from '../../generator/counted.js';
import { type Flags, loadConfig } from '../../generator/project/config/load.js';
import { shownPath } from '../../generator/project/config/paths.js';
import { type ExitStatus, exitStatusFor } from '../exit-status.js';
import { spaced } from '../lines.js';
import { withProgress } from '../progress.js';
import { annotate, writeJobSummary } from '../report/github.js';
import { problemLines } from '../report/problems.js';
import { baselineLines, summaryLine } from '../report/summary.js';
import { stderr, stdout } from '../terminal.js';

export async function run(path: string, flags: Flags): Promise<ExitStatus> {
  const config = await loadConfig(path, flags);
  const built = await withProgress((progress) => buildSite(config, progress));
  const { problems } = built;
  const examples = Object.values(built.site.examples);
  const body = spaced([
    problemLines(config.root, { problems, examples }, { briefWarnings: true }),
    built.known.length + built.gone.length > 0 ? baselineLines(config.root, built) : [],
  ]);
  if (body.length > 0) stderr.print([...body, []]);
  annotate(config.root, problems);
  const out = `${shownPath(config.out)}/`;
  const outcome = built.written
    ? `Built ${counted(built.pages, 'page')} with ${counted(examples.length, 'example')} in ${out}`
    : `The build failed, and ${out} was left as it was`;
  const summary = summaryLine(outcome, problems);
  stdout.print([summary]);
  writeJobSummary(config.root, { problems, body, summary });
  return exitStatusFor(problems);
}

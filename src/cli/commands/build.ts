import { buildSite } from '../../generator/build.js';
import { counted } from '../../generator/counted.js';
import { type Flags, loadConfig } from '../../generator/project/config/load.js';
import { shownPath } from '../../generator/project/config/paths.js';
import { type ExitStatus, exitStatusFor } from '../exit-status.js';
import { withProgress } from '../progress.js';
import { annotate } from '../report/annotations.js';
import { problemLines } from '../report/problems.js';
import { summaryLine } from '../report/summary.js';
import { stderr, stdout } from '../terminal.js';

export async function run(path: string, flags: Flags): Promise<ExitStatus> {
  const config = await loadConfig(path, flags);
  const built = await withProgress((progress) => buildSite(config, progress));
  const { problems } = built;
  const examples = Object.values(built.site.examples);
  if (problems.length > 0)
    stderr.print([
      ...problemLines(config.root, { problems, examples }, { briefWarnings: true }),
      [],
    ]);
  annotate(config.root, problems);
  const out = `${shownPath(config.out)}/`;
  const outcome = built.written
    ? `Built ${counted(built.pages, 'page')} with ${counted(examples.length, 'example')} in ${out}`
    : `The build failed, and ${out} was left as it was`;
  stdout.print([summaryLine(outcome, problems)]);
  return exitStatusFor(problems);
}

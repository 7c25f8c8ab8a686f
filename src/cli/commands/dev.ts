import { counted } from '../../generator/counted.js';
import { compareWithBaseline, readBaseline } from '../../generator/findings/index.js';
import { renderFile } from '../../generator/output/files.js';
import { renderHtml } from '../../generator/output/html/index.js';
import { type Analysis, analyze } from '../../generator/pipeline.js';
import type { Config } from '../../generator/project/config/config.js';
import { locatePackage } from '../../generator/project/config/locate.js';
import type { Toolchain } from '../../generator/toolchain.js';
import { followPackage } from '../dev/follow.js';
import { createHistory } from '../dev/history.js';
import { type Preview, startServer } from '../dev/server.js';
import { type Line, styled } from '../lines.js';
import { failureLines } from '../report/failure.js';
import { problemLines } from '../report/problems.js';
import { problemLine } from '../report/reporters.js';
import { changedLines, summaryLine } from '../report/summary.js';
import { stderr, stdout } from '../terminal.js';

/** Build, serve, wait for a change and build again, until the process is stopped. */
export async function run(path: string, flags: { port?: number }): Promise<never> {
  const { root } = locatePackage(path);
  const server = await startServer(flags.port);
  const newsOf = createHistory();
  const rounds = followPackage(path, {}, buildInMemory);
  let announced: string | undefined;
  for (;;) {
    const { value: round } = await rounds.next();
    stdout.print(changedLines(round.changed));
    if (round.result) {
      const { site, problems, preview } = round.result;
      const { added, fixed, newestFirst } = newsOf(round.result);
      const examples = Object.values(site.examples);
      const linesOf = (some: typeof problems): Line[] =>
        problemLines(root, { examples, problems: some }, { briefWarnings: true });
      const changes = announced ? `: ${counted(added.length, 'new problem')}, ${fixed} fixed` : '';
      const outcome = `Built the site with ${counted(examples.length, 'example')}`;
      const summary = summaryLine(
        outcome + (added.length + fixed ? changes : ''),
        problems,
        round.elapsed,
      );
      const [newest] = newestFirst;
      server.publish(
        newest && {
          count: counted(problems.length, 'problem'),
          failed: problems.some(({ severity }) => severity === 'error'),
          newest: problemLine(root, newest),
          details: linesOf(newestFirst),
        },
        preview,
      );
      stderr.print(linesOf(added));
      stdout.print([summary]);
    } else {
      const details = failureLines(round.error);
      const count = 'The site could not be built';
      server.publish({ count, failed: true, newest: details[0] ?? [], details });
      stderr.print(details);
      stdout.print([[styled('red', '✗ '), `${count}; waiting for a change`]]);
    }
    if (server.address() === announced) continue;
    announced = server.address();
    stdout.print([['Serving ', styled('cyan', announced), ' until you press Ctrl+C']]);
  }
}

/** Unlike a build, it renders a site that has errors. */
async function buildInMemory(
  config: Config,
  tools: Toolchain,
  progress: (message: string) => void,
): Promise<Analysis & { preview: Preview }> {
  const recorded = readBaseline(config.root);
  const analysis = await analyze(config, tools, { progress });
  const rendering = await renderHtml(analysis.site, tools);
  return {
    ...analysis,
    problems: compareWithBaseline(analysis, recorded).problems,
    preview: { base: analysis.site.base, file: (name) => renderFile(rendering, name) },
  };
}

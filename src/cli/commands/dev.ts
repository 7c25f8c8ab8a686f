import { counted } from '../../generator/counted.js';
import type { Analysis } from '../../generator/pipeline.js';
import { locatePackage } from '../../generator/project/config/locate.js';
import type { Report } from '../dev/overlay.js';
import { createRebuilder } from '../dev/rebuilder.js';
import { startServer } from '../dev/server.js';
import { watchPackage } from '../dev/watch.js';
import { exitStatus, exitStatusFor } from '../exit-status.js';
import { styled } from '../lines.js';
import { withProgress } from '../progress.js';
import { failureLines } from '../report/failure.js';
import { problemLines } from '../report/problems.js';
import { summaryLine } from '../report/summary.js';
import { stderr, stdout } from '../terminal.js';

/** Build, serve, wait for a change and build again, until the process is stopped. */
export async function run(path: string, flags: { port?: number }): Promise<never> {
  const { root } = locatePackage(path);
  const server = await startServer(flags.port);
  const rebuilder = createRebuilder(path, root);
  const watcher = await watchPackage(root, (error) => stderr.print(failureLines(error)));

  async function rebuild(changed: string[]): Promise<Report> {
    const startedAt = performance.now();
    const { analysis, preview } = await withProgress((progress) =>
      rebuilder.rebuild(changed, progress),
    ).finally(() => watcher.include(rebuilder.inputs()));
    const report = reportOn(root, analysis, performance.now() - startedAt);
    server.publish(report, preview);
    return report;
  }

  let announced: string | undefined;
  for (let changed: string[] = []; ; changed = await watcher.nextChanges()) {
    const { details, summary } = await rebuild(changed).catch((error) => {
      const report = failureReport(error);
      server.publish(report);
      return report;
    });
    stderr.print(details);
    stdout.print([summary]);
    if (server.address() === announced) continue;
    announced = server.address();
    stdout.print([['Serving ', styled('cyan', announced), ' until you press Ctrl+C']]);
  }
}

function reportOn(root: string, { site, problems }: Analysis, elapsed: number): Report {
  const examples = Object.values(site.examples);
  return {
    summary: summaryLine(
      `Built the site with ${counted(examples.length, 'example')}`,
      problems,
      elapsed,
    ),
    details: problemLines(root, { examples, problems }, { briefWarnings: true }),
    failed: exitStatusFor(problems) !== exitStatus.fine,
  };
}

function failureReport(error: unknown): Report {
  const summary = [styled('red', '✗ '), 'The site could not be built; waiting for a change'];
  return { summary, details: failureLines(error), failed: true };
}

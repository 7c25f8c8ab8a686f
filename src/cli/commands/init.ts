import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkSite } from '../../generator/check.js';
import { counted } from '../../generator/counted.js';
import { BASELINE_FILE, stopsExamples } from '../../generator/findings/index.js';
import type { Problem } from '../../generator/problem.js';
import { loadConfig } from '../../generator/project/config/load.js';
import { folderHolding, locatePackage } from '../../generator/project/config/locate.js';
import { shownPath } from '../../generator/project/config/paths.js';
import { readTextOrNothing } from '../../generator/project/decode.js';
import { withToolchain } from '../../generator/toolchain.js';
import { readDocumentation } from '../documentation.js';
import { type ExitStatus, exitStatus } from '../exit-status.js';
import { firstGroupFile } from '../group-file.js';
import { configFile } from '../init/config-file.js';
import { ignoreOutput } from '../init/gitignore.js';
import { findInstallation, missingStep } from '../init/installation.js';
import { pagesWorkflow } from '../init/workflow.js';
import { styled } from '../lines.js';
import { create, kept } from '../new-files.js';
import { withProgress } from '../progress.js';
import { stdout } from '../terminal.js';

const WORKFLOW = '.github/workflows/shortdoc.yml';

export async function run(path: string, { cache }: { cache: boolean }): Promise<ExitStatus> {
  const { root, entry } = locatePackage(path);
  const { project: config, library, site } = await readDocumentation(path, { runs: true, cache });
  const repository = folderHolding('.git', root) ?? config.workspace.top;
  const installation = findInstallation(root, repository);
  const workflow = join(repository, WORKFLOW);
  const groups = join(config.content, 'groups');
  const hasGroups = existsSync(groups) && readdirSync(groups).some((name) => name.endsWith('.md'));

  const files = [
    config.file
      ? kept(config.file)
      : create(
          join(root, 'shortdoc.config.ts'),
          configFile(root, config.title ?? library.name, entry),
        ),
    hasGroups ? kept(groups) : create(join(groups, 'overview.md'), firstGroupFile(site)),
    // GitHub reads workflows only at the top of a repository.
    create(workflow, pagesWorkflow(config, repository, installation)),
  ];
  const ignoring = ignoreOutput(config);
  if (ignoring)
    files.push([
      styled('green', 'added   '),
      `${shownPath(config.out)}/ to ${shownPath(ignoring)}`,
    ]);
  // Told now, since the examples may take a while, or fail to start.
  stdout.print(files);

  const baseline = join(root, BASELINE_FILE);
  const hasBaseline = existsSync(baseline);
  const findings = hasBaseline ? [] : await recordFindings(root, cache);
  if (hasBaseline) stdout.print([kept(baseline)]);
  const count = counted(findings.length, 'finding');
  if (findings.length > 0)
    stdout.print([[styled('green', 'created '), `${shownPath(baseline)}, with ${count}`]]);

  const advice = [
    missingStep(installation, repository),
    !readTextOrNothing(workflow).includes('shortdoc check') &&
      `${shownPath(workflow)} checks nothing. Add a step that runs \`shortdoc check --strict\`, or delete it and run init again.`,
    findings.some(stopsExamples) &&
      'The library could not be loaded, so its examples did not run. Install its dependencies, and run `shortdoc check --update-baseline`.',
    findings.length > 0 &&
      'What the baseline records fails nothing, and any new problem fails `shortdoc check --strict`.',
    'Run `shortdoc dev` to see the site while you edit the group file.',
  ];
  stdout.print([[], ...advice.flatMap((text) => (text ? [[text]] : []))]);
  return exitStatus.fine;
}

/** Check as the workflow will, with the files that were just written. No findings need no baseline. */
async function recordFindings(root: string, cache: boolean): Promise<Problem[]> {
  const config = await loadConfig(root, { cache });
  const { baseline } = await withToolchain(config, (tools) =>
    withProgress((progress) => checkSite(config, tools, { updateBaseline: true, progress })),
  );
  const findings = baseline?.known ?? [];
  if (findings.length === 0) rmSync(join(root, BASELINE_FILE));
  return findings;
}

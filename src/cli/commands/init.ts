import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderHolding, locatePackage } from '../../generator/project/config/locate.js';
import { shownPath } from '../../generator/project/config/paths.js';
import { readDocumentation } from '../documentation.js';
import { type ExitStatus, exitStatus } from '../exit-status.js';
import { configFile } from '../init/config-file.js';
import { firstGroupFile } from '../init/group-file.js';
import { findInstallation, missingStep } from '../init/installation.js';
import { pagesWorkflow } from '../init/workflow.js';
import { type Line, spaced, styled } from '../lines.js';
import { stdout } from '../terminal.js';

const WORKFLOW = '.github/workflows/shortdoc.yml';

export async function run(path: string): Promise<ExitStatus> {
  const { root, entry } = locatePackage(path);
  const { project: config, library } = await readDocumentation(path);
  const repository = folderHolding('.git', root) ?? config.workspace.top;
  const installation = findInstallation(root, repository);
  const groups = join(config.content, 'groups');
  const hasGroups = existsSync(groups) && readdirSync(groups).some((name) => name.endsWith('.md'));

  const files = [
    config.file
      ? kept(config.file)
      : create(
          join(root, 'shortdoc.config.ts'),
          configFile(root, config.title ?? library.name, entry),
        ),
    hasGroups ? kept(groups) : create(join(groups, 'overview.md'), firstGroupFile(library)),
    // GitHub reads workflows only at the top of a repository.
    create(join(repository, WORKFLOW), pagesWorkflow(config, repository, installation)),
  ];
  const advice = [
    missingStep(installation, repository),
    'Run `shortdoc dev` to see the site while you edit the group file.',
  ];
  stdout.print(spaced([files, advice.flatMap((text) => (text ? [[text]] : []))]));
  return exitStatus.fine;
}

function create(file: string, text: string): Line {
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return kept(file);
    throw error;
  }
  return [styled('green', 'created '), shownPath(file)];
}

function kept(file: string): Line {
  return [styled('yellow', 'kept    '), shownPath(file)];
}

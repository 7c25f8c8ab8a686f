import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { UsageError } from '../../../problem.js';
import { runTool } from './run-tool.js';
import type { Source } from './source.js';

/** The package at `root` as it was at a commit of its repository. */
export async function gitSource(ref: string, root: string): Promise<Source> {
  const query = [
    'rev-parse',
    '--show-toplevel',
    '--show-prefix',
    '--verify',
    '--end-of-options',
    `${ref}^{commit}`,
  ];
  const found = await runTool('git', query, root);
  if (!found.ok) {
    throw new UsageError(
      `${ref} is neither a folder nor a git ref${/not a git repository/i.test(found.errors) ? ', as there is no repository here' : ''}.`,
      'Name a folder, a tag, branch or commit, or a published version such as npm:name@1.2.3. A shallow clone needs `git fetch --tags` first.',
    );
  }
  const [top = '', prefix = '', commit = ''] = found.output.split(/\r?\n/);
  return {
    id: `${root} ${commit}`,
    commit,
    version: /(?:^|[v@/_-])(\d+\.\d+\.\d+(?:-[\w.-]+)?)$/.exec(ref)?.[1],
    async fetch(folder) {
      const tree = join(folder, 'tree');
      // With an index of its own, this touches nothing in the repository and runs no hook.
      const env = { GIT_INDEX_FILE: join(folder, 'index'), GIT_LFS_SKIP_SMUDGE: '1' };
      const plain = [
        '-c',
        'core.sparseCheckout=false',
        '-c',
        'core.splitIndex=false',
        '-c',
        `core.hooksPath=${join(folder, 'no-hooks')}`,
      ];
      mkdirSync(tree);
      for (const args of [
        ['read-tree', commit],
        ['checkout-index', '--all', `--prefix=${tree}${sep}`],
      ]) {
        const { ok, errors } = await runTool('git', [...plain, ...args], top, env);
        if (!ok)
          throw new UsageError(
            `git could not give the files of ${ref}: ${errors}`,
            'Fetch that commit in full, or give the release as a folder.',
          );
      }
      rmSync(env.GIT_INDEX_FILE);
      if (!existsSync(join(tree, prefix))) {
        throw new UsageError(
          `${ref} has no folder ${prefix}.`,
          'The package was elsewhere then. Give that release as npm:name@version, or as a folder.',
        );
      }
      lendDependencies(top, tree, prefix);
      return join('tree', prefix);
    },
  };
}

/** Nothing is installed for a commit: it finds what the working copy has, at each level. */
function lendDependencies(top: string, tree: string, path: string): void {
  const [installed, link] = [join(top, path, 'node_modules'), join(tree, path, 'node_modules')];
  if (existsSync(installed) && !existsSync(link)) symlinkSync(installed, link, 'junction');
  if (path !== '' && path !== '.') lendDependencies(top, tree, dirname(path));
}

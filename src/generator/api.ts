// Every config file imports this module through `shortdoc`, so the stages load only when called.
import type { CheckResult } from './check-result.js';
import { type Problem, withoutGist } from './problem.js';
import type { Flags } from './project/config/load.js';

export type BuildOptions = Flags;

export interface CheckOptions extends Pick<Flags, 'strict' | 'cache'> {
  /** Rewrite wrong claims in place first. */
  update?: boolean;
  /** Record the problems in `shortdoc-baseline.json`, so that they fail nothing. */
  updateBaseline?: boolean;
  /** Check only these files, folders and exports. */
  only?: readonly string[];
}

export interface BuildResult {
  /** False if some problem is an error. The previous site is then as it was. */
  written: boolean;
  /** The absolute path of the site's folder. */
  out: string;
  pages: number;
  problems: Problem[];
}

/**
 * Build the site of a package, as `shortdoc build` does, without printing.
 * @param path A package folder or an entry file.
 * @throws A `UsageError` if the path, the config or the output folder is wrong.
 */
export async function build(path: string = '.', options: BuildOptions = {}): Promise<BuildResult> {
  const [{ loadConfig }, { buildSite }] = await Promise.all([
    import('./project/config/load.js'),
    import('./build.js'),
  ]);
  const config = await loadConfig(path, options);
  const { written, pages, problems } = await buildSite(config);
  return { written, out: config.out, pages, problems: problems.map(withoutGist) };
}

/**
 * Run and check the examples of a package, and return what `shortdoc check --json` prints.
 * @param path A package folder or an entry file.
 * @throws A `UsageError` if the path, the config or the baseline is wrong.
 */
export async function check(path: string = '.', options: CheckOptions = {}): Promise<CheckResult> {
  const [{ loadConfig }, { checkSite }, { checkResult }, { withToolchain }] = await Promise.all([
    import('./project/config/load.js'),
    import('./check.js'),
    import('./check-result.js'),
    import('./toolchain.js'),
  ]);
  const config = await loadConfig(path, options);
  return checkResult(await withToolchain(config, (tools) => checkSite(config, tools, options)));
}

import { compareWithBaseline, readBaseline } from '../generator/findings/index.js';
import type { Rendering } from '../generator/output/files.js';
import { renderHtml } from '../generator/output/html/index.js';
import { analyze } from '../generator/pipeline.js';
import { type Problem, UsageError } from '../generator/problem.js';
import { loadConfig } from '../generator/project/config/load.js';
import { namedInputs } from '../generator/project/named-inputs.js';
import { withToolchain } from '../generator/toolchain.js';
import { type HostedPage, type Mount, renderForLayout } from './pages.js';
import type { SidebarItem } from './starlight-sidebar.js';

export interface EmbeddedSite {
  /** For the host's layout; empty if the pages have their own, and are among `files`. */
  pages: HostedPage[];
  sidebar: SidebarItem[];
  files: Rendering;
  /** The path that it is served under. */
  root: string;
  /** The files and folders that it is made from. */
  inputs: string[];
}

interface Options extends Mount {
  inLayout: boolean;
  /** An error in the documentation is thrown, not only logged. */
  mayFail: boolean;
}

export async function embedSite(
  path: string,
  logger: Record<'warn' | 'error', (message: string) => void>,
  { inLayout, mayFail, ...mount }: Options,
): Promise<EmbeddedSite> {
  const inputs: string[] = [];
  const own = await loadConfig(path, { base: mount.root }, (file) => inputs.push(file));
  // The host has a home page and guides of its own.
  const config = { ...own, readme: own.readme ?? false, docs: own.docs ?? false };
  return await withToolchain(config, async (tools) => {
    const { site, ...analysis } = await analyze(config, tools);
    const { problems } = compareWithBaseline(analysis, readBaseline(config.root));
    for (const problem of problems) {
      logger[problem.severity === 'error' ? 'error' : 'warn'](described(problem));
    }
    if (mayFail && problems.some(({ severity }) => severity === 'error')) {
      throw new UsageError('The reference has errors.', 'Fix those that are listed above.');
    }
    const rendered = inLayout
      ? await renderForLayout(site, tools, mount)
      : { pages: [], sidebar: [], files: await renderHtml(site, tools) };
    return {
      ...rendered,
      root: mount.root,
      inputs: [...inputs, ...namedInputs(config), ...analysis.inputs],
    };
  });
}

function described({ file, line, message, hint }: Problem): string {
  const place = file ? `${file}${line ? `:${line}` : ''}: ` : '';
  return `${place}${message}${hint ? `\n  ${hint}` : ''}`;
}

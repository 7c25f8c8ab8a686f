import { renderAll } from './output/files.js';
import { assertReplaceable } from './output/folder/refusals.js';
import { writeSite } from './output/folder/write.js';
import { renderHtml } from './output/html/index.js';
import { type Analysis, analyze } from './pipeline.js';
import type { Config } from './project/config/config.js';
import { withToolchain } from './toolchain.js';

/** Analyze, then render and write the site unless some problem is an error. */
export function buildSite(
  config: Config,
  progress?: (message: string) => void,
): Promise<Analysis & { written: boolean; pages: number }> {
  // Refused before the long work, not after it.
  assertReplaceable(config.out);
  return withToolchain(config, async (tools) => {
    const analysis = await analyze(config, tools, { progress });
    if (analysis.problems.some(({ severity }) => severity === 'error')) {
      return { ...analysis, written: false, pages: 0 };
    }
    progress?.('Writing the pages');
    const files = await renderAll(await renderHtml(analysis.site, tools));
    await writeSite(files, config.out);
    const pages = [...files.keys()].filter((path) => path.endsWith('.html')).length;
    return { ...analysis, written: true, pages };
  });
}

import { decoded } from './addresses.js';
import { digest } from './cache.js';
import type { Site } from './model.js';
import { renderAll, type SiteFiles } from './output/files.js';
import { receiptOf } from './output/folder/record.js';
import { assertApart } from './output/folder/refusals.js';
import { writeSite } from './output/folder/write.js';
import { renderHtml } from './output/html/index.js';
import { type Analysis, analyze } from './pipeline.js';
import type { Config } from './project/config/config.js';
import { namedInputs } from './project/named-inputs.js';
import { type Toolchain, withToolchain } from './toolchain.js';

/** Analyze, then render and write the site unless some problem is an error. */
export function buildSite(
  config: Config,
  progress?: (message: string) => void,
): Promise<Analysis & { written: boolean; pages: number }> {
  // Refused before the long work, if that can be told already.
  assertApart(config.out, [config.root, ...namedInputs(config)]);
  return withToolchain(config, async (tools) => {
    const analysis = await analyze(config, tools, { progress });
    assertApart(config.out, analysis.inputs);
    if (analysis.problems.some(({ severity }) => severity === 'error')) {
      return { ...analysis, written: false, pages: 0 };
    }
    const sites = config.versions?.length
      ? await (await import('./versions/index.js')).versionedSites(analysis, tools, progress)
      : { value: new Map([['', analysis.site]]), problems: [] };
    progress?.('Writing the pages');
    const problems = [...analysis.problems, ...sites.problems];
    return {
      ...analysis,
      problems,
      written: true,
      pages: await publish(sites.value, config, tools),
    };
  });
}

const MAX_SITES_KNOWN = 20;

/** Gives the number of pages. A folder that already holds this very site is left as it is. */
async function publish(
  sites: Map<string, Site>,
  { out }: Config,
  tools: Toolchain,
): Promise<number> {
  const shelf = tools.cache.shelf<{ receipt: string; pages: number }>('sites', MAX_SITES_KNOWN);
  const key = digest(JSON.stringify([...sites]));
  const known = shelf.get(key);
  if (known && known.receipt === receiptOf(out)) return known.pages;
  const files: SiteFiles = new Map();
  for (const [folder, site] of sites) {
    for (const [path, content] of await renderAll(await renderHtml(site, tools))) {
      files.set(decoded(folder) + path, content);
    }
  }
  const pages = [...files.keys()].filter((path) => path.endsWith('.html')).length;
  shelf.set(key, { receipt: writeSite(files, out), pages });
  return pages;
}

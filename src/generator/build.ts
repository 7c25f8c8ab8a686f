import { decoded, fileOf } from './addresses.js';
import { type Compared, compareWithBaseline, readBaseline } from './findings/index.js';
import type { Site } from './model.js';
import { renderAll, type SiteFiles } from './output/files.js';
import { receiptOf } from './output/folder/record.js';
import { assertApart } from './output/folder/refusals.js';
import { writeSite } from './output/folder/write.js';
import { findPlacement } from './output/hosted/placement.js';
import { type Analysis, analyze } from './pipeline.js';
import type { Config } from './project/config/config.js';
import { namedInputs } from './project/named-inputs.js';
import { type Toolchain, withToolchain } from './toolchain.js';

/** Analyze, then render and write the site unless some problem that is not in the baseline is an error. */
export function buildSite(
  config: Config,
  progress?: (message: string) => void,
): Promise<Analysis & Pick<Compared, 'known' | 'gone'> & { written: boolean; pages: number }> {
  // Refused before the long work, if that can be told already.
  assertApart(config.out, [config.root, ...namedInputs(config)]);
  const recorded = readBaseline(config.root);
  return withToolchain(config, async (tools) => {
    const whole = await analyze(config, tools, { progress });
    const analysis = { ...whole, ...compareWithBaseline(whole, recorded) };
    assertApart(config.out, analysis.inputs);
    if (analysis.problems.some(({ severity }) => severity === 'error')) {
      return { ...analysis, written: false, pages: 0 };
    }
    const sites =
      config.versions?.length && config.format !== 'markdown'
        ? await (await import('./releases/index.js')).versionedSites(analysis, tools, progress)
        : { value: new Map([['', analysis.site]]), problems: [] };
    progress?.('Writing the pages');
    // Rendering takes the most memory, and needs none of these processes.
    await tools.endProcesses();
    const pages = await publish(sites.value, config, tools);
    return {
      ...analysis,
      problems: [...analysis.problems, ...sites.problems],
      written: true,
      pages,
    };
  });
}

const MAX_SITES_KNOWN = 20;

/**
 * Writes each site to its folder, and gives the number of pages. An output folder that already
 * holds these very sites is left as it is.
 */
async function publish(
  sites: Map<string, Site>,
  config: Config,
  tools: Toolchain,
): Promise<number> {
  const { out, format, host } = config;
  const placement = format === 'markdown' ? findPlacement(out, host) : undefined;
  const shelf = tools.cache.shelf<{ receipt: string; pages: number }>('sites', MAX_SITES_KNOWN);
  const { kept, keep } = shelf([[...sites], placement]);
  if (kept && kept.receipt === receiptOf(out)) return kept.pages;
  const files: SiteFiles = new Map();
  for (const [folder, site] of sites) {
    const rendering = placement
      ? (await import('./output/hosted/index.js')).renderHosted(site, placement)
      : await (await import('./output/html/index.js')).renderHtml(site, tools);
    for (const [path, content] of await renderAll(rendering))
      files.set(decoded(folder) + path, content);
  }
  const redirects = new Set(
    [...sites].flatMap(([folder, site]) =>
      Object.keys(site.redirects ?? {}).map((address) => decoded(folder) + fileOf(address)),
    ),
  );
  const pages = [...files.keys()].filter(
    (path) => path.endsWith(placement ? '.md' : '.html') && !redirects.has(path),
  ).length;
  keep({ receipt: writeSite(files, out), pages });
  return pages;
}

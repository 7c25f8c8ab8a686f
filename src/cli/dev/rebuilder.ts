import { dirname } from 'node:path';
import { renderFile } from '../../generator/output/files.js';
import { renderHtml } from '../../generator/output/html/index.js';
import { type Analysis, analyze } from '../../generator/pipeline.js';
import { findCacheFolder } from '../../generator/project/config/cache-folder.js';
import type { Config } from '../../generator/project/config/config.js';
import { loadConfig } from '../../generator/project/config/load.js';
import { namedInputs } from '../../generator/project/named-inputs.js';
import { createToolchain } from '../../generator/toolchain.js';
import type { Preview } from './server.js';

export interface Rebuilder {
  /** Build again, now that these files have changed. Throws what a build would. */
  rebuild(
    changed: string[],
    progress: (message: string) => void,
  ): Promise<{ analysis: Analysis; preview: Preview }>;
  /** The files and folders known to be read, which may lie outside the package. */
  inputs(): string[];
}

/** Builds in memory, with one toolchain. Unlike a build, it renders a site that has errors. */
export function createRebuilder(path: string, root: string): Rebuilder {
  const tools = createToolchain(findCacheFolder(root));
  const configFiles = new Set<string>();
  const inputs = new Set<string>();
  let config: Config | undefined;

  // A new config file, package.json and the tsconfigs all stand in the package folder itself.
  const steersConfig = (file: string): boolean =>
    configFiles.has(file) || (dirname(file) === root && !/\.(md|markdown)$/i.test(file));

  return {
    inputs: () => [...configFiles, ...inputs],
    async rebuild(changed, progress) {
      if (changed.some(steersConfig)) config = undefined;
      const isFirst = !config;
      config ??= await loadConfig(path, {}, (file) => configFiles.add(file));
      for (const file of namedInputs(config)) inputs.add(file);

      const analysis = await analyze(config, tools, { progress });
      for (const file of analysis.inputs) inputs.add(file);
      // The next start gains most from the first results, and an edit should not wait for the disk.
      if (isFirst) tools.cache.save();
      const rendering = await renderHtml(analysis.site, tools);
      const preview = {
        base: analysis.site.base,
        file: (name: string) => renderFile(rendering, name),
      };
      return { analysis, preview };
    },
  };
}

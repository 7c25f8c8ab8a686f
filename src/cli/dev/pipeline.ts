import { dirname, join, sep } from 'node:path';
import type { EvaluationMemo } from '../../generator/examples/index.js';
import { type Analysis, analyze } from '../../generator/pipeline.js';
import type { Config } from '../../generator/project/config/config.js';
import { loadConfig } from '../../generator/project/config/load.js';
import { createPreviewer, type Preview } from './preview.js';

export interface Pipeline {
  /** Build again, now that these files have changed. Throws what a build would. */
  rebuild(
    changed: string[],
    progress: (message: string) => void,
  ): Promise<{ analysis: Analysis; preview: Preview }>;
  /** The files and folders known to be read, which may lie outside the package. */
  inputs(): string[];
}

/** The build's stages without the writing. Unlike a build, it renders a site that has errors. */
export function createPipeline(path: string, root: string): Pipeline {
  const previewOf = createPreviewer();
  const configFiles = new Set<string>();
  const inputs = new Set<string>();
  let config: Config | undefined;
  let memo: EvaluationMemo = {};

  // A new config file, package.json and the tsconfigs all stand in the package folder itself.
  const steersConfig = (file: string): boolean =>
    configFiles.has(file) || (dirname(file) === root && !isMarkdown(file));

  return {
    inputs: () => [...configFiles, ...inputs],
    async rebuild(changed, progress) {
      if (changed.some(steersConfig)) config = undefined;
      config ??= await loadConfig(path, {}, (file) => configFiles.add(file));
      for (const file of pathsIn(config)) inputs.add(file);

      if (!onlyPagesChanged(config, changed)) memo = {};
      const analysis = await analyze(config, { progress, memo, skipTypes: true });
      for (const file of analysis.library.files) inputs.add(file);
      for (const { file } of analysis.outline.assets) inputs.add(file);
      progress('Rendering the pages');
      return { analysis, preview: await previewOf(config, analysis) };
    },
  };
}

const isMarkdown = (file: string): boolean => /\.(md|markdown)$/i.test(file);

/** Other Markdown may be data that the library or an example reads. */
function onlyPagesChanged({ content, manual }: Config, changed: string[]): boolean {
  const places = [
    ...['groups', 'manual', 'index.md'].map((name) => join(content, name)),
    ...(manual ?? []),
  ];
  return changed.every(
    (file) => isMarkdown(file) && places.some((place) => `${file}${sep}`.startsWith(place + sep)),
  );
}

function pathsIn({ content, manual = [], prelude, css, logo, playground }: Config): string[] {
  return [content, ...manual, prelude, ...css, logo, playground?.entry].filter(
    (path) => path !== undefined,
  );
}

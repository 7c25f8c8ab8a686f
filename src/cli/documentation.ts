import { type Analysis, analyze } from '../generator/pipeline.js';
import { loadConfig } from '../generator/project/config/load.js';
import { withToolchain } from '../generator/toolchain.js';
import { withProgress } from './progress.js';

/** What a package documents, with no example run. Its problems are for `check` to report. */
export async function readDocumentation(path: string): Promise<Analysis> {
  const config = await loadConfig(path);
  return withToolchain(config, (tools) =>
    withProgress((progress) => analyze(config, tools, { examples: [], live: false, progress })),
  );
}

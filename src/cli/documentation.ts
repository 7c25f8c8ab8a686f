import { type Analysis, analyze } from '../generator/pipeline.js';
import { loadConfig } from '../generator/project/config/load.js';
import { withToolchain } from '../generator/toolchain.js';
import { withProgress } from './progress.js';

/** What a package documents, with no example run unless it `runs`. Its problems are for `check` to report. */
export async function readDocumentation(
  path: string,
  { runs = false, cache = true } = {},
): Promise<Analysis> {
  const config = await loadConfig(path, { cache });
  return withToolchain(config, (tools) =>
    withProgress((progress) =>
      analyze(config, tools, { examples: runs ? undefined : [], live: false, progress }),
    ),
  );
}

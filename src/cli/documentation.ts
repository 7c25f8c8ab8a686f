import { extract } from '../generator/extract/index.js';
import type { Library } from '../generator/extract/library.js';
import { type Outline, outline } from '../generator/outline/index.js';
import type { Config } from '../generator/project/config/config.js';
import { loadConfig } from '../generator/project/config/load.js';
import { withProgress } from './progress.js';

export interface Documentation {
  config: Config;
  library: Library;
  outline: Outline;
}

/** What a package documents, with no example run. Its problems are for `check` to report. */
export function readDocumentation(path: string): Promise<Documentation> {
  return withProgress(async (progress) => {
    const config = await loadConfig(path);
    progress('Reading the library');
    const library = (await extract(config)).value;
    return { config, library, outline: (await outline(config, library)).value };
  });
}

import { basename, dirname } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Bundler } from '../../bundler.js';
import { UsageError } from '../../problem.js';
import { embeddingLoaders } from './embedded.js';

/** `url(/a.png)` is an address on the host, not a file to embed. */
const rootAddresses: Plugin = {
  name: 'root-addresses',
  setup: (build) =>
    build.onResolve({ filter: /^\// }, ({ kind }) =>
      kind === 'entry-point' ? null : { external: true },
    ),
};

/** The user's style sheet as one file, with what it imports and the fonts and images it names. */
export async function bundleStyles(file: string, bundler: Bundler): Promise<string> {
  try {
    const { outputFiles } = await bundler.build({
      // esbuild takes a `*` in an entry point for a pattern, and a folder's name may hold one.
      entryPoints: [`./${basename(file)}`],
      absWorkingDir: dirname(file),
      bundle: true,
      minify: true,
      write: false,
      logLevel: 'silent',
      plugins: [rootAddresses],
      loader: embeddingLoaders,
    });
    return outputFiles.map((output) => output.text).join('');
  } catch (cause) {
    const message = `Cannot use the style sheet ${file}. ${(cause as Error).message}`;
    throw new UsageError(message, 'Fix it, or take it out of the `css` setting.', { cause });
  }
}

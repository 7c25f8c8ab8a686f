import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import type { Plugin } from 'esbuild';
import { detectEncoding } from '../../project/decode.js';

/** The esbuild namespace of modules that are asked of the host when, and if, they are loaded. */
export const UNBUNDLED = 'unbundled';

/**
 * Send the package's own specifiers to `files`, and leave to run time what is built in or cannot be
 * found, so that one missing peer dependency costs only the examples that need it.
 */
export function resolveImports(files: ReadonlyMap<string, string | undefined>): Plugin {
  return {
    name: 'resolve-imports',
    setup(build) {
      build.onResolve({ filter: /^[^./]|\.node$/ }, async ({ path, pluginData, ...from }) => {
        if (pluginData === UNBUNDLED) return undefined;
        const own = files.get(path);
        if (own) return { path: own };
        if (isBuiltin(path) && build.initialOptions.platform === 'node') {
          return { path, namespace: UNBUNDLED };
        }
        const { kind, importer, resolveDir } = from;
        const options = { kind, importer, resolveDir, with: from.with, pluginData: UNBUNDLED };
        const found = await build.resolve(path, options);
        if (found.errors.length > 0 || /\.d\.[cm]?ts$/.test(found.path)) {
          return { path, namespace: UNBUNDLED };
        }
        return found.path.endsWith('.node')
          ? { path: found.path, namespace: UNBUNDLED }
          : undefined;
      });
      build.onLoad({ filter: /.*/, namespace: UNBUNDLED }, ({ path }) => ({
        contents: `module.exports = $require(${JSON.stringify(path)})`,
      }));
    },
  };
}

/** TypeScript reads sources in UTF-16, and esbuild does not. Every file passes through, so it is slow. */
export const readUtf16: Plugin = {
  name: 'read-utf-16',
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path }) => {
      const bytes = await readFile(path);
      const encoding = detectEncoding(bytes);
      if (encoding === 'utf-8') return undefined;
      return { contents: new TextDecoder(encoding).decode(bytes), loader: 'default' };
    });
  },
};

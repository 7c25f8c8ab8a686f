import { createRequire } from 'node:module';
import type * as esbuild from 'esbuild';
import { packageFile } from './package-file.js';

export interface Bundler {
  build: typeof esbuild.build;
  dispose(): Promise<void>;
}

/** esbuild with a process of its own, which starts at the first build. */
export function createBundler(): Bundler {
  let own: typeof esbuild | undefined;
  return {
    build(options) {
      own ??= freshCopy();
      return own.build(options);
    },
    dispose: async () => own?.stop(),
  };
}

/** A copy of the module has one process, so to stop a shared copy would break its other users. */
function freshCopy(): typeof esbuild {
  const require = createRequire(import.meta.url);
  const file = packageFile('lib/esbuild/lib/main.js');
  delete require.cache[file];
  return require(file);
}

import { fileURLToPath } from 'node:url';
import { defineConfig, passthroughImageService } from 'astro/config';

/** Makes the build a module that renders one page from its data. */
const renderer = {
  name: 'shortdoc-renderer',
  hooks: {
    'astro:config:done': ({ setAdapter }) =>
      setAdapter({
        name: 'shortdoc-renderer',
        serverEntrypoint: fileURLToPath(new URL('src/theme/renderer.ts', import.meta.url)),
        entrypointResolution: 'auto',
        supportedAstroFeatures: { serverOutput: 'stable', sharpImageService: 'stable' },
      }),
  },
};

export default defineConfig({
  srcDir: 'src/theme',
  outDir: '.astro/build',
  cacheDir: '.astro/cache',
  output: 'server',
  // By default the space between two elements on different lines would go, and words would join.
  compressHTML: true,
  adapter: renderer,
  image: { service: passthroughImageService() },
  vite: { cacheDir: '.astro/vite', ssr: { noExternal: true } },
});

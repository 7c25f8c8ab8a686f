// Compiles what `shortdoc/astro` hands to a host's build and to its readers.
import { type BuildOptions, build, type Plugin } from 'esbuild';

const shared = {
  bundle: true,
  minify: true,
  target: 'es2022',
  format: 'esm',
  metafile: true,
  loader: { '.svg': 'dataurl', '.woff2': 'dataurl' },
} satisfies BuildOptions;

const scopeStyles: Plugin = {
  name: 'scope-styles',
  setup(bundler) {
    bundler.onLoad({ filter: /scoped\.css$/ }, async ({ path }) => {
      const { outputFiles } = await build({ ...shared, entryPoints: [path], write: false });
      return { contents: `.sd-embedded { ${outputFiles[0]?.text} }`, loader: 'css' };
    });
  },
};

export async function compileAstroFiles(): Promise<string[]> {
  const built = await Promise.all([
    build({
      ...shared,
      entryPoints: ['src/astro/browser/content.ts', 'src/astro/browser/content.css'],
      outdir: 'lib/astro/assets',
      entryNames: '[name]-[hash]',
      splitting: true,
      plugins: [scopeStyles],
    }),
    build({ ...shared, entryPoints: ['src/astro/starlight-sidebar.ts'], outdir: 'lib/astro' }),
  ]);
  return built.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}

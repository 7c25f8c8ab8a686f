// Compiles the theme to lib/theme/: a renderer for Node, and the files that pages load.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build as bundle } from 'esbuild';

export async function compileRenderer(): Promise<string[]> {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  const astro = await import('astro');
  const inputs: string[] = [];
  const noteInputs = {
    name: 'note-inputs',
    renderChunk: (_code: string, chunk: { moduleIds: string[] }) =>
      void inputs.push(...chunk.moduleIds),
  };
  await astro.build({ logLevel: 'error', vite: { plugins: [noteInputs] } });
  // One small file loads faster than Astro's many.
  const { outputFiles } = await bundle({
    entryPoints: ['.astro/build/server/entry.mjs'],
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  // Astro names each component by its full path, which has no place in a package.
  const code = outputFiles.map((file) => file.text).join('');
  mkdirSync('lib/theme', { recursive: true });
  writeFileSync('lib/theme/server.js', code.replaceAll(`${process.cwd()}/`, '/'));
  return inputs;
}

export async function compileAssets(): Promise<string[]> {
  const outdir = 'lib/theme/assets';
  rmSync(outdir, { recursive: true, force: true });
  const shared = { bundle: true, minify: true, target: 'es2022', metafile: true } as const;
  const built = await Promise.all([
    bundle({
      ...shared,
      entryPoints: ['src/theme/browser/site.ts', 'src/theme/styles/site.css'],
      outdir,
      entryNames: '[name]-[hash]',
      splitting: true,
      format: 'esm',
      // A strict content security policy refuses `data:` addresses.
      loader: { '.svg': 'file', '.woff2': 'file' },
    }),
    bundle({
      ...shared,
      entryPoints: ['src/theme/browser/early.ts'],
      outdir: 'lib/theme',
      format: 'iife',
    }),
  ]);
  const mermaid = 'node_modules/@mermaid-js/tiny/dist/mermaid.tiny.js';
  copyFileSync(mermaid, `${outdir}/mermaid.js`);
  copyFileSync('src/theme/icon.svg', `${outdir}/icon.svg`);
  return [...built.flatMap(({ metafile }) => Object.keys(metafile.inputs)), mermaid];
}

/** The worker that runs examples in the reader's browser: one classic script, as it may load nothing. */
export async function compileWorker(): Promise<string[]> {
  const { metafile } = await bundle({
    entryPoints: ['src/theme/live/worker/main.ts'],
    outfile: 'lib/theme/live/worker.js',
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

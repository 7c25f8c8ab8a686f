// Compiles the generator, the command line and the bookmark core to lib/.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Plugin } from 'esbuild';

const shared = {
  outdir: 'lib',
  outbase: 'src',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node26',
  metafile: true,
  logLevel: 'error',
} satisfies BuildOptions;

/** These have compiled code of their own, or hold grammars that are seldom needed. */
const LEFT_OUT = ['pagefind', 'shiki/langs'];

/**
 * Node takes longer to load a thousand small modules than a build takes, so they are joined.
 * TypeScript's are among them for another reason too: as a dependency it could be hoisted, and
 * become the `typescript` and the `tsc` of the user's own tools.
 */
async function bundleForNode(entryPoints: string[], plugins: Plugin[] = []): Promise<string[]> {
  const { metafile } = await build({
    ...shared,
    entryPoints,
    plugins,
    chunkNames: 'chunks/[name]-[hash]',
    mainFields: ['module', 'main'],
    external: LEFT_OUT,
    // Less to scan at each start, while stack traces keep their names.
    minifyWhitespace: true,
    lineLimit: 200,
    // Node reads them only under `--enable-source-maps`. The sources would make them far larger.
    sourcemap: true,
    sourcesContent: false,
    banner: {
      js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
    },
    // CommonJS dependencies, such as write-file-atomic, read it.
    define: { __filename: 'import.meta.filename' },
  });
  // Some files are imported and then shaken out, as KaTeX is from remark-math.
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}

/** A sandbox parses no code, and starts sooner without the packages that an index would bring in. */
const onlyIfUsed: Plugin = {
  name: 'only-if-used',
  setup(build) {
    build.onResolve({ filter: /^(?:@babel\/parser|sucrase|jsonc-parser)$/ }, ({ path }) => ({
      path,
      external: true,
      sideEffects: false,
    }));
  },
};

export function compileDeclarations(): void {
  const tsc = 'node_modules/typescript/bin/tsc';
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
}

/**
 * pnpm refuses to install a package with an install script, as esbuild has, until the user allows
 * it. So we ship esbuild's JavaScript as it is, and depend on its binaries, which have none.
 */
function copyEsbuild(): void {
  for (const file of ['lib/main.js', 'LICENSE.md']) {
    cpSync(`node_modules/esbuild/${file}`, `lib/esbuild/${file}`);
  }
  writeFileSync('lib/esbuild/package.json', '{ "type": "commonjs" }\n');
}

export async function compileCode(): Promise<string[]> {
  copyEsbuild();
  const inputs = await Promise.all([
    bundleForNode(['src/generator/index.ts', 'src/cli/main.ts', 'src/astro/integration.ts']),
    bundleForNode(
      ['main', 'watchdog'].map((name) => `src/generator/examples/run/sandbox/${name}.ts`),
      [onlyIfUsed],
    ),
    bundleForNode(['src/generator/output/search/pagefind-thread.ts']),
  ]);
  await build({ ...shared, entryPoints: ['src/astro/index.ts'] });
  // Users bundle the core themselves, so its dependencies stay imports.
  await build({
    ...shared,
    entryPoints: ['src/bookmarks/index.ts', 'src/bookmarks/node/index.ts'],
    chunkNames: 'chunks/bookmarks-[hash]',
    packages: 'external',
  });
  chmodSync('lib/cli/main.js', 0o755);
  return [...inputs.flat(), 'node_modules/esbuild/lib/main.js'];
}

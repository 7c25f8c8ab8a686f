import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createRequire, isBuiltin, SourceMap } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildFailure, BuildOptions, Location, Plugin } from 'esbuild';
import { createBundler } from '../../bundler.js';
import { UsageError } from '../../problem.js';
import { shownPath } from './paths.js';

/** A stack trace calls the bundled config by this name, or else by its address. */
const BUNDLE = 'shortdoc-config-bundle';
const BUNDLE_FRAME = new RegExp(`(?:${BUNDLE}|;base64,[\\w+/=]+):(\\d+):(\\d+)`);

/**
 * Run a config file and return its default export. It is bundled in memory, so it can import the
 * project's TypeScript and needs no writable folder. `onRead` hears of each file that it is made of.
 */
export async function importConfig(
  file: string,
  onRead?: (file: string) => void,
): Promise<unknown> {
  const folder = dirname(file);
  // esbuild takes a `*` in an entry point for a pattern, and a folder's name may hold one.
  const entryPoints = [`./${basename(file)}`];
  const { code, map } = await bundle({ entryPoints }, file, onRead).catch((cause) => {
    const lines = (cause as Partial<BuildFailure>).errors?.map(
      ({ location, text }) => `${placeOfFault(location, folder) ?? shownPath(file)}: ${text}`,
    );
    if (!lines) throw cause;
    throw new UsageError(
      lines.join('\n'),
      'The config must compile, and what it imports must be installed.',
      { cause },
    );
  });
  return defaultExportOf(code).catch((cause) => {
    throw new UsageError(
      `${placeOfThrow(cause, map, folder) ?? shownPath(file)}: the config threw ${cause}`,
      'Fix the config, or the module that it imports.',
      { cause },
    );
  });
}

/** The default export of a module, as the config `file` would get it by importing `specifier`. */
export async function importDefault(
  specifier: string,
  file: string,
  onRead?: (file: string) => void,
): Promise<unknown> {
  const resolveDir = dirname(file);
  const contents = `export { default } from ${JSON.stringify(specifier)};`;
  const { code } = await bundle({ stdin: { contents, resolveDir } }, file, onRead).catch(
    (cause) => {
      const [first] = (cause as Partial<BuildFailure>).errors ?? [];
      if (!first) throw cause;
      const place = placeOfFault(first.location, resolveDir);
      throw new Error(place ? `${place}: ${first.text}` : first.text, { cause });
    },
  );
  return defaultExportOf(code);
}

async function defaultExportOf(code: string): Promise<unknown> {
  // Node keeps modules by address; the unique comment makes each load run the code again.
  const source = `${code}\n// ${randomUUID()}\n//# sourceURL=${BUNDLE}`;
  const address = `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`;
  return (await import(address)).default;
}

async function bundle(
  input: Pick<BuildOptions, 'entryPoints' | 'stdin'>,
  file: string,
  onRead?: (file: string) => void,
): Promise<{ code: string; map: string }> {
  // The toolchain comes later, since the config says whether it has a cache.
  const bundler = createBundler();
  try {
    const { outputFiles } = await bundler.build({
      ...input,
      absWorkingDir: dirname(file),
      outfile: 'config.mjs',
      write: false,
      bundle: true,
      platform: 'node',
      format: 'esm',
      target: `node${process.versions.node}`,
      conditions: [],
      sourcemap: 'external',
      sourcesContent: false,
      logLevel: 'silent',
      banner: {
        js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(file)});`,
      },
      define: {
        'import.meta.url': '__own.url',
        'import.meta.filename': '__own.file',
        'import.meta.dirname': '__own.folder',
        __filename: '__own.file',
        __dirname: '__own.folder',
      },
      plugins: [leavePackagesOut, keepOwnPlaces(onRead)],
    });
    const output = (ending: string): string =>
      outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
    return { code: output('.mjs'), map: output('.map') };
  } finally {
    await bundler.dispose();
  }
}

/** Installed packages load as Node loads them, and `shortdoc` is always the one now running. */
const leavePackagesOut: Plugin = {
  name: 'leave-packages-out',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || kind === 'entry-point' || isBuiltin(path)) return undefined;
      const isOurs = /^shortdoc(\/|$)/.test(path);
      const file = isOurs
        ? createRequire(import.meta.url).resolve(path)
        : (await bundler.resolve(path, { kind, resolveDir, pluginData: true })).path;
      const isInstalled = isOurs || /[\\/]node_modules[\\/]/.test(file);
      if (!isInstalled || !/\.[cm]?js$/.test(file)) return undefined;
      return { path: kind === 'require-call' ? file : pathToFileURL(file).href, external: true };
    });
  },
};

/** In the bundle, each module must still see its own `import.meta.url` and `__dirname`. */
function keepOwnPlaces(onRead?: (file: string) => void): Plugin {
  return {
    name: 'keep-own-places',
    setup(bundler) {
      bundler.onLoad({ filter: /./, namespace: 'file' }, async ({ path }) => {
        onRead?.(path);
        if (!/\.[cm]?[jt]sx?$/.test(path)) return undefined;
        const own = { file: path, folder: dirname(path), url: pathToFileURL(path).href };
        const text = (await readFile(path, 'utf8')).replace(/^#!.*/, '');
        return { contents: `const __own = ${JSON.stringify(own)};${text}`, loader: 'default' };
      });
    },
  };
}

function placeOfFault(location: Location | null, folder: string): string | undefined {
  if (!location || location.file === '<stdin>') return undefined;
  return `${shownPath(resolve(folder, location.file))}:${location.line}`;
}

function placeOfThrow(error: unknown, map: string, folder: string): string | undefined {
  const frame = error instanceof Error && error.stack?.match(BUNDLE_FRAME);
  if (!frame) return undefined;
  const entry = new SourceMap(JSON.parse(map)).findEntry(
    Number(frame[1]) - 1,
    Number(frame[2]) - 1,
  );
  if (!('originalSource' in entry)) return undefined;
  return `${shownPath(resolve(folder, entry.originalSource))}:${entry.originalLine + 1}`;
}

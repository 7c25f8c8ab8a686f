import { relative } from 'node:path';
import type { BuildFailure, BuildOptions, Message, Metafile } from 'esbuild';
import type { Bundler } from '../../bundler.js';
import type { Library } from '../../extract/library.js';
import type { ExampleSource } from '../../model.js';
import type { Problem, Staged } from '../../problem.js';
import type { Project } from '../../project/index.js';
import { type Manifest, PRELUDE } from '../run/library.js';
import { fillLocations, LOCATION_MARKS } from './locations.js';
import { readUtf16, resolveImports } from './plugins.js';
import { chooseModules } from './wanted-modules.js';

export interface Bundle {
  /** An expression whose value is a `LibraryFactory`. */
  code: string;
  manifest: Manifest;
  /** For the browser only: what imports what. */
  metafile?: Metafile;
}

/** Bundle the library, the prelude and whatever else the examples import. */
export async function bundleLibrary(
  config: Project,
  library: Library,
  sources: readonly ExampleSource[],
  platform: 'node' | 'browser',
  { build }: Bundler,
): Promise<Staged<Bundle | undefined>> {
  const { entries, specifiers } = chooseModules(library, sources);
  const loaders = [...specifiers, ...(config.prelude ? [PRELUDE] : [])]
    .map((specifier) => JSON.stringify(specifier))
    .map((specifier) => `${specifier}: () => import(${specifier})`);
  const options = {
    stdin: { contents: `$modules = { ${loaders.join(', ')} }`, resolveDir: config.root },
    absWorkingDir: config.root,
    bundle: true,
    write: false,
    format: 'esm',
    platform,
    target: 'es2023',
    mainFields: platform === 'node' ? ['main', 'module'] : undefined,
    keepNames: true,
    minifyWhitespace: platform === 'browser',
    legalComments: 'inline',
    metafile: platform === 'browser',
    define: LOCATION_MARKS[platform],
    loader: { '.css': 'empty' },
    logLevel: 'silent',
    plugins: [resolveImports(config, new Map([[PRELUDE, config.prelude]]))],
  } satisfies BuildOptions;

  try {
    const result = await build(options).catch(() =>
      build({ ...options, plugins: [...options.plugins, readUtf16] }),
    );
    const text = result.outputFiles[0]?.text ?? '';
    const body = platform === 'node' ? fillLocations(text, config.root) : text;
    const code = `(function ($require) { 'use strict'; var require = $require, $modules, $moduleLocation = {};\n${body}\nreturn $modules })`;
    const manifest = { packageName: library.name, entries };
    return { value: { code, manifest, metafile: result.metafile }, problems: [] };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    return { value: undefined, problems: errors.map((each) => toProblem(config, each)) };
  }
}

function toProblem(config: Project, { text, location }: Message): Problem {
  const file = location && relative(config.root, `${config.root}/${location.file}`);
  return {
    severity: 'error',
    code: 'bundle-failed',
    ...(file && location?.namespace !== 'stdin'
      ? { file: file.replaceAll('\\', '/'), line: location.line }
      : {}),
    message: `The library cannot be loaded to run its examples: ${text}`,
    hint: 'Fix the code, or name other entry points with the `entries` setting.',
  };
}

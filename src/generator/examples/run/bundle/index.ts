// Bundles the library, the prelude and whatever else the examples import, with esbuild.
import { resolve } from 'node:path';
import type { BuildFailure, BuildOptions, Message, Metafile, Plugin } from 'esbuild';
import type { Bundler } from '../../../bundler.js';
import type { Cache, Computed } from '../../../cache.js';
import type { Problem } from '../../../problem.js';
import type { Project } from '../../../project/index.js';
import { isCode, isOwnFile, packagePath } from '../../../project/paths.js';
import { PRELUDE } from '../../read/index.js';
import { PRINTER } from '../display.js';
import { ENVIRONMENT } from '../library.js';
import { adaptToNode, DEFINE } from './as-node.js';
import { loadAsVite } from './as-vite.js';
import { HOSTED, readUtf16, resolveImports } from './plugins.js';
import { privateFieldsIn } from './private-fields.js';
import { type Bundled, fileOf, type Root, resolveRelative } from './roots.js';
import { StandIns } from './stand-ins.js';

export { frameworkHomes, installedDom } from './installed.js';
export { HOSTED, syntaxOptionsOf } from './plugins.js';
export { type Bundled, bundleOf, reachedFrom, rootsOf } from './roots.js';

type Platform = 'node' | 'browser';

/** One build may need all three, so none may push another out of the cache. */
const SHELVES = { node: 'modules', tests: 'test-modules', browser: 'browser-modules' };

const ROOTS_FILE = 'shortdoc-roots.mjs';

export function bundleLibrary(
  project: Project,
  roots: Root[],
  purpose: keyof typeof SHELVES,
  { bundler, cache }: { bundler: Bundler; cache: Cache },
  onStale?: () => void,
): Promise<Bundled> {
  const { fingerprint, entryPoints, prelude, printer } = project;
  const key = [fingerprint, entryPoints, prelude, printer, roots];
  return cache.remember(SHELVES[purpose], key, () => {
    onStale?.();
    return bundle(project, roots, purpose === 'browser' ? 'browser' : 'node', bundler);
  });
}

/** The absolute paths of what went into a bundle. Some, such as the modules left out, are no files. */
export const inputsOf = (root: string, metafile: Metafile | undefined): string[] =>
  Object.keys(metafile?.inputs ?? {}).map((id) => fileOf(root, id));

async function bundle(
  project: Project,
  roots: Root[],
  platform: Platform,
  bundler: Bundler,
): Promise<Computed<Bundled>> {
  const { root, prelude, printer } = project;
  const offers = roots
    .map(({ key }) => JSON.stringify(key))
    .map((key) => `${key}: () => import(${key})`);
  const options = {
    absWorkingDir: root,
    // Each root runs when it is first imported, with the modules below it, in Node's order.
    stdin: { contents: `$host.offer({ ${offers} });`, resolveDir: root, sourcefile: ROOTS_FILE },
    bundle: true,
    write: false,
    // Nothing is written there, but a bundle with styles must have a place.
    outdir: 'bundle',
    metafile: true,
    format: 'esm',
    target: platform === 'node' ? 'node26' : 'es2023',
    platform,
    ...(platform === 'node' && {
      mainFields: ['main', 'module'],
      conditions: ['module-sync', 'node-addons'],
    }),
    // Node runs a module whatever its package says of effects.
    ignoreAnnotations: true,
    keepNames: true,
    // Without comments, an edit to one leaves the bundle as it was, and runs no example again.
    minifyWhitespace: true,
    legalComments: platform === 'node' ? 'none' : 'inline',
    supported: { 'dynamic-import': false },
    define: { ...DEFINE, 'import.meta.env': JSON.stringify(ENVIRONMENT) },
    logLevel: 'silent',
  } satisfies BuildOptions;
  const faults = new Map<string, Message[]>();
  const standIns = new StandIns(root);
  const plugins = [
    loadAsVite(root, standIns),
    resolveRelative(root, roots),
    resolveImports(
      project,
      new Map([
        [PRELUDE, prelude],
        [PRINTER, printer],
      ]),
    ),
  ];

  async function build(
    ...first: Plugin[]
  ): Promise<{ text: string; css?: string; metafile: Metafile }> {
    for (;;) {
      try {
        const all = [
          ...(faults.size > 0 ? [leaveOut(root, faults)] : []),
          ...first,
          ...standIns.plugins,
          ...plugins,
        ];
        const { outputFiles, metafile } = await bundler.build({ ...options, plugins: all });
        const [text = '', css] = ['.js', '.css'].map(
          (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text,
        );
        return { text, css, metafile };
      } catch (error) {
        const { errors } = error as Partial<BuildFailure>;
        if (!errors) throw error;
        if (standIns.learnFrom(errors)) continue;
        if (!plugins.includes(readUtf16)) plugins.push(readUtf16);
        else if (!addFaults(faults, errors, root)) throw error;
      }
    }
  }

  const plain = await build();
  const { plugin, wrap } = await adaptToNode(root, plain, faults, bundler);
  const { text } = plugin ? await build(plugin) : plain;
  const { inputs } = plain.metafile;
  const importsOf = (id: string): Bundled['imports'][string] =>
    (inputs[id]?.imports ?? []).flatMap(({ path, original = path, kind, external }) =>
      external ? [] : { id: path, specifier: original, kind },
    );
  const found = importsOf(ROOTS_FILE).map(({ id, specifier }) => {
    const isCommonJs = inputs[id]?.format !== 'esm';
    return [specifier, { id, isCommonJs }];
  });
  const files = inputsOf(root, plain.metafile).filter((path) => !path.includes(HOSTED));
  const hidden = privateFieldsIn(files.filter((path) => isCode(path) && isOwnFile(root, path)));
  const value: Bundled = {
    code: wrap(text),
    css: plain.css,
    standIns: standIns.causes,
    privateFields: hidden.fields,
    roots: Object.fromEntries(found),
    imports: Object.fromEntries(Object.keys(inputs).map((id) => [id, importsOf(id)])),
    faults: Object.fromEntries(
      [...faults].map(([path, all]) => [
        packagePath(root, path),
        all.map((each) => toProblem(root, each)),
      ]),
    ),
  };
  // A fault may lie in a file that was then never reached, and a missing one may come.
  const isWhole = faults.size + standIns.plugins.length === 0;
  return { value, inputs: isWhole ? [...files, ...hidden.inputs] : [] };
}

/** Gives whether any file was not yet known to be at fault. */
function addFaults(faults: Map<string, Message[]>, errors: Message[], root: string): boolean {
  const known = faults.size;
  for (const error of errors) {
    if (!error.location || error.location.file === ROOTS_FILE) continue;
    const file = resolve(root, error.location.file);
    faults.set(file, [...(faults.get(file) ?? []), error]);
  }
  return faults.size > known;
}

/** A file that cannot be compiled then costs only the examples that load it. */
function leaveOut(root: string, faults: Map<string, Message[]>): Plugin {
  return {
    name: 'leave-out',
    setup(build) {
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => {
        const cause = JSON.stringify({ code: 'uncompiled', detail: packagePath(root, path) });
        const contents = `module.exports = $host.lack(${cause})`;
        return faults.has(path) ? { contents, loader: 'js' } : undefined;
      });
    },
  };
}

function toProblem(root: string, { text, location }: Message): Problem {
  return {
    severity: 'error',
    code: 'bundle-failed',
    file: packagePath(root, resolve(root, location?.file ?? '')),
    line: location?.line,
    message: `The library cannot be loaded to run its examples: ${text}`,
    hint: 'Fix the code, or name other entry points with the `entries` setting.',
  };
}

// Asks esbuild what imports what, and which files have effects. Its output is not used.
import { dirname, resolve } from 'node:path';
import type { BuildFailure, BuildOptions, Message, Metafile, Plugin } from 'esbuild';
import type { Bundler } from '../../bundler.js';
import type { Project } from '../../project/index.js';
import { PRELUDE } from '../run/library.js';
import { readUtf16, resolveImports } from './plugins.js';
import type { Wanted } from './wanted-modules.js';

export interface Survey {
  /** `<stdin>` imports the wanted modules, each under its key. */
  inputs: Metafile['inputs'];
  /** The inputs whose code is needed even if none of their exports is used. */
  effectful: Set<string>;
  /** The faults of each file that cannot be compiled, by its absolute path. */
  faults: Map<string, Message[]>;
  /** With which to compile the files. */
  options: BuildOptions;
}

export async function survey(
  project: Project,
  wanted: Wanted['modules'],
  platform: 'node' | 'browser',
  { build }: Bundler,
): Promise<Survey> {
  const { root, prelude } = project;
  const faults = new Map<string, Message[]>();
  const plugins = [
    resolveRelative(root, wanted),
    resolveImports(project, new Map([[PRELUDE, prelude]])),
  ];
  const options: BuildOptions = {
    absWorkingDir: root,
    write: false,
    target: 'es2023',
    logLevel: 'silent',
    plugins,
  };
  const contents = wanted.map(({ key }) => `import ${JSON.stringify(key)};`).join('\n');
  for (;;) {
    try {
      const { metafile } = await build({
        ...options,
        stdin: { contents, resolveDir: root },
        bundle: true,
        format: 'esm',
        platform,
        mainFields: platform === 'node' ? ['main', 'module'] : undefined,
        metafile: true,
        loader: { '.css': 'empty' },
        plugins: [...(faults.size > 0 ? [leaveOut(faults)] : []), ...plugins],
      });
      const kept = Object.entries(Object.values(metafile.outputs)[0]?.inputs ?? {});
      const effectful = kept.flatMap(([id, { bytesInOutput }]) => (bytesInOutput > 0 ? id : []));
      return { inputs: metafile.inputs, effectful: new Set(effectful), faults, options };
    } catch (error) {
      const { errors } = error as Partial<BuildFailure>;
      if (!errors) throw error;
      const known = faults.size;
      if (!plugins.includes(readUtf16)) plugins.push(readUtf16);
      else if (addFaults(faults, errors, root) === known) throw error;
    }
  }
}

function addFaults(faults: Survey['faults'], errors: Message[], root: string): number {
  for (const error of errors) {
    if (!error.location || error.location.file === '<stdin>') continue;
    const file = resolve(root, error.location.file);
    faults.set(file, [...(faults.get(file) ?? []), error]);
  }
  return faults.size;
}

/** A file that cannot be compiled then costs only the examples that load it. */
function leaveOut(faults: Survey['faults']): Plugin {
  return {
    name: 'leave-out',
    setup(build) {
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path }) =>
        faults.has(path) ? { contents: 'module.exports = $fault()', loader: 'js' } : undefined,
      );
    },
  };
}

/** An example's relative import starts from the example's file, or else from the project's root. */
function resolveRelative(root: string, wanted: Wanted['modules']): Plugin {
  const byKey = new Map(wanted.map((each) => [each.key, each]));
  return {
    name: 'resolve-relative',
    setup(build) {
      build.onResolve({ filter: /^\..* from / }, async ({ path, kind }) => {
        const { specifier, file } = byKey.get(path) ?? {};
        if (!specifier || file === undefined) return undefined;
        for (const resolveDir of [dirname(resolve(root, file)), root]) {
          const found = await build.resolve(specifier, { kind, resolveDir });
          const canRun = /(?<!\.d)\.(?:[cm]?[jt]sx?|json)$/.test(found.path);
          if (found.namespace === 'file' && canRun) return { path: found.path };
        }
        return { external: true };
      });
    },
  };
}

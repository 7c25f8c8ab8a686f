import { basename, join, relative } from 'node:path';
import type { BuildFailure, Message, Plugin } from 'esbuild';
import { assetAddress } from '../../addresses.js';
import type { Bundler } from '../../bundler.js';
import type { Computed } from '../../cache.js';
import { inputsOf } from '../../examples/run/bundle/index.js';
import type { Library } from '../../extract/library.js';
import type { Address, Site } from '../../model.js';
import type { Problem } from '../../problem.js';
import { embeddingLoaders } from '../assets/embedded.js';
import type { CustomPlayground } from './settings.js';

export interface BundledPlayground {
  playground?: CustomPlayground;
  files: Site['files'];
  problems: Problem[];
}

const addressOf = (output: string): Address => assetAddress(`playground/${basename(output)}`);

/** Bundle the module that the `playground` setting names. */
export async function bundlePlayground(
  entry: string,
  root: string,
  library: Library,
  { build }: Bundler,
): Promise<Computed<BundledPlayground>> {
  const file = relative(root, entry).replaceAll('\\', '/');
  try {
    const { outputFiles, metafile } = await build({
      entryPoints: [{ in: `./${file}`, out: 'playground' }],
      entryNames: '[name]-[hash]',
      chunkNames: 'chunk-[hash]',
      absWorkingDir: root,
      outdir: join(root, 'playground'),
      write: false,
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      metafile: true,
      loader: embeddingLoaders,
      logLevel: 'silent',
      plugins: [ownEntryPoints(library)],
    });
    const [script = '', output] =
      Object.entries(metafile.outputs).find(([path]) => /\/playground-\w+\.js$/.test(path)) ?? [];
    if (!output?.exports.includes('default')) {
      return failed([lacksDefaultExport(file)]);
    }
    const style = output.cssBundle && addressOf(output.cssBundle);
    const files = Object.fromEntries(
      outputFiles.map(({ path, text }) => [addressOf(path), { content: text }]),
    );
    return {
      value: { playground: { script: addressOf(script), style }, files, problems: [] },
      inputs: inputsOf(root, metafile),
    };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    return failed(errors.map((each) => toProblem(each, file)));
  }
}

const failed = (problems: Problem[]): Computed<BundledPlayground> => ({
  value: { files: {}, problems },
  inputs: [],
});

/** A playground may import the library by its name, and gets the code that examples run. */
function ownEntryPoints({ entries }: Library): Plugin {
  const files = new Map(entries.map((entry) => [entry.specifier, entry.runtimeFile]));
  const names = [...files.keys()].map((name) => name.replace(/[\\^$*+?.()[\]{}|]/g, '\\$&'));
  return {
    name: 'own-entry-points',
    setup(bundler) {
      bundler.onResolve({ filter: new RegExp(`^(${names.join('|')})$`) }, ({ path }) => ({
        path: files.get(path),
      }));
    },
  };
}

function lacksDefaultExport(file: string): Problem {
  return {
    severity: 'error',
    code: 'playground-failed',
    file,
    line: 1,
    message: 'The playground has no default export.',
    hint: 'Export a `MountPlayground`: `export default (element, context) => { … }`.',
  };
}

function toProblem({ text, location }: Message, entry: string): Problem {
  return {
    severity: 'error',
    code: 'playground-failed',
    file: location?.file ?? entry,
    line: location?.line,
    message: `The playground cannot be bundled: ${text}`,
    hint: 'Fix the code. It runs in a browser, so it cannot import the modules of Node.',
  };
}

// What Node gives a module and a bundle would not: its own place, sloppy mode for CommonJS, and the
// `module.exports` export of an ES module that is required.
import { dirname, posix, resolve } from 'node:path';
import type { Metafile, OnLoadResult, Plugin } from 'esbuild';
import type { Bundler } from '../../../bundler.js';
import { readTextOrNothing } from '../../../project/decode.js';
import { isCode } from '../../../project/paths.js';

const PLACE = '$place';

export const DEFINE = {
  'import.meta': `${PLACE}.meta`,
  'require.resolve': `${PLACE}.resolve`,
  __filename: `${PLACE}.filename`,
  __dirname: `${PLACE}.dirname`,
  // For a browser, esbuild would put a value of its own.
  'process.env.NODE_ENV': 'process.env.NODE_ENV',
};

const MAY_ASK_PLACE = /import\.meta|require\.resolve|__(?:dir|file)name/;
const STRICT = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*['"]use strict['"]/;
const REQUIRED = 'required';

interface Adaptation {
  /** If it is there, the library must be bundled again with it. */
  plugin?: Plugin;
  /** Makes of esbuild's output the code of a `Bundle`. */
  wrap(bundle: string): string;
}

/** Looks at a first bundle, since most libraries need none of this. */
export async function adaptToNode(
  root: string,
  { text, metafile: { inputs } }: { text: string; metafile: Metafile },
  faults: ReadonlyMap<string, unknown>,
  bundler: Bundler,
): Promise<Adaptation> {
  const sourceOf = (id: string): string =>
    readTextOrNothing(resolve(root, id)).replace(/^#!.*/, '');
  const contents = new Map<string, OnLoadResult>();
  const sloppy: Promise<string>[] = [];
  const hasPlaces = text.includes(`${PLACE}.`);

  for (const [id, { format, imports }] of Object.entries(inputs).sort()) {
    const isCommonJs = format !== 'esm' && /\.c?js$/.test(id);
    if (!isCode(id) || faults.has(resolve(root, id)) || !(hasPlaces || isCommonJs)) continue;
    const source = sourceOf(id);
    const place = MAY_ASK_PLACE.test(source) && `$host.placeOf(${JSON.stringify(id)})`;
    const isStrict = STRICT.test(source);
    const patterns = imports.filter(({ external, path }) => external && path.includes('*'));
    // `import()` works only in code that esbuild has linked.
    if (
      isCommonJs &&
      source &&
      (!isStrict || patterns.length > 0) &&
      !/\bimport\s*\(/.test(source)
    ) {
      const table = [
        ...imports.flatMap(({ original }) => original ?? []),
        ...matchesOf(id, patterns, inputs),
      ];
      contents.set(resolve(root, id), {
        contents: callOf(sloppy.length, table, place),
        loader: 'js',
      });
      sloppy.push(withoutComments(source, bundler));
    } else if (place) {
      const head = `${isStrict ? '"use strict";' : ''}var ${PLACE} = ${place};`;
      contents.set(resolve(root, id), { contents: head + source, loader: 'default' });
    }
  }

  const required = new Map<string, string>();
  for (const [id, { imports }] of text.includes('"module.exports":')
    ? Object.entries(inputs)
    : []) {
    for (const { path, original, kind } of imports) {
      if (kind !== 'require-call' || inputs[path]?.format !== 'esm') continue;
      required.set(`${original} from ${resolve(root, id)}`, path);
    }
  }

  const parameters = 'exports,require,module,__filename,__dirname';
  const functions = (await Promise.all(sloppy)).map((code) => `function(${parameters}){${code}\n}`);
  return {
    plugin: contents.size + required.size > 0 ? pluginFor(root, contents, required) : undefined,
    wrap: (bundle) =>
      `(($sloppy)=>function($host,require){"use strict";${bundle}\n})([${functions}])`,
  };
}

/** The specifiers that `require('./locale/' + name)` may come to, with and without an extension. */
function matchesOf(id: string, patterns: { path: string }[], inputs: Metafile['inputs']): string[] {
  return patterns.flatMap(({ path }) => {
    const prefix = path.slice(0, path.lastIndexOf('/', path.indexOf('*')) + 1);
    const folder = posix.join(posix.dirname(id), prefix).replace(/^\.\/$/, '');
    return Object.keys(inputs)
      .filter(
        (each) =>
          each.startsWith(folder) && /^(?!\.\.\/).*\.(?:js|json)$/.test(each.slice(folder.length)),
      )
      .map((each) => prefix + each.slice(folder.length))
      .flatMap((specifier) => [specifier, specifier.replace(/(?:\/index)?\.js(?:on)?$/, '')]);
  });
}

/** A module that calls a function outside the strict bundle, as Node calls its wrapper. */
function callOf(position: number, specifiers: string[], place: string | false): string {
  const cases = [...new Set(specifiers)]
    .map((each) => JSON.stringify(each))
    .map((each) => `case ${each}: return require(${each});`);
  return `const { filename, dirname, resolve } = ${place || '{}'};
    const load = (specifier) => { switch (specifier) { ${cases.join('')} } return $host.require(specifier) };
    load.resolve = resolve;
    $sloppy[${position}].call(module.exports, module.exports, load, module, filename, dirname);`;
}

async function withoutComments(contents: string, { build }: Bundler): Promise<string> {
  const options = { minifyWhitespace: true, legalComments: 'inline', logLevel: 'silent' } as const;
  const { outputFiles } = await build({ ...options, stdin: { contents }, write: false });
  return outputFiles[0]?.text ?? '';
}

function pluginFor(
  root: string,
  contents: Map<string, OnLoadResult>,
  required: Map<string, string>,
): Plugin {
  return {
    name: 'as-node',
    setup(build) {
      // To be asked about every file would be slow.
      const paths = [...contents.keys()].map((path) => path.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
      const filter = new RegExp(`^(?:${paths.join('|')})$`);
      build.onLoad({ filter, namespace: 'file' }, ({ path }) => contents.get(path));
      if (required.size === 0) return;

      build.onResolve({ filter: /./, namespace: 'file' }, ({ path, importer, kind }) => {
        const id = kind === 'require-call' && required.get(`${path} from ${importer}`);
        return id ? { path: id, namespace: REQUIRED } : undefined;
      });
      build.onLoad({ filter: /./, namespace: REQUIRED }, ({ path }) => ({
        contents: `const all = require(${JSON.stringify(resolve(root, path))});
          module.exports = 'module.exports' in all ? all['module.exports'] : all;`,
        resolveDir: dirname(resolve(root, path)),
      }));
    },
  };
}

import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { basename, dirname } from 'node:path';
import type { Plugin, TsconfigRaw } from 'esbuild';
import { detectEncoding } from '../../../project/decode.js';
import type { Project } from '../../../project/index.js';
import { isDeclarationFile, packageNameOf } from '../../../project/paths.js';
import { createResolver } from '../../../project/resolve/resolver.js';
import { emittingTsconfig, tsconfigsOfEntries } from '../../../project/tsconfig.js';
import { frameworkHomes } from './installed.js';

/** The esbuild namespace of modules that are asked of the host when, and if, they are loaded. */
const UNBUNDLED = 'unbundled';
/** The id of such a module is its specifier after this. */
export const HOSTED = `${UNBUNDLED}:`;

/** Asking about an import is slow, so relative ones are passed over unless they may name a build. */
const bareOrBuilt = /^[^./]|\.node$|\/(dist\w*|build|out|lib)\//;

/**
 * Resolve as the project does, and leave to run time what is built in or cannot be found, so that
 * one missing peer dependency costs only the examples that need it.
 * @param extra Files for specifiers of shortdoc's own.
 */
export function resolveImports(
  project: Project,
  extra: ReadonlyMap<string, string | undefined> = new Map(),
): Plugin {
  return {
    name: 'resolve-imports',
    setup(build) {
      const { platform = 'browser' } = build.initialOptions;
      const forImport = createResolver(project, [platform, 'import']);
      const forRequire = createResolver(project, [platform, 'require']);
      const homes = frameworkHomes(project);
      build.initialOptions.tsconfigRaw = { compilerOptions: syntaxOptionsOf(project) };

      const filter = project.isBuiltInPlace ? /./ : bareOrBuilt;
      build.onResolve({ filter }, async ({ path, pluginData, ...from }) => {
        if (pluginData === UNBUNDLED) return undefined;
        const { kind, importer, resolveDir } = from;
        if (importer.endsWith('.css')) return undefined;
        const own = (kind === 'require-call' ? forRequire : forImport).resolve(path, resolveDir);
        const file = extra.get(path) ?? ('typesFile' in own ? own.runtimeFile : undefined);
        if (file) return { path: file };
        const lookup = 'folder' in own ? own : { specifier: path, folder: resolveDir };
        const { specifier } = lookup;
        const folder = homes.get(packageNameOf(specifier)) ?? lookup.folder;
        if (isBuiltin(specifier) && platform === 'node')
          return { path: specifier, namespace: UNBUNDLED };
        if (path.startsWith('.') && !path.endsWith('.node')) return undefined;

        const options = {
          kind,
          importer,
          resolveDir: folder,
          with: from.with,
          pluginData: UNBUNDLED,
        };
        const found = await build.resolve(specifier, options);
        if (found.errors.length > 0 || isDeclarationFile(found.path)) {
          return { path, namespace: UNBUNDLED };
        }
        if (found.path.endsWith('.node')) {
          // A bundle for browsers is published, and must not tell of this machine's folders.
          return {
            path: platform === 'node' ? found.path : basename(found.path),
            namespace: UNBUNDLED,
          };
        }
        // What esbuild finds by itself keeps the settings of its package.json.
        const isAsFound = specifier === path && folder === resolveDir;
        return isAsFound ? undefined : { path: found.path, suffix: found.suffix };
      });
      build.onLoad({ filter: /.*/, namespace: UNBUNDLED }, ({ path }) => ({
        contents: `module.exports = $host.require(${JSON.stringify(path)})`,
      }));
    },
  };
}

/** What the tsconfig files say of how syntax is compiled. With these, esbuild reads no `paths`. */
export function syntaxOptionsOf({
  workspace,
  entryPoints,
}: Project): TsconfigRaw['compilerOptions'] {
  const configs = tsconfigsOfEntries(workspace.top, entryPoints);
  const [main] = configs;
  // Its `target` decides what class fields do, and one that only checks has no say in that.
  const folders = main?.options.noEmit ? [main.file, entryPoints[0]?.typesFile ?? main.file] : [];
  const { target } = emittingTsconfig(folders.map(dirname))?.options ?? {};
  const settings = [
    ...(target ? [{ target }] : []),
    ...configs.map((config) => config.options),
    ...workspace.packages.map(({ manifest }) => manifest.compilerOptions),
  ];
  const isOfSyntax = /^(jsx\w*|experimentalDecorators|useDefineForClassFields|target)$/;
  const pairs = settings.reverse().flatMap((each) => Object.entries(each ?? {}));
  return Object.fromEntries(pairs.filter(([name]) => isOfSyntax.test(name)));
}

/** TypeScript reads sources in UTF-16, and esbuild does not. Every file passes through, so it is slow. */
export const readUtf16: Plugin = {
  name: 'read-utf-16',
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path }) => {
      const bytes = await readFile(path);
      const encoding = detectEncoding(bytes);
      if (encoding === 'utf-8') return undefined;
      return { contents: new TextDecoder(encoding).decode(bytes), loader: 'default' };
    });
  },
};

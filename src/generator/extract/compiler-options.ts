import { dirname, resolve } from 'node:path';
import type { RawCompilerOptions } from 'typescript/proto';
import type { API } from 'typescript/sync';
import { isDeclarationFile, isInstalled } from '../project/paths.js';
import { type Build, buildsOf, tsconfigFiles } from '../project/tsconfig.js';

// The API takes options as the numbers of its enums, which only its large modules export.
const modulePreserve = 200;
const resolutionBundler = 100;
const targetLatest = 99;
const jsxPreserve = 1;

/** What the package's tsconfig.json files say. */
export interface CompilerOptions {
  /** Options that load the language's own library and nothing more. */
  lean: RawCompilerOptions;
  /** Options that also load the globals that the project asks for. */
  full: RawCompilerOptions;
  /** The project's own declaration files, which may declare globals that nothing imports. */
  ambientFiles: string[];
}

export function compilerOptionsOf(api: API, { root }: { root: string }): CompilerOptions {
  const [config] = tsconfigFiles(root)
    .slice(0, 1)
    .map((file) => api.parseConfigFile(file));
  const options = config?.options ?? {};
  const builds = buildsOf(root);
  // The most permissive module settings: a library is read whichever ones it was written for.
  const lean: RawCompilerOptions = {
    module: modulePreserve,
    moduleResolution: resolutionBundler,
    target: targetLatest,
    jsx: jsxPreserve,
    lib: ['lib.es2023.d.ts'],
    types: [],
    paths: absolutePaths(root, options),
    rootDirs: options.rootDirs,
    customConditions: options.customConditions,
    experimentalDecorators: options.experimentalDecorators,
    allowJs: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    // A package that is itself installed has all of its JavaScript under node_modules.
    maxNodeModuleJsDepth: isInstalled(root) ? 100 : 0,
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  };

  return {
    lean,
    full: {
      ...lean,
      lib: options.lib,
      types: options.types ?? ['*'],
      typeRoots: options.typeRoots,
    },
    ambientFiles: (config?.fileNames ?? []).filter(
      (file) => isDeclarationFile(file) && !isCompiled(file, builds),
    ),
  };
}

const isCompiled = (file: string, builds: Build[]): boolean =>
  builds.some(({ outDir }) => dirname(file).startsWith(outDir));

/** The project's `paths`, with the `baseUrl` of older projects turned into one more of them. */
function absolutePaths(
  root: string,
  options: Pick<RawCompilerOptions, 'paths' | 'baseUrl'> & { pathsBasePath?: string },
): Record<string, string[]> {
  const base = options.baseUrl ?? options.pathsBasePath ?? root;
  const paths = { ...(options.baseUrl && { '*': ['./*'] }), ...options.paths };
  return Object.fromEntries(
    Object.entries(paths).map(([name, targets]) => [
      name,
      (targets ?? []).map((target) => resolve(base, target)),
    ]),
  );
}

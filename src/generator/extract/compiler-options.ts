import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { ParsedCommandLine, RawCompilerOptions } from 'typescript/proto';
import { isDeclarationFile, isFile } from '../project/paths.js';

// The API takes options as the numbers of its enums, which only its large modules export.
const modulePreserve = 200;
const resolutionBundler = 100;
const targetLatest = 99;
const jsxPreserve = 1;

/** What the package's tsconfig.json files say. */
export interface Project {
  /** Where sources are compiled to, and from. */
  builds: { outDir: string; rootDir?: string }[];
  /** Options that load the language's own library and nothing more. */
  lean: RawCompilerOptions;
  /** Options that also load the globals that the project asks for. */
  full: RawCompilerOptions;
  /** The project's own declaration files, which may declare globals that nothing imports. */
  ambientFiles: string[];
}

/** The config files to parse for {@link describeProject}, the leading one first. */
export const projectFiles = (root: string): string[] =>
  ['tsconfig.json', 'jsconfig.json', 'tsconfig.build.json', 'tsconfig.lib.json']
    .map((name) => join(root, name))
    .filter(isFile);

/** Config files, and all that they extend. */
export function withExtended(configFiles: string[]): Set<string> {
  const files = new Set(configFiles);
  for (const file of files) {
    const bases =
      /"extends"\s*:\s*("[^"]*"|\[[^\]]*\])/.exec(readFileSync(file, 'utf8'))?.[1] ?? '';
    for (const [, name = ''] of bases.matchAll(/"([^"]*)"/g)) {
      const folders = name.startsWith('.')
        ? [dirname(file)]
        : (createRequire(file).resolve.paths(name) ?? []);
      const base = folders
        .flatMap((folder) =>
          ['', '.json', '/tsconfig.json'].map((end) => resolve(folder, name + end)),
        )
        .find(isFile);
      if (base) files.add(base);
    }
  }
  return files;
}

export function describeProject(root: string, configs: ParsedCommandLine[]): Project {
  const options = configs[0]?.options ?? {};
  const builds = configs.flatMap(({ options: { outDir, declarationDir, rootDir } }) =>
    [outDir, declarationDir].flatMap((folder) => (folder ? [{ outDir: folder, rootDir }] : [])),
  );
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
    builds,
    lean,
    full: {
      ...lean,
      lib: options.lib,
      types: options.types ?? ['*'],
      typeRoots: options.typeRoots,
    },
    ambientFiles: (configs[0]?.fileNames ?? []).filter(
      (file) => isDeclarationFile(file) && !isCompiled(file, builds),
    ),
  };
}

export const isInstalled = (root: string): boolean => /[\\/]node_modules[\\/]/.test(root);

const isCompiled = (file: string, builds: Project['builds']): boolean =>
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

import { dirname } from 'node:path';
import type { RawCompilerOptions } from 'typescript/proto';
import type { API } from 'typescript/sync';
import { isBuilt, layoutOf } from '../project/entries/locate.js';
import type { Project } from '../project/index.js';
import { isDeclarationFile, isInstalled } from '../project/paths.js';
import { tsconfigsOfEntries } from '../project/tsconfig.js';
import type { ProgramOptions } from './compiler.js';

// The API takes options as the numbers of its enums, which only its large modules export.
const modulePreserve = 200;
const resolutionBundler = 100;
const targetLatest = 99;
const jsxPreserve = 1;

/** What the project's tsconfig files say. */
export interface CompilerOptions {
  /** Options that load the language's own library and nothing more. */
  lean: ProgramOptions;
  /** Options that also load the globals that the project asks for. */
  full: ProgramOptions;
  /** The project's own declaration files, which may declare globals that nothing imports. */
  ambientFiles: string[];
}

export function compilerOptionsOf(api: API, project: Project): CompilerOptions {
  const { root, workspace, entryPoints, fingerprint } = project;
  const configs = tsconfigsOfEntries(workspace.top, entryPoints).map(({ file }) => ({
    ...api.parseConfigFile(file),
    layout: layoutOf(dirname(file)),
  }));
  // The packages of a workspace share one program, which has what any of them asks for.
  const gathered = (pick: (options: RawCompilerOptions) => string[] | undefined) => {
    const lists = configs.map(({ options }) => pick(options));
    return lists.some(Boolean) ? [...new Set(lists.flatMap((list) => list ?? []))] : undefined;
  };
  // The most permissive module settings: a library is read whichever ones it was written for.
  const lean: ProgramOptions = {
    projects: [{ root, workspace, entryPoints, fingerprint }],
    module: modulePreserve,
    moduleResolution: resolutionBundler,
    target: targetLatest,
    jsx: jsxPreserve,
    lib: ['lib.esnext.d.ts'],
    types: [],
    rootDirs: gathered((options) => options.rootDirs),
    customConditions: gathered((options) => options.customConditions),
    experimentalDecorators: configs.some(({ options }) => options.experimentalDecorators),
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
      lib: configs.every(({ options }) => options.lib) ? gathered(({ lib }) => lib) : undefined,
      types: gathered(({ types = ['*'] }) => types) ?? ['*'],
      typeRoots: gathered((options) => options.typeRoots),
    },
    ambientFiles: configs.flatMap(({ fileNames, layout }) =>
      fileNames.filter((file) => isDeclarationFile(file) && !isBuilt(layout, file)),
    ),
  };
}

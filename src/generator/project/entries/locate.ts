// Finds the files behind what package.json names, which may not have been built.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { textsOf } from '../json-file.js';
import { listFolder } from '../list-files.js';
import {
  codeBeside,
  declarationsBeside,
  isCode,
  isDeclarationFile,
  isFile,
  isInstalled,
  isJavaScript,
  isOwnPath,
  packagePath,
  stem,
} from '../paths.js';
import { memoized } from '../resolve/memoized.js';
import { type Build, tsconfigsIn } from '../tsconfig.js';
import type { Targets } from './export-map.js';

export interface ModuleFiles {
  /** The absolute path of the file that declares the exports. */
  typesFile: string;
  /** The absolute path of the file to run; absent for declarations with no code. */
  runtimeFile?: string;
}

/** How a package's folder is built. */
export interface Layout {
  root: string;
  builds: Build[];
  customConditions: string[];
  /** {@link complete}, for the many places where a source may be. It remembers what it has read. */
  moduleAt(stem: string): string | undefined;
}

export function layoutOf(root: string): Layout {
  const configs = tsconfigsIn(root);
  const stemsIn = memoized(
    (folder: string) => new Set(listFolder(folder).flatMap(({ name }) => [name, stem(name)])),
  );
  return {
    root,
    moduleAt: memoized((path: string) =>
      stemsIn(dirname(path)).has(basename(path)) ? complete(path) : undefined,
    ),
    builds: configs.flatMap(({ builds }) => builds),
    customConditions: configs.flatMap(({ options }) => textsOf(options.customConditions)),
  };
}

const typeScriptExtensions = ['.ts', '.tsx', '.mts', '.cts'];
const sourceExtensions = [...typeScriptExtensions, '.js', '.mjs', '.cjs', '.jsx'];
const formatFolder = '(esm?\\d*|cjs|mjs|umd|commonjs|module|types|typings)';
const buildFolder = new RegExp(`^(dist\\w*|lib|build|out|${formatFolder})/`);
const nestedFolder = new RegExp(`^(src|${formatFolder})/`);

/** The declarations and the code for one file of either kind. */
export function filesOf(file: string): ModuleFiles {
  if (isDeclarationFile(file)) return { typesFile: file, runtimeFile: codeBeside(file) };
  return { typesFile: (isJavaScript(file) && declarationsBeside(file)) || file, runtimeFile: file };
}

/** The file that a path means when, as in `main`, it may lack its extension or name a folder. */
export function complete(path: string, extensions = sourceExtensions): string | undefined {
  if (isCode(path)) return isFile(path) ? path : undefined;
  return [path, join(path, 'index')]
    .filter((start) => existsSync(dirname(start)))
    .flatMap((start) => extensions.map((extension) => start + extension))
    .find(isFile);
}

/** Where the source of a compiled file may be, without an extension. */
export function sourceStems({ root, builds }: Layout, target: string): string[] {
  const compiled = stem(resolve(root, target));
  const usual = ['src', 'source', 'lib', '.'].map((folder) => join(root, folder));
  const configured = builds.flatMap(({ outDir, rootDir }) => {
    const rest = packagePath(outDir, compiled);
    return isOwnPath(rest) ? (rootDir ? [rootDir] : usual).map((from) => join(from, rest)) : [];
  });
  const rest = packagePath(root, compiled)
    .replace(buildFolder, '')
    .replace(/\.(es|esm|cjs|umd|module|modern|min)$/, '');
  const guessed = [rest, rest.replace(nestedFolder, '')].flatMap((path) =>
    usual.map((from) => join(from, path)),
  );
  // `index.js` in the package folder says nothing of `lib/index.ts`, but `dist/index.js` does.
  return [...new Set([compiled, ...configured, ...guessed])].filter(
    (path) => dirname(compiled) !== root || !path.startsWith(join(root, 'lib', '/')),
  );
}

/**
 * The files to read and to run for a sub-path. An installed package is taken as it was published.
 * In a working copy sources come first, since a build may be out of date.
 */
export function locate(layout: Layout, { types, code }: Targets): ModuleFiles | undefined {
  const find = (paths: string[], extensions?: string[]) =>
    firstOf(paths, (path) => complete(resolve(layout.root, path), extensions));
  const runtime = find(code);
  const declared = find(types, ['.d.ts', ...typeScriptExtensions]);
  const sourceAt = (path: string): string | undefined => {
    const found = layout.moduleAt(path);
    return found && (!runtime || isSourceOf(layout, found, runtime)) ? found : undefined;
  };
  const findSource = () =>
    firstOf([...code, ...types], (target) =>
      /\.(json|css|wasm|node)$/.test(target)
        ? undefined
        : firstOf(sourceStems(layout, target), sourceAt),
    );

  if (!runtime || !isInstalled(layout.root)) {
    const source = findSource();
    if (source && declared && isJavaScript(source)) {
      return { typesFile: declared, runtimeFile: source };
    }
    if (source) return filesOf(source);
  }
  if (!declared) return runtime ? filesOf(runtime) : undefined;
  const runtimeFile = (runtime && filesOf(runtime).runtimeFile) ?? filesOf(declared).runtimeFile;
  return { typesFile: declared, runtimeFile };
}

/** Whether a path is where a build goes, as against a source that was written by hand. */
export const isBuilt = ({ root, builds }: Layout, path: string): boolean =>
  /^(build|out)\/|^dist\w*\/|\/dist\//.test(packagePath(root, path)) ||
  builds.some(({ outDir }) => outDir !== root && isOwnPath(packagePath(outDir, path)));

/**
 * Whether to take `file` for the source of a `compiled` one that exists. JavaScript may be no source
 * but a wrapper, or be in a dialect that only the project's own Babel reads.
 */
export function isSourceOf(layout: Layout, file: string, compiled: string): boolean {
  if (!isJavaScript(file)) return true;
  const { root } = layout;
  return (
    isBuilt(layout, compiled) &&
    /^(src|source)\//.test(packagePath(root, file)) &&
    !listFolder(root).some(({ name }) => /^(\.babelrc|babel\.config\.|\.flowconfig)/.test(name))
  );
}

export function firstOf(
  paths: string[],
  find: (path: string) => string | undefined,
): string | undefined {
  for (const path of paths) {
    const found = find(path);
    if (found) return found;
  }
  return undefined;
}

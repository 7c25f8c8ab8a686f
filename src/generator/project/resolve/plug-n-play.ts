// Under Yarn's Plug'n'Play, dependencies lie in zip files. Node and esbuild can find and read them,
// and the compiler, which is a program of its own, must be helped to.
import { existsSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import type { FileSystemCallbacks, serverFS } from 'typescript/fs';
import { listFolder } from '../list-files.js';
import { isFile, packageNameOf } from '../paths.js';
import type { Lookup } from './resolver.js';

/** What Yarn adds to Node's `Module`. */
interface WithYarn {
  findPnpApi?(path: string): {
    resolveToUnqualified(request: string, issuer: string): string | null;
  } | null;
}

/** Where to look for a specifier. Each archive has a node_modules folder that holds its package. */
export function foldersToSearch({ specifier, folder }: Lookup): string[] {
  const issuer = join(folder, '/');
  const yarn = /^[./#]/.test(specifier) ? null : (Module as WithYarn).findPnpApi?.(issuer);
  if (!yarn) return [folder];
  const name = packageNameOf(specifier);
  const names = [`@types/${name.replace(/^@(.+)\//, '$1__')}`, name];
  const folders = names.flatMap((each) => {
    try {
      return yarn.resolveToUnqualified(`${each}/`, issuer) ?? [];
    } catch {
      // It is no dependency.
      return [];
    }
  });
  return [...folders, folder];
}

/** Lets the compiler read what lies in archives through Node. Nothing, without Plug'n'Play. */
export function archivedFiles(useOS: typeof serverFS.useOS): FileSystemCallbacks | undefined {
  if (!process.versions.pnp) return undefined;
  const ifArchived =
    <Result>(read: (path: string) => Result) =>
    (path: string) =>
      /\.zip(\/|$)|\/__virtual__(\/|$)/.test(path) ? read(path) : useOS;
  const namesIn = (folder: string, areFolders: boolean): string[] =>
    listFolder(folder).flatMap((item) => (item.isDirectory() === areFolders ? item.name : []));
  return {
    directoryExists: ifArchived((path) => existsSync(join(path, '/')) && !isFile(join(path, '/'))),
    fileExists: ifArchived(isFile),
    readFile: ifArchived((path) => (isFile(path) ? readFileSync(path, 'utf8') : undefined)),
    getAccessibleEntries: ifArchived((path) => ({
      files: namesIn(path, false),
      directories: namesIn(path, true),
      symlinks: [],
    })),
    realpath: ifArchived((path) => path),
    stat: useOS,
    writeFile: useOS,
    removeFile: useOS,
  };
}

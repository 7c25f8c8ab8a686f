import { statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

/** The one that leads first. */
export const manifestNames = ['package.json', 'deno.json', 'deno.jsonc', 'jsr.json', 'jsr.jsonc'];

const codeExtension = /(\.d)?\.([cm]?[jt]s|[jt]sx)$/;

export const isCode = (path: string): boolean => codeExtension.test(path);
export const isJavaScript = (path: string): boolean => /\.([cm]?js|jsx)$/.test(path);
export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);

/** One of the files in which the compiler declares the language and the DOM. */
export const isLanguageFile = (path: string): boolean =>
  /typescript[^/]*\/lib\/lib\.[\w.]+\.ts$|^bundled:/.test(path);

/** The path without its extension, which a module shares with its declarations and its twins. */
export const stem = (path: string): string => path.replace(codeExtension, '');

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // Part of the path is a file, or cannot be read.
    return false;
  }
}

/** A path as problems and pages name it: from the package folder, with forward slashes. */
export const packagePath = (root: string, path: string): string =>
  relative(root, path).replaceAll(sep, '/');

/** Windows refuses a file or folder of such a name, whatever its extension. */
export const isReservedName = (name: string): boolean =>
  /^(con|prn|aux|nul|(com|lpt)[\d¹²³])(\.|$)/i.test(name);

/** `@std/path` for `@std/path/join`. */
export const packageNameOf = (specifier: string): string =>
  /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';

export const isInstalled = (root: string): boolean => /[\\/]node_modules[\\/]/.test(root);

/** Whether a path from {@link packagePath} is in the package itself, not in a dependency. */
export const isOwnPath = (path: string): boolean =>
  !isAbsolute(path) && !/^\.\.\/|(^|\/)node_modules\//.test(path);

export const isOwnFile = (root: string, file: string): boolean =>
  isOwnPath(packagePath(root, file));

/** The JavaScript file that a declaration file describes, if it lies beside it. */
export function codeBeside(declarationFile: string): string | undefined {
  const format = /\.d\.([cm]?)ts$/.exec(declarationFile)?.[1] ?? '';
  return [`.${format}js`, '.js', '.mjs', '.cjs']
    .map((extension) => stem(declarationFile) + extension)
    .find(isFile);
}

/** The declaration file that describes a JavaScript file, if it lies beside it. */
export function declarationsBeside(codeFile: string): string | undefined {
  const format = /\.([cm]?)js$/.exec(codeFile)?.[1] ?? '';
  return [`.d.${format}ts`, '.d.ts'].map((extension) => stem(codeFile) + extension).find(isFile);
}

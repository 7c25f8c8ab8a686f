import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { RECORD_FILE } from '../../addresses.js';

const LAST_RESORT = 'shortdoc-site';

/**
 * Where the site goes when nothing says. In most libraries `dist` is the compiled code, built yet
 * or not: a site there would be published as the package, and later be read as its source.
 */
export function defaultOut(root: string): string {
  // An installed package is not the user's to write in.
  if (root.split(sep).includes('node_modules')) return join(process.cwd(), LAST_RESORT);
  const used = foldersInUse(root);
  const free = ['dist', 'site'].find((name) => !used.has(name) && isFree(join(root, name)));
  return join(root, free ?? LAST_RESORT);
}

/** Whether `folder` is missing, empty or a site that shortdoc wrote. */
function isFree(folder: string): boolean {
  try {
    const names = readdirSync(folder);
    return names.length === 0 || names.includes(RECORD_FILE);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT';
  }
}

/** The top-level folders that package.json or a tsconfig points into. */
function foldersInUse(root: string): Set<string> {
  const pointer = (name: string): RegExp | undefined => {
    if (name === 'package.json') return /"(?:\.?\/)?([\w-]+)(?:\/[^"]*)?"(?!\s*:)/g;
    if (!/^[tj]sconfig.*\.json$/.test(name)) return undefined;
    return /"(?:outDir|outFile|declarationDir)"\s*:\s*"(?:\.\/|\$\{configDir\}\/)?([\w-]+)/g;
  };
  const folders = readdirSync(root).flatMap((name) => {
    const pattern = pointer(name);
    const matches = pattern ? readFileSync(join(root, name), 'utf8').matchAll(pattern) : [];
    return Array.from(matches, ([, folder = '']) => folder);
  });
  return new Set(folders);
}

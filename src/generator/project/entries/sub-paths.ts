// Chooses the sub-paths of `exports` that are worth documenting.
import { dirname, join, resolve, sep } from 'node:path';
import { listFiles } from '../list-files.js';
import { isCode, isDeclarationFile, stem } from '../paths.js';
import { matchPattern, type Targets } from './export-map.js';
import { type Layout, sourceStems } from './locate.js';

/** `./dist/*`, `./cjs` or `./bundle.min.js`: the same package in another format. */
const mirror =
  /^\.\/((dist|build|src|es|esm|cjs|mjs|commonjs|umd|iife|bundle|cdn)(\/|$)|lib\/\*)|\.(min|umd|iife|cjs)(\.js)?$/;

/** What a pattern exposes without anybody having meant it to. */
export const incidental =
  /(^|\/)(_|internals?(\/|\.|$)|tests?\/)|\.(test|spec|bench|config|min)(\.|$)/;

/** The main sub-path first, then the named ones, then all that patterns match. */
export function listSubPaths(layout: Layout, map: Map<string, Targets>): string[] {
  const keys = [...map.keys()].filter((key) => !(map.has('.') && mirror.test(key)));
  const matched = keys
    .filter((key) => key.includes('*'))
    .flatMap((key) =>
      starsOf(layout, map.get(key)).map((star) => key.split('*').join(star.replaceAll(sep, '/'))),
    )
    .filter((subPath) => !incidental.test(subPath) && !(map.has('.') && mirror.test(subPath)))
    .filter((subPath) => !map.has(stem(subPath).replace(/\/index$/, '')));
  // Sorted, so that the order of keys in package.json decides no page's address.
  const named = keys.filter((key) => !key.includes('*'));
  return [...new Set([...named.sort(byDepth), ...matched.sort(byDepth)])];
}

const depth = (subPath: string): number => subPath.split('/').length;
const byDepth = (a: string, b: string): number => depth(a) - depth(b) || (a < b ? -1 : 1);

/** What `*` stands for in each module that a pattern's targets match, built or not. */
function starsOf(layout: Layout, targets: Targets | undefined): string[] {
  const target = targets?.code[0] ?? targets?.types[0];
  if (!target?.includes('*')) return [];
  const built = resolve(layout.root, target);
  const stars = codeFilesUnder(built)
    .filter((file) => isDeclarationFile(file) === isDeclarationFile(target))
    .flatMap((file) => matchPattern(built, file) ?? []);
  if (stars.length > 0 || !isCode(target)) return stars;
  for (const pattern of sourceStems(layout, target)) {
    const found = codeFilesUnder(pattern).flatMap(
      (file) => matchPattern(pattern, stem(file)) ?? [],
    );
    if (found.length > 0) return found;
  }
  return [];
}

function codeFilesUnder(pattern: string): string[] {
  const folder = dirname(`${pattern.split('*')[0]}name`);
  return [...listFiles(folder)].filter(isCode).map((file) => join(folder, file));
}

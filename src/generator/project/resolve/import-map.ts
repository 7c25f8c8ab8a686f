/** What Deno's import map makes of a specifier: an absolute path, or another specifier. */
export function mapImport(map: Record<string, string>, specifier: string): string | undefined {
  if (Object.hasOwn(map, specifier)) return map[specifier];
  // A package's name in the map stands for its sub-paths too.
  const isPrefix = ([key, target]: [string, string]): boolean =>
    key.endsWith('/')
      ? specifier.startsWith(key)
      : /^(npm|jsr):/.test(target) && specifier.startsWith(`${key}/`);
  const [best] = Object.entries(map)
    .filter(isPrefix)
    .sort(([a], [b]) => b.length - a.length);
  return best && best[1] + specifier.slice(best[0].length);
}

/** `@std/path/join` for `jsr:@std/path@^1/join`, and likewise for `npm:`. */
export const withoutRegistry = (specifier: string): string =>
  specifier.replace(/^(?:npm|jsr):\/?((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?/, '$1');

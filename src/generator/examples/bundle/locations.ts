// A bundle has no `import.meta` or `__dirname`, yet libraries find their own files through them.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** For esbuild's `define`. In a browser, `$moduleLocation` stays an empty object. */
export const LOCATION_MARKS = {
  node: {
    'import.meta': '$moduleLocation',
    __dirname: '$moduleLocation.dirname',
    __filename: '$moduleLocation.filename',
  },
  browser: { 'import.meta': '$moduleLocation' },
};

/** Replace each mark with the place of its module, which esbuild names in a comment above it. */
export function fillLocations(bundle: string, root: string): string {
  if (!bundle.includes('$moduleLocation')) return bundle;
  let filename = root;
  return bundle.replace(/^\/\/ (.+)$|\$moduleLocation/gm, (found, name?: string) => {
    if (name === undefined) {
      const url = pathToFileURL(filename).href;
      return `(${JSON.stringify({ url, dirname: dirname(filename), filename })})`;
    }
    if (existsSync(resolve(root, name))) filename = resolve(root, name);
    return found;
  });
}

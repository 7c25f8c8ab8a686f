import type * as Shortdoc from '../../src/generator/index.js';

/** The package as it is compiled, which is what users run. */
export function compiled(): Promise<typeof Shortdoc> {
  return import(new URL('../../lib/generator/index.js', import.meta.url).href);
}

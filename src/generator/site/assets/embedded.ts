import type { Loader } from 'esbuild';

const types = 'avif gif jpeg jpg otf png svg ttf webp woff woff2'.split(' ');

/** Makes images and fonts `data:` addresses, which hold wherever the site is served. */
export const embeddingLoaders: Record<string, Loader> = Object.fromEntries(
  types.map((type) => [`.${type}`, 'dataurl']),
);

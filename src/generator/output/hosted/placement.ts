import { basename, dirname, join, relative, sep } from 'node:path';
import type { Host } from '../../project/config/config.js';
import { listFolder } from '../../project/list-files.js';
import type { Placement } from './index.js';

/** What marks the top of each host's site, and where its pages are by default. */
const layouts: Record<Host, { mark: RegExp; pages: string }> = {
  vitepress: { mark: /^\.vitepress$/, pages: '.' },
  docusaurus: { mark: /^docusaurus\.config\./, pages: 'docs' },
  starlight: { mark: /^astro\.config\./, pages: 'src/content/docs' },
};

/** Finds the site that `out` lies in, which is one of `host` if that is given. */
export function findPlacement(out: string, host?: Host): Placement {
  const candidates = Object.entries(layouts).filter(([name]) => !host || name === host);
  for (let top = out; top !== dirname(top); top = dirname(top)) {
    const names = listFolder(top).map(({ name }) => name);
    for (const [name, { mark, pages }] of candidates) {
      if (!names.some((each) => mark.test(each))) continue;
      const folder = relative(join(top, pages), out).replaceAll(sep, '/');
      return { host: name as Host, folder: folder.startsWith('..') ? basename(out) : folder };
    }
    if (names.includes('.git')) break;
  }
  return { host, folder: basename(out) };
}

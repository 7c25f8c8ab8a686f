import { decoded, fileOf } from '../../../src/generator/addresses.js';
import { unescapeHtml } from '../../../src/generator/output/html/markup.js';

const valuesOf = (html: string, names: string) =>
  Array.from(html.matchAll(new RegExp(`<[a-z][^>]*? (?:${names})="([^"]*)"`, 'g')), ([, value]) =>
    unescapeHtml(value),
  );

/** Follows every link of every page, as a browser would on a case-sensitive host. */
export function brokenLinks(files: Map<string, unknown>, base = '/'): string[] {
  const root = new URL(base, 'https://site.invalid');
  const pages = [...files].filter(([path]) => path.endsWith('.html'));
  const anchors = new Map(
    pages.map(([path, html]) => [path, new Set(valuesOf(String(html), 'id|name'))]),
  );
  return pages.flatMap(([page, html]) =>
    valuesOf(String(html), 'href|src').flatMap((link) => {
      const { origin, pathname, hash } = new URL(link, new URL(page, root));
      if (origin !== root.origin) return [];
      const address = pathname.slice(root.pathname.length - 1);
      const path = [fileOf(address), fileOf(`${address}/`)].find((one) => files.has(one));
      const anchor = decoded(hash.slice(1));
      const lands = ['', 'top'].includes(anchor) || anchors.get(path)?.has(anchor) !== false;
      return pathname.startsWith(base) && path && lands ? [] : `${page}: ${link}`;
    }),
  );
}

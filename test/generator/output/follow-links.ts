import type { Address } from '../../../src/generator/model.js';
import { decoded, fileOf } from '../../../src/generator/output/files.js';
import type { Draft } from '../../../src/generator/output/html/pages/draft.js';
import type { LinkedPage } from '../../../src/generator/output/html/relink.js';
import type { Problem } from '../../../src/generator/problem.js';

export type CheckedPage = Pick<Draft, 'address' | 'source'> & Omit<LinkedPage, 'html'>;

/**
 * Follows every link of every page as a browser would on a case-sensitive host that serves
 * `paths` under `base`. Each broken target is reported once, where it is first seen.
 */
export function checkLinks(pages: CheckedPage[], paths: Set<string>, base: string): Problem[] {
  const anchorsByPath = new Map(pages.map((page) => [fileOf(page.address), page.anchors]));
  const byLowerCase = new Map(Array.from(paths, (path) => [path.toLowerCase(), path]));
  const root = new URL(base, 'https://site.invalid');

  function faultOf({ pathname, hash }: URL): string | undefined {
    if (!pathname.startsWith(root.pathname)) return `it leads outside ${base}`;
    const address: Address = pathname.slice(root.pathname.length - 1);
    // Hosts add the missing slash to the address of a folder.
    const path = [fileOf(address), fileOf(`${address}/`)].find((one) => paths.has(one));
    if (path === undefined) {
      const similar = byLowerCase.get(fileOf(address).toLowerCase());
      return similar ? `its case differs from ${similar}` : `there is nothing at ${address}`;
    }
    const anchor = decoded(hash.slice(1));
    const isMissing =
      anchor !== '' && anchor !== 'top' && anchorsByPath.get(path)?.has(anchor) === false;
    return isMissing ? `${address} has no anchor "${anchor}"` : undefined;
  }

  const seen = new Set<string>();
  const brokenInComments = new Set<string>();
  const problems: Problem[] = [];
  for (const { address, source, links } of pages) {
    const here = new URL(`.${address}`, root);
    for (const link of links) {
      const target = URL.parse(link, here.href);
      if (seen.has(target?.href ?? link)) continue;
      seen.add(target?.href ?? link);
      const fault = target ? faultOf(target) : 'it is not an address';
      if (fault === undefined) continue;
      // A summary is shown on many pages, and its relative links lead elsewhere from each.
      if (typeof source === 'object') brokenInComments.add(link);
      else if (brokenInComments.has(link)) continue;
      problems.push({
        severity: source === 'content' ? 'error' : 'warning',
        code: 'broken-link',
        ...(typeof source === 'object' && source),
        message: `The link to ${link} on the page ${address} is broken: ${fault}.`,
        hint: 'Link to a page of this site, or give a whole address, with https://.',
      });
    }
  }
  return problems;
}

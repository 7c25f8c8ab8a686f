import { type Branch, keyOf } from '../../generator/output/html/navigation/branch.js';
import type { Hit } from './search/matches.js';

const MOST_MATCHES = 200;
const MOST_HITS = 10;

const lineOf = ({ name, address, kind, obsolete }: Hit): Branch => ({
  text: name,
  address,
  kind: address.startsWith('/api/') ? kind : undefined,
  obsolete: obsolete ? true : undefined,
});

/** A tree lacks most members and is in the site's order, so the best hit may have to go above it. */
function bestLines(hits: Hit[], matches: Branch[]): Branch[] {
  if (matches.length === 0) return hits.slice(0, MOST_HITS).map(lineOf);
  const addresses = new Set(matches.map(({ address }) => address));
  const best = hits.find(({ address, isNamed }) => isNamed || addresses.has(address));
  return best && best.address !== matches[0]?.address ? [lineOf(best)] : [];
}

/**
 * The lines whose names have every word of `query`, with the branches that lead to them. `folded`
 * has the keys of those that match and hold no match: they keep all their lines, out of sight.
 * The first line is the best of `hits`, which the search found for the same query.
 */
export function filterTree(
  whole: Branch[],
  query: string,
  hits: Hit[] = [],
): { tree: Branch[]; folded: Set<string>; note: string } {
  const words = query.toLowerCase().trim().split(/\s+/);
  const folded = new Set<string>();
  const matches: Branch[] = [];

  function filtered(branches: Branch[], above: string): Branch[] {
    return branches.flatMap((branch) => {
      const key = keyOf(branch, above);
      const children = filtered(branch.children ?? [], key);
      if (children.length > 0) return { ...branch, children };
      // The module counts only when it is asked for, or `array` would match all that it holds.
      const name = (/\S[.\s]/.test(query) ? (branch.prefix ?? '') : '') + branch.text;
      if (!words.every((word) => name.toLowerCase().includes(word))) return [];
      folded.add(key);
      return matches.push(branch) <= MOST_MATCHES ? branch : [];
    });
  }

  const tree = whole
    .map(({ text, children = [] }) => ({ text, children: filtered(children, text) }))
    .filter(({ children }) => children.length > 0);
  const best = bestLines(hits, matches);
  if (best.length > 0) {
    tree.unshift({ text: best.length > 1 ? 'Best matches' : 'Best match', children: best });
  }
  const { length } = matches;
  const more = length > MOST_MATCHES ? `The first ${MOST_MATCHES} of ${length} names.` : '';
  return { tree, folded, note: tree.length === 0 ? 'No name matches.' : more };
}

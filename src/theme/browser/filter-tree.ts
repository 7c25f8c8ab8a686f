import { type Branch, keyOf } from '../../generator/output/html/navigation/branch.js';

const MOST_MATCHES = 200;

/**
 * The lines whose names have every word of `query`, with the branches that lead to them. `folded`
 * has the keys of those that match and hold no match: they keep all their lines, out of sight.
 */
export function filterTree(
  whole: Branch[],
  query: string,
): { tree: Branch[]; folded: Set<string>; note: string } {
  const words = query.toLowerCase().trim().split(/\s+/);
  const folded = new Set<string>();
  let matches = 0;

  function filtered(branches: Branch[], above: string): Branch[] {
    return branches.flatMap((branch) => {
      const key = keyOf(branch, above);
      const children = filtered(branch.children ?? [], key);
      if (children.length > 0) return { ...branch, children };
      // The module counts only when it is asked for, or `array` would match all that it holds.
      const name = (/\S[.\s]/.test(query) ? (branch.prefix ?? '') : '') + branch.text;
      if (!words.every((word) => name.toLowerCase().includes(word))) return [];
      folded.add(key);
      return ++matches <= MOST_MATCHES ? branch : [];
    });
  }

  const tree = whole
    .map(({ text, children = [] }) => ({ text, children: filtered(children, text) }))
    .filter(({ children }) => children.length > 0);
  const more = matches > MOST_MATCHES ? `The first ${MOST_MATCHES} of ${matches} names.` : '';
  return { tree, folded, note: matches === 0 ? 'No name matches.' : more };
}

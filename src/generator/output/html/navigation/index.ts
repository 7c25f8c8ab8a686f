import { apiAddress, manualAddress } from '../../../addresses.js';
import type { Address } from '../../../model.js';
import type { Html } from '../markup.js';
import { type Branch, keyOf, treeHtml } from './branch.js';

/** The most lines of one list that a page holds, so that it does not grow with the library. */
const SHOWN = 16;

/** A site with so few pages shows them all, unfolded. */
const FEW_PAGES = 36;

/** The positions that lead to each page's first line in the tree. */
function pathsOf(branches: Branch[], above: number[], paths: Map<Address, number[]>): void {
  for (const [position, { address, children }] of branches.entries()) {
    const path = [...above, position];
    if (address && !paths.has(address)) paths.set(address, path);
    if (children) pathsOf(children, path, paths);
  }
}

/** A branch with only the lines around `path`, and a last one that leads to the rest. */
function pruned(branch: Branch, [position, ...path]: number[], rest: Address): Branch {
  const { children: all, address = rest } = branch;
  if (!all) return branch;
  const start = Math.max(0, Math.min((position ?? 0) - SHOWN / 2, all.length - SHOWN));
  const children = all
    .slice(start, start + SHOWN)
    .map((child, index) => (start + index === position ? pruned(child, path, address) : child));
  if (all.length > SHOWN) children.push({ text: 'More…', address: `${address}#sd-main` });
  return { ...branch, children };
}

/** Gives the sidebar of a page as it is until a script has drawn the whole tree. */
export function createSidebar(tree: Branch[]): (current: Address) => Html {
  const paths = new Map<Address, number[]>();
  pathsOf(tree, [], paths);
  return (current) => {
    const [top = -1, ...path] = paths.get(current) ?? [];
    const open = new Set<string>();
    let branch = tree[top];
    let key = branch?.text ?? '';
    for (const position of path) {
      branch = branch?.children?.[position];
      key = branch ? keyOf(branch, key) : key;
      open.add(key);
    }
    const near = tree.map((part, index) =>
      pruned(part, index === top ? path : [], part.text === 'Manual' ? manualAddress : apiAddress),
    );
    const isOpen = (one: string): boolean => open.has(one) || paths.size <= FEW_PAGES;
    return treeHtml(near, { current, isOpen, href: (address) => address });
  };
}

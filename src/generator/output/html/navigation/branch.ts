// Free of Node: the build draws the part of the tree that is near a page, and the browser all of it.
import { assetAddress } from '../../../addresses.js';
import type { Address } from '../../../model.js';
import { escapeAttribute, escapeText, type Html } from '../markup.js';

export const treeAddress: Address = assetAddress('tree.json');

/** A line of the sidebar. Those at the top are its headings. */
export interface Branch {
  text: string;
  /** Absent for a heading, or a folder that has no page. */
  address?: Address;
  /** What the name of an export has before `text`, such as its module. */
  prefix?: string;
  /** Of an export or a member. */
  kind?: string;
  obsolete?: true;
  children?: Branch[];
}

export interface TreeView {
  current: Address;
  isOpen(key: string): boolean;
  href(address: Address): string;
}

/** Names a branch from page to page. */
export const keyOf = ({ text, address }: Branch, above: string): string =>
  address ?? `${above}/${text}`;

function branchHtml(branch: Branch, above: string, view: TreeView): Html {
  const { text, address, kind, obsolete, children } = branch;
  const key = keyOf(branch, above);
  const isOpen = children !== undefined && view.isOpen(key);
  const marks = [
    kind ? ` data-kind="${kind}"` : '',
    obsolete ? ' class="obsolete"' : '',
    address === view.current ? ' aria-current="page"' : '',
  ].join('');
  const link = address
    ? `<a href="${escapeAttribute(view.href(address))}"${marks}>${escapeText(text)}</a>`
    : '';
  if (!children) return `<li>${link}</li>`;
  const fold = `<button type="button" data-fold="${escapeAttribute(key)}" aria-expanded="${isOpen}"`;
  const head = link
    ? `${link}${fold} aria-label="${escapeAttribute(text)}"></button>`
    : `${fold}>${escapeText(text)}</button>`;
  return `<li>${head}${isOpen ? listHtml(children, key, view) : ''}</li>`;
}

const listHtml = (branches: Branch[], above: string, view: TreeView): Html =>
  `<ul>${branches.map((branch) => branchHtml(branch, above, view)).join('')}</ul>`;

export const treeHtml = (tree: Branch[], view: TreeView): Html =>
  tree
    .map(({ text, children = [] }) => `<p>${escapeText(text)}</p>${listHtml(children, text, view)}`)
    .join('');

// All that differs between the site generators that take the Markdown pages.
import { posix } from 'node:path';
import type { Host } from '../../project/config/config.js';
import { escapeText } from '../html/markup.js';

/** A page, by its path from the host's folder of pages and with no extension, or a list of pages. */
export type SidebarItem = { label: string; page: string } | { label: string; items: SidebarItem[] };

export interface Dialect {
  /** The host makes a page's first heading from its front matter. */
  showsTitle: boolean;
  /** Its check of links knows only anchors that are written `## Heading {#anchor}`. */
  anchorsInHeadings: boolean;
  /** The link from one file to another. */
  link(from: string, to: string): string;
  sidebarItem(item: SidebarItem): unknown;
}

const fileLink = (from: string, to: string): string =>
  posix.relative(posix.dirname(from), to).replace(/^(?!\.)/, './');

const withoutIndex = (page: string): string => page.replace(/(^|\/)index$/, '$1');
const folderOf = (file: string): string => withoutIndex(file.replace(/\.md$/, ''));

const vitepress: Dialect = {
  showsTitle: false,
  anchorsInHeadings: false,
  link: fileLink,
  sidebarItem(item) {
    // VitePress takes a label for HTML.
    const text = escapeText(item.label);
    if ('page' in item) return { text, link: `/${withoutIndex(item.page)}` };
    return { text, collapsed: true, items: item.items.map(vitepress.sidebarItem) };
  },
};

const docusaurus: Dialect = {
  showsTitle: true,
  anchorsInHeadings: true,
  link: fileLink,
  sidebarItem({ label, ...item }) {
    if ('page' in item) return { type: 'doc', label, id: item.page };
    return { type: 'category', label, items: item.items.map(docusaurus.sidebarItem) };
  },
};

const starlight: Dialect = {
  showsTitle: true,
  anchorsInHeadings: false,
  // Astro leaves links as they are, and serves each page as a folder.
  link: (from, to) => `${posix.relative(`/${folderOf(from)}`, `/${folderOf(to)}`) || '.'}/`,
  sidebarItem({ label, ...item }) {
    if ('page' in item)
      return { label, slug: withoutIndex(item.page).replace(/\/$/, '').toLowerCase() };
    return { label, collapsed: true, items: item.items.map(starlight.sidebarItem) };
  },
};

export const dialects: Record<Host, Dialect> = { vitepress, docusaurus, starlight };

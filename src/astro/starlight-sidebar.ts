// Runs in the host's build, for each of its pages.

export interface SidebarItem {
  label: string;
  /** Absent for a folder that has no page. */
  href?: string;
  items?: SidebarItem[];
}

type StarlightEntry =
  | { type: 'link'; label: string; href: string; isCurrent: boolean; attrs: object }
  | { type: 'group'; label: string; entries: StarlightEntry[]; collapsed: boolean };

const pageOf = (path: string): string => decodeURI(path).replace(/\/$|\.html$/, '');

/** Only the group that holds the page lists its exports, so that pages do not grow with the library. */
export function starlightGroup(label: string, items: SidebarItem[], path: string): StarlightEntry {
  const here = pageOf(path);
  const isCurrent = (href?: string): boolean => href !== undefined && pageOf(href) === here;
  const holdsPage = (item: SidebarItem): boolean =>
    isCurrent(item.href) || (item.items?.some(holdsPage) ?? false);
  const link = (text: string, href: string): StarlightEntry => ({
    type: 'link',
    label: text,
    href,
    isCurrent: isCurrent(href),
    attrs: {},
  });

  function entryOf(item: SidebarItem): StarlightEntry {
    const isOpen = item.items !== undefined && holdsPage(item);
    if (item.href && !isOpen) return link(item.label, item.href);
    const entries = [
      ...(item.href ? [link('Overview', item.href)] : []),
      ...(item.items ?? []).map(entryOf),
    ];
    return { type: 'group', label: item.label, entries, collapsed: !isOpen };
  }

  return { type: 'group', label, entries: items.map(entryOf), collapsed: false };
}

import { posix } from 'node:path';
import { apiAddress, groupAddress, symbolAddress } from '../../addresses.js';
import { groupBy } from '../../group-by.js';
import type { Address, Group, Site } from '../../model.js';
import type { SidebarItem } from './dialects.js';

/** Each host styles its lists in its own way, and all can show words. */
export const hostLabel = (name: string, obsolete: unknown): string =>
  obsolete ? `${name} (obsolete)` : name;

/** The overview, and each group with its exports. `pageOf` names the page at an address. */
export function sidebarOf(site: Site, pageOf: (address: Address) => string): SidebarItem[] {
  const names = new Map(
    site.symbols.map(({ id, name, obsolete }) => [id, hostLabel(name, obsolete)]),
  );
  const listed = new Set<string>();
  function groupItem({ slug, title, sections }: Group): SidebarItem {
    const ids = sections.flatMap(({ entries }) => entries.map(({ symbol }) => symbol));
    // A page that stands in a sidebar twice has no one neighbour, and Docusaurus refuses it.
    const own = ids.filter((id) => !listed.has(id) && listed.add(id));
    const items = own.map((id) => ({
      label: names.get(id) ?? id,
      page: pageOf(symbolAddress(id)),
    }));
    const page = pageOf(groupAddress(slug));
    return items.length > 0
      ? { label: title, items: [{ label: `${title} at a glance`, page }, ...items] }
      : { label: title, page };
  }
  const byPackage = groupBy(site.groups, (group) => [group.package ?? '']);
  return [
    { label: 'All exports', page: pageOf(apiAddress) },
    ...[...byPackage].flatMap(([label, groups]) =>
      label ? [{ label, items: groups.map(groupItem) }] : groups.map(groupItem),
    ),
  ];
}

export const pagePath = (folder: string, file: string): string =>
  posix.join(folder, file).replace(/\.md$/, '');

import {
  apiAddress,
  groupAddress,
  homeAddress,
  manualAddress,
  playgroundAddress,
} from '../../../addresses.js';
import type { Address, Link, Site } from '../../../model.js';
import type { Listing } from './context.js';
import type { Draft } from './draft.js';
import { entryAddress } from './entry.js';
import { groupLink } from './group.js';
import { indexLinks } from './manual.js';
import type { Frame, NavigationLink } from './page.js';

// Every list is bounded, so that the size of a page does not grow with the library.
const shown = { groups: 32, pages: 32, siblings: 11 };

/** At most `size` items, with the one at `position` as near the middle as can be. */
function around<Item>(items: Item[], position: number, size: number): Item[] {
  const start = Math.max(0, Math.min(position - Math.floor(size / 2), items.length - size));
  return items.slice(start, start + size);
}

function siblingLinks({ siblings, position, entry }: Listing): NavigationLink[] {
  return around(siblings, position, shown.siblings).map((sibling) => ({
    text: sibling.name,
    address: entryAddress(sibling),
    current: sibling === entry ? 'page' : undefined,
  }));
}

/** A bounded view of `links` around an address, which ends in `rest` if it leaves any out. */
function windowOf(links: Link[], size: number, rest: Link): (address: Address) => Link[] {
  const positions = new Map(links.map((link, position) => [link.address, position]));
  if (links.length <= size) return () => links;
  return (address) => [...around(links, positions.get(address) ?? 0, size), rest];
}

export function createNavigation(site: Site): (draft: Draft) => Pick<Frame, 'tabs' | 'sidebar'> {
  const hasManual = site.manual.pages.length > 0;
  const groupsAround = windowOf(site.groups.map(groupLink), shown.groups, {
    text: `All ${site.groups.length} groups…`,
    address: `${homeAddress}#sd-groups`,
  });
  const pagesAround = windowOf(
    site.manual.pages.map(({ title, address }) => ({ text: title, address })),
    shown.pages,
    { text: 'All pages…', address: manualAddress },
  );

  return ({ address, listing, body: { kind } }) => {
    const inManual = kind === 'manual' || kind === 'contents' || kind === 'index';
    const inReference = kind === 'api' || kind === 'group' || kind === 'symbol';
    const openGroup = listing && groupAddress(listing.group.slug);
    const mark = (link: Link, holdsPage = false): NavigationLink => ({
      ...link,
      current: link.address === address ? 'page' : holdsPage ? 'true' : undefined,
    });

    const groups = groupsAround(openGroup ?? address).map((link) =>
      listing && link.address === openGroup
        ? { ...mark(link, true), children: siblingLinks(listing) }
        : mark(link),
    );
    const reference = {
      title: 'Reference',
      links: [mark({ text: 'All exports', address: apiAddress }), ...groups],
    };
    const pages = [...pagesAround(address), ...(inManual ? indexLinks : [])];
    const manual = hasManual ? [{ title: 'Manual', links: pages.map((link) => mark(link)) }] : [];
    return {
      tabs: [
        ...(hasManual ? [mark({ text: 'Manual', address: manualAddress }, inManual)] : []),
        mark({ text: 'Reference', address: apiAddress }, inReference),
        mark({ text: 'Playground', address: playgroundAddress }),
      ],
      sidebar: inReference ? [reference, ...manual] : [...manual, reference],
    };
  };
}

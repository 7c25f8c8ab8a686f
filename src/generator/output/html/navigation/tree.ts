import {
  apiAddress,
  changesAddress,
  groupAddress,
  manualAddress,
  symbolAddress,
} from '../../../addresses.js';
import { groupBy } from '../../../group-by.js';
import type { Group, GroupEntry, ManualPage } from '../../../model.js';
import { entriesOf, type PageContext } from '../pages/context.js';
import { commonHolder, entryAddress } from '../pages/entry.js';
import type { Branch } from './branch.js';

/** In a group with more entries than this, each section is a fold. */
const LONG_GROUP = 30;

/** Pages in their folders. A page that opens a folder and bears its title stands for it. */
function manualBranches(pages: ManualPage[]): Branch[] {
  const top: Branch[] = [];
  for (const { title, address, folders = [] } of pages) {
    let level = top;
    let opened: Branch | undefined;
    for (const text of folders) {
      const last = level.at(-1);
      const folder = last?.text === text ? last : { text };
      opened = folder === last ? undefined : folder;
      if (opened) level.push(opened);
      folder.children ??= [];
      level = folder.children;
    }
    if (opened?.text === title) Object.assign(opened, { address, children: undefined });
    else level.push({ text: title, address });
  }
  return top;
}

function nameBranch(name: string, holder: string): Branch {
  const isHeld = holder !== '' && name.startsWith(holder);
  return isHeld ? { text: name.slice(holder.length), prefix: holder } : { text: name };
}

/** The exports of a namespace that no group lists. */
function unlisted(id: string, context: PageContext): Branch[] | undefined {
  const holder = `${context.symbols.get(id)?.name}.`;
  const branches = (context.children.get(id) ?? [])
    .filter((child) => !context.listings.has(child.id))
    .map((child) => ({
      ...nameBranch(child.name, holder),
      address: symbolAddress(child.id),
      kind: child.kind,
      obsolete: child.obsolete && (true as const),
      children: unlisted(child.id, context),
    }));
  return branches.length > 0 ? branches : undefined;
}

function entryBranch(entry: GroupEntry, holder: string, context: PageContext): Branch {
  const symbol = context.symbols.get(entry.symbol);
  const member = entry.member && symbol?.members.find(({ anchor }) => anchor === entry.member);
  return {
    ...nameBranch(entry.name, holder),
    address: entryAddress(entry),
    kind: (member || symbol)?.kind,
    obsolete: (member || symbol)?.obsolete && true,
    children: member ? undefined : unlisted(entry.symbol, context),
  };
}

function groupBranch(group: Group, context: PageContext): Branch {
  const entries = entriesOf(group);
  const holder = commonHolder(entries.map(({ name }) => name));
  const bySection = entries.length > LONG_GROUP && group.sections.length > 1;
  const children = group.sections.flatMap(({ title, entries: held }): Branch[] => {
    const branches = held.map((entry) => entryBranch(entry, holder, context));
    return bySection && title && held.length > 0 ? [{ text: title, children: branches }] : branches;
  });
  return {
    text: group.title,
    address: groupAddress(group.slug),
    children: children.length > 0 ? children : undefined,
  };
}

function referenceBranches(context: PageContext): Branch[] {
  const byPackage = groupBy(context.site.groups, (group) => [group.package ?? '']);
  return [...byPackage].flatMap(([text, groups]) => {
    const children = groups.map((group) => groupBranch(group, context));
    if (!text) return children;
    return children.length === 1 ? { ...children[0], text } : { text, children };
  });
}

/** Every page of the site, as the sidebar shows them. */
export function siteTree(context: PageContext): Branch[] {
  const { pages } = context.site.manual;
  const manual = [
    ...manualBranches(pages),
    { text: 'Contents and indexes', address: manualAddress },
  ];
  const reference = [
    { text: 'All exports', address: apiAddress },
    ...(context.site.versions?.changes ? [{ text: 'Changes', address: changesAddress }] : []),
    ...referenceBranches(context),
  ];
  return [
    ...(pages.length > 0 ? [{ text: 'Manual', children: manual }] : []),
    { text: 'Reference', children: reference },
  ];
}
